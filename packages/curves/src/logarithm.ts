import { ballOf, Ratio, roughExponent, Wide, wideLog, wideLog1p } from '@stats/exact/arithmetic';
import { type Value, valueAt, valueOutOfRange, type Values } from '@stats/exact/read';
import { offsetOf } from './curve.js';

/** ln x within an ulp, also for an exact value that is next to 1, or beyond the range of doubles. */
export function logarithmOf(x: Value): number {
  if (typeof x === 'number') return Math.log(x);
  if (!(x.sign() > 0 && x.isFinite())) return Math.log(x.sign() && x.sign() * Infinity);
  const wideOf = (value: Ratio): Wide => {
    const { high, low } = ballOf(value);
    return new Wide(high, low);
  };
  const exponent = roughExponent(x);
  const excess = Math.abs(exponent) < 8 ? wideOf(x.minus(Ratio.of(1))) : undefined;
  return (excess ? wideLog1p(excess) : wideLog(wideOf(x.times(new Ratio(1n, 1n, -exponent))), exponent)).high;
}

/** ln(x / origin), which keeps its digits for an x next to the origin. */
export function logarithmFrom(origin: number, x: Value): number {
  if (origin === 1) return logarithmOf(x);
  const excess = offsetOf(x, origin) / origin;
  return Math.abs(excess) < 0.5 ? Math.log1p(excess) : logarithmOf(x) - Math.log(origin);
}

/** Values that are all within this share of the first, such as timestamps, differ only in the last digits of their logarithms. */
const NARROW = 2 ** -10;

/** What to measure the logarithms of some values from. */
export function originOf({ doubles }: Values): number {
  const [first] = doubles;
  return first > 0 && doubles.every((x) => Math.abs(x - first) < NARROW * first) ? first : 1;
}

/** Replaces the doubles by the values' logarithms from an origin. `remedy` ends the error for a value that has none. */
export function logarithmsOf(
  values: Values,
  origin: number,
  rowOf: (index: number) => number,
  remedy: string,
): Float64Array {
  const { column, doubles, ratios } = values;
  for (let i = 0; i < doubles.length; i++) {
    const x = doubles[i];
    if (x <= 0 && x > -Infinity && !(ratios?.[i]?.sign() === 1))
      throw valueOutOfRange(column, valueAt(values, i), `positive, to have a logarithm${remedy}`, rowOf(i));
    doubles[i] = ratios || origin !== 1 ? logarithmFrom(origin, valueAt(values, i)) : Math.log(x);
  }
  return doubles;
}
