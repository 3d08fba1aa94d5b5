// Reads calendar days as day numbers, which then serve as times.
import { outOfRange, requireIterable, tagOf, wrongType } from '@stats/exact/core';

/**
 * A calendar day: text in the form `YYYY-MM-DD`, a `Temporal.PlainDate`, or a `Date`, which stands for its day in the local
 * time zone.
 *
 * @example
 * const day: CalendarDate = '2026-03-08';
 */
export type CalendarDate = string | Date | PlainDate;

/** What is needed of a `Temporal.PlainDate`, which not every TypeScript knows. */
interface PlainDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
  readonly calendarId?: string;
  withCalendar(calendar: 'iso8601'): PlainDate;
}

const FORMS = 'pass text in the form YYYY-MM-DD, a Date or a Temporal.PlainDate';

/** Each date's day number. They must not fall. */
export function readDays(caller: string, given: unknown): Float64Array {
  requireIterable(caller, 'dates', given);
  const dates = Array.from(given);
  const days = new Float64Array(dates.length);
  for (let i = 0; i < dates.length; i++) {
    const day = dayOf(dates[i]);
    if (day === undefined) throw wrongType(caller, `dates[${i}]`, dates[i], dateRemedy(dates[i]));
    if (Number.isNaN(day))
      throw outOfRange(caller, `dates[${i}]`, dates[i], 'a day that exists, as YYYY-MM-DD or a valid Date');
    if (i > 0 && day < days[i - 1])
      throw outOfRange(
        caller,
        `dates[${i}]`,
        dates[i],
        'no earlier than the date before it; sort the rows by date first',
      );
    days[i] = day;
  }
  return days;
}

function dateRemedy(date: unknown): string {
  if (date == null || date === '') return `leave out the rows that have no date, and ${FORMS}`;
  return typeof date === 'number'
    ? `${FORMS}; for timestamps in milliseconds, new Date(time) gives the local day`
    : FORMS;
}

export function isDateText(text: string): boolean {
  return /^\d{4}-\d\d-\d\d$/.test(text);
}

/** NaN for a day that does not exist, and undefined for what is no date. */
function dayOf(date: unknown): number | undefined {
  if (typeof date === 'string') {
    if (!isDateText(date)) return undefined;
    const twoDigits = (at: number): number =>
      10 * (date.charCodeAt(at) & 15) + (date.charCodeAt(at + 1) & 15);
    const [year, month, day] = [100 * twoDigits(0) + twoDigits(2), twoDigits(5), twoDigits(8)];
    const number = dayNumber(year, month, day);
    return month >= 1 && month <= 12 && day >= 1 && number < dayNumber(year, month + 1, 1) ? number : NaN;
  }
  const tag = tagOf(date);
  if (tag === 'Date') {
    const local = Date.prototype;
    return dayNumber(local.getFullYear.call(date), local.getMonth.call(date) + 1, local.getDate.call(date));
  }
  if (tag !== 'Temporal.PlainDate') return undefined;
  const plain = date as PlainDate;
  const { year, month, day } = plain.calendarId === 'iso8601' ? plain : plain.withCalendar('iso8601');
  return dayNumber(year, month, day);
}

/**
 * Days since a fixed day of the Gregorian calendar, for a month from 1 to 13. Years are counted from March, so that a leap
 * day comes last, and the months from there have 153 days in every five.
 */
function dayNumber(year: number, month: number, day: number): number {
  const years = month > 2 ? year : year - 1;
  const months = month > 2 ? month - 3 : month + 9;
  const leapDays = Math.floor(years / 4) - Math.floor(years / 100) + Math.floor(years / 400);
  return 365 * years + leapDays + Math.floor((153 * months + 2) / 5) + day;
}
