// Reads times, and lengths of time.
import { copyBlock, isNumberList, outOfRange, requireIterable, tagOf, wrongType } from '@stats/exact/read';
import { isDateText, isTimestampText } from './dates.js';

/**
 * A point in time: a `Date`, whose unit is the millisecond, or a finite number in any unit.
 *
 * @example
 * const now: Time = new Date();
 */
export type Time = number | Date;

/** A Date's milliseconds. Anything else stays as it is. */
function numberOfDate(given: unknown): unknown {
  return typeof given !== 'number' && tagOf(given) === 'Date' ? Date.prototype.getTime.call(given) : given;
}

/** A time as a number. It must not be before the `latest`. `index` is its place among `times`, if it has one. */
export function readTime(caller: string, given: unknown, latest: number, index?: number): number {
  const time = numberOfDate(given);
  if (typeof time === 'number' && time >= latest && Number.isFinite(time)) return time;
  const place = index === undefined ? 'time' : `times[${index}]`;
  if (typeof time !== 'number') throw wrongType(caller, place, given, timeRemedy(given, index !== undefined));
  if (!Number.isFinite(time)) throw outOfRange(caller, place, time, 'a finite number or a valid Date');
  const remedy =
    index === undefined
      ? 'give a late value the latest time, or leave it out'
      : 'sort the rows by time first';
  throw outOfRange(caller, place, time, `at least the time before it, ${latest}; ${remedy}`);
}

function timeRemedy(given: unknown, isInList: boolean): string {
  if (typeof given === 'bigint') {
    const conversion = isInList
      ? 'Array.from(times, (t) => Number(t - times[0]))'
      : 'Number(time - firstTime)';
    return `Number() alone would lose digits, so pass ${conversion}`;
  }
  const text = typeof given === 'string' ? given.trim() : undefined;
  if (given == null || text === '')
    return isInList ? 'leave out the rows that have no time' : 'pass a Date or a number, such as Date.now()';
  if (text === undefined) return 'pass a Date or a number';
  if (isInList && isDateText(text)) return 'pass these as { dates }, and give the span in days';
  if (isDateText(text) || isTimestampText(text))
    return 'convert it with new Date(text), and give the span in milliseconds';
  return Number.isNaN(Number(text))
    ? 'pass a Date or a number'
    : 'convert it with Number(text), if it counts one unit such as years or seconds';
}

/** A `Date` counts milliseconds, so beside one, a length of time under 1,000 is likely to be in days or minutes. */
export function refuseShortSpan(caller: string, name: string, span: number, time: unknown): void {
  if (span < 1000 && typeof time === 'object' && tagOf(time) === 'Date')
    throw outOfRange(
      caller,
      name,
      span,
      `at least 1,000 for Dates, whose unit is the millisecond: ${span} days are ${span * 86_400_000}, minutes ${span * 60_000} and seconds ${span * 1000}. If milliseconds are meant, pass each Date's getTime()`,
    );
}

/** `span` is the window or the half-life, and `name` says which. */
export function readTimes(caller: string, given: unknown, name: string, span: number): Float64Array {
  requireIterable(caller, 'times', given);
  const timeOf = (time: unknown): unknown => {
    refuseShortSpan(caller, name, span, time);
    return numberOfDate(time);
  };
  // Each Date is read as it comes, since a generator may move one on and yield it again.
  const list: ArrayLike<unknown> = isNumberList(given) ? given : Array.from(given, timeOf);
  const times = new Float64Array(list.length);
  if (isNumberList(list) && copyBlock(list, 0, times.length, times, 0) && areInOrder(times)) return times;
  for (let i = 0; i < times.length; i++)
    times[i] = readTime(caller, timeOf(list[i]), i ? times[i - 1] : -Infinity, i);
  return times;
}

function areInOrder(times: Float64Array): boolean {
  for (let i = 1; i < times.length; i++) if (!(times[i] >= times[i - 1])) return false;
  return Number.isFinite(times[0]) && Number.isFinite(times[times.length - 1]);
}

/** For a window or a half-life that is no number, such as '3 days'. */
export const SPAN_REMEDY =
  'pass a number: of places, of calendar days with { dates }, or with { times } in their unit, which for Dates is milliseconds';

/** A length of time. */
export function readSpan(caller: string, name: string, span: unknown, remedy: string): number {
  if (typeof span !== 'number') throw wrongType(caller, name, span, remedy);
  if (!(span > 0)) throw outOfRange(caller, name, span, 'above 0');
  return span;
}
