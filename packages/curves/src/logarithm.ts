import {
  ballOf,
  Ratio,
  roughExponent,
  type Value,
  valueAt,
  valueOutOfRange,
  type Values,
  Wide,
  wideLog,
  wideLog1p,
} from '@stats/exact/core';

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

/** Replaces the doubles by the values' logarithms. `remedy` ends the error for a value that has none. */
export function logarithmsOf(values: Values, rowOf: (index: number) => number, remedy: string): Float64Array {
  const { column, doubles, ratios } = values;
  for (let i = 0; i < doubles.length; i++) {
    const x = doubles[i];
    if (x <= 0 && x > -Infinity && !(ratios?.[i]?.sign() === 1))
      throw valueOutOfRange(column, valueAt(values, i), `positive, to have a logarithm${remedy}`, rowOf(i));
    doubles[i] = ratios ? logarithmOf(valueAt(values, i)) : Math.log(x);
  }
  return doubles;
}
