import { Ball } from '../arithmetic/ball.js';
import { sumError, upperHalf } from '../arithmetic/float.js';
import { Ratio } from '../arithmetic/ratio.js';
import type { Real } from '../arithmetic/real.js';
import { type Kind, type KindOf, roundTo } from '../number-types/kind.js';
import type { Value } from '../read/column.js';
import { nearest } from '../round/nearest.js';
import { settled, settleQuotient } from '../round/settle.js';
import type { Result } from '../types.js';

/** A whole number: a `number` where that is safe, as BigInt arithmetic would be most of a short call's time. */
export type Whole = number | bigint;

/** The point `part / whole` of the way from `low` to `high`. It may lie beyond either. */
export interface Point {
  readonly low: Value;
  readonly high: Value;
  readonly part: Whole;
  readonly whole: Whole;
}

function blend<T extends Real<T>>(low: T, high: T, part: T, whole: T): T {
  return low.times(whole.minus(part)).plus(high.times(part)).over(whole);
}

export function exactPoint(point: Point): Ratio {
  const [low, high] = [Ratio.of(point.low), Ratio.of(point.high)];
  const [part, whole] = [BigInt(point.part), BigInt(point.whole)];
  // If the point is on one end, the other may be infinite, and must not make it NaN.
  if (part === whole) return high;
  return part === 0n || low.compare(high) === 0 ? low : blend(low, high, new Ratio(part), new Ratio(whole));
}

/** The point, rounded once. */
export function roundPoint<T>(kind: KindOf<T>, point: Point): Result<T>;
export function roundPoint(kind: Kind, point: Point): unknown;
export function roundPoint(kind: Kind, point: Point): unknown {
  const { low, high, part, whole } = point;
  return typeof kind === 'string' && typeof low === 'number' && typeof high === 'number'
    ? interpolate(low, high, part, whole)
    : roundTo(kind, exactPoint(point));
}

/** The same between two numbers. The part is from −whole to 2 · whole. */
export function interpolate(low: number, high: number, part: Whole, whole: Whole): number {
  if (!part || low === high) return low + 0;
  const estimate =
    typeof part === 'number' && typeof whole === 'number' && whole <= 2 ** 26
      ? shortBlend(low, high, part, whole)
      : nearest(blend(new Ball(low), new Ball(high), ballOfWhole(part), ballOfWhole(whole)));
  return settled(estimate) ?? (roundTo('number', exactPoint({ low, high, part, whole })) as number);
}

/**
 * Each value is split into halves of 26 bits, whose products with weights of 27 bits are exact. Of their sums
 * only two can round, and the bound is their exact errors. It is mostly zero, so ties are settled too.
 */
function shortBlend(low: number, high: number, part: number, whole: number): number {
  const lowUpper = upperHalf(low);
  const highUpper = upperHalf(high);
  const a = lowUpper * (whole - part);
  const b = highUpper * part;
  const c = (low - lowUpper) * (whole - part);
  const d = (high - highUpper) * part;
  const carried = sumError(a, b, a + b);
  const rest = c + d + carried;
  const restBound = Math.abs(sumError(c, d, c + d)) + Math.abs(sumError(c + d, carried, rest));
  return settleQuotient(a + b, rest, restBound, whole);
}

/** NaN if two doubles cannot hold it. */
function ballOfWhole(whole: Whole): Ball {
  const high = Number(whole);
  return Math.abs(high) < 2 ** 100 ? new Ball(high, Number(BigInt(whole) - BigInt(high))) : new Ball(NaN);
}
