// The options that give each place of a series a time.
import { outOfRange, requireSameLength } from '@stats/exact/read';
import { type CalendarDate, readDays } from './dates.js';
import { readTimes, type Time } from './times.js';

export interface ClockOptions {
  readonly times?: Iterable<Time> | null | undefined;
  readonly dates?: Iterable<CalendarDate> | null | undefined;
}

/** A time for each place, and the option that they came from. */
export interface Clock {
  readonly name: 'times' | 'dates';
  readonly times: Float64Array;
}

const DAY_IN_MILLISECONDS = 86_400_000;

export function hasClock({ times, dates }: ClockOptions): boolean {
  return times != null || dates != null;
}

/** `length` is the window or the half-life, which is in the clock's unit. */
export function readClock(
  caller: string,
  { times, dates }: ClockOptions,
  lengthName: string,
  length: number,
): Clock {
  if (dates == null) return { name: 'times', times: readTimes(caller, times, lengthName, length) };
  if (times != null) throw new TypeError(`${caller}: pass either times or dates, and not both`);
  if (length % DAY_IN_MILLISECONDS === 0)
    throw outOfRange(
      caller,
      lengthName,
      length,
      `in days, such as ${length / DAY_IN_MILLISECONDS}, and not in milliseconds`,
    );
  return { name: 'dates', times: readDays(caller, dates) };
}

export function requireTimeForEach(caller: string, name: string, series: Float64Array, clock: Clock): void {
  requireSameLength(caller, [name, series.length], [clock.name, clock.times.length]);
}
