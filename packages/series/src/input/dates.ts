// Reads calendar days as day numbers, which then serve as times.
import { outOfRange, requireIterable, tagOf, wrongType } from '@stats/exact/read';

/**
 * A calendar day: text in the form `YYYY-MM-DD`, a `Temporal.PlainDate`, or a `Date`, which stands for the day that its own
 * getters give: the local one, unless its class has a time zone.
 *
 * @example
 * const day: CalendarDate = '2026-03-08';
 */
export type CalendarDate = string | Date | PlainDateLike;

/**
 * The shape of a `Temporal.PlainDate`, which not every TypeScript knows.
 *
 * @example
 * const isFirstOfMonth = (date: PlainDateLike) => date.day === 1;
 */
export interface PlainDateLike {
  readonly year: number;
  readonly month: number;
  readonly day: number;
  readonly calendarId?: string;
  withCalendar(calendar: 'iso8601'): PlainDateLike;
}

const FORMS = 'pass text in the form YYYY-MM-DD, a Date or a Temporal.PlainDate';

/** Each date's day number. They must not fall. */
export function readDays(caller: string, given: unknown): Float64Array {
  requireIterable(caller, 'dates', given);
  const days: number[] = Array.isArray(given) ? Array<number>(given.length) : [];
  let count = 0;
  let latest = -Infinity;
  // Each date is read as it comes, since a generator may move one Date on and yield it again.
  for (const date of given) {
    latest = readDay(caller, date, count, latest);
    days[count++] = latest;
  }
  return new Float64Array(days);
}

function readDay(caller: string, date: unknown, index: number, latest: number): number {
  const day = dayOf(date);
  if (day !== undefined && day >= latest) return day;
  const place = `dates[${index}]`;
  if (day === undefined) throw wrongType(caller, place, date, FORMS + dateRemedy(date));
  const rule = Number.isNaN(day)
    ? 'a day that exists, as YYYY-MM-DD or a valid Date'
    : 'no earlier than the date before it; sort the rows by date first';
  throw outOfRange(caller, place, date, rule);
}

/** What follows {@link FORMS} in an error, if the value shows how to get there. */
function dateRemedy(date: unknown): string {
  if (date == null || date === '') return ', and leave out the rows that have no date';
  // Eight digits may be a date such as 20260302, which counts no unit.
  if (typeof date === 'number')
    return date >= 1e7 && date < 1e8 ? '' : '; numbers go in { times }, with the span in their unit';
  const conversion = conversionOf(date);
  return conversion ? `; convert each with ${conversion}` : '';
}

function conversionOf(date: unknown): string | undefined {
  if (typeof date === 'string') {
    if (!isTimestampText(date)) return undefined;
    return /(Z|[+-]\d\d:\d\d)$/.test(date)
      ? 'new Date(text), which stands for its local day'
      : 'text.slice(0, 10)';
  }
  const tag = tagOf(date);
  if (tag === 'Temporal.PlainDateTime' || tag === 'Temporal.ZonedDateTime') return 'date.toPlainDate()';
  if (tag === 'Temporal.Instant') return 'date.toZonedDateTimeISO(timeZone).toPlainDate()';
  // Luxon's values, and then those of Day.js and Moment.
  if ('toISODate' in Object(date)) return 'date.toISODate()';
  if ('format' in Object(date) && 'toDate' in Object(date)) return "date.format('YYYY-MM-DD')";
  return undefined;
}

export function isTimestampText(text: string): boolean {
  return /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d/.test(text);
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
  if (tag === 'Date') return dayOfDate(date as Date);
  if (tag !== 'Temporal.PlainDate') return undefined;
  const plain = date as PlainDateLike;
  const { year, month, day } = plain.calendarId === 'iso8601' ? plain : plain.withCalendar('iso8601');
  return dayNumber(year, month, day);
}

const DAY = 86_400_000;

/** A subclass with a time zone has getters of its own. They may also count years from another era, which moves the leap days. */
function dayOfDate(date: Date): number {
  const [year, month, day] = [date.getFullYear(), date.getMonth() + 1, date.getDate()];
  const time = date.getTime();
  if (!(Math.abs(1970 + time / (365.2425 * DAY) - year) > 2)) return dayNumber(year, month, day);
  const plain = new Date(time);
  const local = dayNumber(plain.getFullYear(), plain.getMonth() + 1, plain.getDate());
  // Time zones differ by at most two days. If no year puts the day so near, its months are of another calendar too.
  const candidates = [-1, 0, 1].map((years) => dayNumber(plain.getFullYear() + years, month, day));
  return candidates.find((each) => Math.abs(each - local) <= 2) ?? local;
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
