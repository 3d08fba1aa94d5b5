// Times, and exact comparisons of their differences.
import {
  copyBlock,
  isNumberList,
  outOfRange,
  requireIterable,
  sumError,
  tagOf,
  wrongType,
} from '@stats/exact/core';

/**
 * A point in time: a `Date`, whose unit is the millisecond, or a finite number in any unit.
 *
 * @example
 * const now: Time = new Date();
 */
export type Time = number | Date;

/** A time as a number. It must not be before the `latest`. `index` is its place among `times`, if it has one. */
export function readTime(caller: string, given: unknown, latest: number, index?: number): number {
  const time =
    typeof given !== 'number' && tagOf(given) === 'Date' ? Date.prototype.getTime.call(given) : given;
  if (typeof time === 'number' && time >= latest && Number.isFinite(time)) return time;
  const place = index === undefined ? 'time' : `times[${index}]`;
  if (typeof time !== 'number') {
    const example =
      typeof time === 'string'
        ? 'new Date(text)'
        : index === undefined
          ? 'performance.now()'
          : 'date.getTime()';
    throw wrongType(caller, place, given, `pass a Date or a number, such as ${example}`);
  }
  if (!Number.isFinite(time)) throw outOfRange(caller, place, time, 'a finite number or a valid Date');
  const remedy =
    index === undefined
      ? 'use a clock that never goes back, such as performance.now()'
      : 'sort the rows by time first';
  throw outOfRange(caller, place, time, `at least the time before it, ${latest}; ${remedy}`);
}

export function readTimes(caller: string, given: unknown): Float64Array {
  requireIterable(caller, 'times', given);
  const list: ArrayLike<unknown> = isNumberList(given) ? given : Array.from(given);
  const times = new Float64Array(list.length);
  if (isNumberList(list) && copyBlock(list, 0, times.length, times, 0) && areInOrder(times)) return times;
  for (let i = 0; i < times.length; i++)
    times[i] = readTime(caller, list[i], i ? times[i - 1] : -Infinity, i);
  return times;
}

function areInOrder(times: Float64Array): boolean {
  for (let i = 1; i < times.length; i++) if (!(times[i] >= times[i - 1])) return false;
  return Number.isFinite(times[0]) && Number.isFinite(times[times.length - 1]);
}

/** A length of time. */
export function readSpan(caller: string, name: string, span: unknown): number {
  if (typeof span !== 'number') throw wrongType(caller, name, span, SPAN_REMEDY);
  if (!(span > 0)) throw outOfRange(caller, name, span, 'above 0');
  return span;
}

export const SPAN_REMEDY =
  "pass a number in the times' unit, which for Dates is milliseconds, so 30 days is 30 * 86_400_000";

/** A number with the sign of factor · (later − earlier) − span, exactly. The factor is 1 or 2. */
export function excessOver(span: number, later: number, earlier: number, factor: number): number {
  const distance = later - earlier;
  // Rounding keeps order, so the rounded distance decides unless it equals the span.
  if (factor * distance !== span) return factor * distance - span;
  return span === Infinity ? -1 : sumError(later, -earlier, distance);
}
