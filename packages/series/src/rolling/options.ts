import { outOfRange, readFlag, readNumber, readWhole, wrongType } from '@stats/exact/read';
import { type Clock, readClock } from '../input/clock.js';
import type { CalendarDate } from '../input/dates.js';
import { readSpan, SPAN_REMEDY, type Time } from '../input/times.js';

/**
 * Options of the rolling statistics.
 *
 * @example
 * [...rollingMean([1, 2, 6], 3, { minCount: 2, center: true })]; // => [1.5, 3, 4]
 * [...rollingMean([1, 2, 6], 3, { dates: ['2026-03-06', '2026-03-07', '2026-03-09'] })]; // => [1, 1.5, 4]
 */
export interface RollingOptions {
  /** An entry is NaN if its window holds fewer values. The default is the window, or 1 if that is `Infinity` or a span of time. */
  minCount?: number | null;
  /** Whether each window is centred on its entry. By default it ends there. */
  center?: boolean | null;
  /**
   * A time for each place, never falling. `window` is then a span in their unit, which for `Date`s is milliseconds, and at least 1,000. Without this or `dates`,
   * it counts places. A window that is not centred ends at its own row, so of rows with equal times only the last covers them all.
   */
  times?: Iterable<Time> | null;
  /**
   * In the place of `times`: a calendar day for each place, never falling. `window` is then in days, whatever daylight saving does. A `Date` stands for its local
   * day, so readings near local midnight can skip a day or double one when the clocks change. For UTC's days, pass `toISOString().slice(0, 10)`.
   */
  dates?: Iterable<CalendarDate> | null;
}

export const ROLLING_KEYS = ['minCount', 'center', 'times', 'dates'] as const;

/** The places that an entry covers, apart from its own. */
export interface Window {
  readonly before: number;
  readonly after: number;
  readonly minCount: number;
}

export interface TimeWindow extends Clock {
  readonly span: number;
  readonly isCentred: boolean;
  readonly minCount: number;
}

export function readTimeWindow(caller: string, window: unknown, options: RollingOptions): TimeWindow {
  const { minCount, center } = options;
  const span = readSpan(caller, 'window', window, SPAN_REMEDY);
  return {
    span,
    isCentred: readCentred(caller, center, span),
    minCount: readWhole(caller, 'minCount', minCount ?? 1, 1),
    ...readClock(caller, options, 'window', span),
  };
}

function readCentred(caller: string, center: unknown, window: number): boolean {
  const isCentred = readFlag(caller, 'center', center);
  if (isCentred && window === Infinity) throw outOfRange(caller, 'window', window, 'finite to be centred');
  return isCentred;
}

export function readWindow(caller: string, window: unknown, { minCount, center }: RollingOptions): Window {
  if (typeof window === 'string') throw wrongType(caller, 'window', window, SPAN_REMEDY);
  const size = readNumber(caller, 'window', window);
  if (!(size >= 1 && Math.floor(size) === size))
    throw outOfRange(caller, 'window', size, 'a whole number, at least 1, or Infinity');
  const isCentred = readCentred(caller, center, size);
  const before = isCentred ? Math.floor(size / 2) : size - 1;
  return {
    before,
    after: isCentred ? size - 1 - before : 0,
    minCount: readWhole(
      caller,
      'minCount',
      minCount ?? (size < Infinity ? size : 1),
      1,
      size,
      `the window of ${size}`,
    ),
  };
}
