import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { gappySeries, messageOf } from '../../../../testing/data.js';
import { exponentialMean, rollingMedian, rollingSum, StatisticsError } from '../index.js';

const DAY = 86_400_000;
const textOf = (day: number): string => new Date(day * DAY).toISOString().slice(0, 10);

afterEach(() => vi.unstubAllEnvs());

// São Paulo's clocks skipped midnight itself, and Lord Howe's move by half an hour.
test.each(['America/New_York', 'Europe/Berlin', 'America/Sao_Paulo', 'Australia/Lord_Howe'])(
  'a week has seven days all year in %s',
  (zone) => {
    vi.stubEnv('TZ', zone);
    const ones = Array<number>(400).fill(1);
    const days = (hour: (i: number) => number): Date[] =>
      ones.map((_, i) => new Date(2017, 0, 1 + i, hour(i)));
    const counts = ones.map((_, i) => Math.min(i + 1, 7));
    expect(rollingSum(ones, 7 * DAY, { times: days(() => 0) })).toContain(8);
    for (const dates of [days(() => 0), days((i) => (i % 2) * 23), ones.map((_, i) => textOf(17_167 + i))])
      expect([...rollingSum(ones, 7, { dates })]).toEqual(counts);
  },
);

test('text gives the results of its day numbers, in any century', () => {
  const steps = fc.array(fc.oneof(fc.nat(3), fc.nat(800)), { maxLength: 60 });
  fc.assert(
    fc.property(fc.integer({ min: -719_000, max: 2_800_000 }), steps, fc.boolean(), (day, steps, center) => {
      const times = steps.map((step) => (day += step));
      const [data, dates] = [gappySeries(times.length, day), times.map(textOf)];
      expect(rollingMedian(data, 366, { dates: dates.values(), center })).toEqual(
        rollingMedian(data, 366, { times, center }),
      );
      expect(exponentialMean(data, { halfLife: 90, dates })).toEqual(
        exponentialMean(data, { halfLife: 90, times }),
      );
    }),
  );
});

const withSecond = (date: unknown) => () => rollingSum([1, 2], 7, { dates: ['1800-01-01', date as string] });

test.each([
  '3/8/2026',
  '2026-3-8',
  '2026-03-08T00:00',
  ' 2026-03-08',
  '2026-03-08\n',
  '',
  null,
  20_260_308,
  {},
])('the error for %j names the row and the form', (date) => {
  expect(withSecond(date)).toThrow(TypeError);
  expect(messageOf(withSecond(date))).toMatch(/dates\[1\].*YYYY-MM-DD/);
});

test.each([
  '2026-02-29',
  '1900-02-29',
  '2026-04-31',
  '2026-12-32',
  '2026-13-01',
  '2026-00-10',
  '2026-01-00',
  new Date(NaN),
])('%s does not exist', (date) => {
  expect(withSecond(date)).toThrow(StatisticsError);
  expect(messageOf(withSecond(date))).toMatch(/dates\[1\].*a day that exists/);
});

test('a call that mixes up days and milliseconds is refused', () => {
  const dates = ['2000-02-29', '2000-03-01'];
  expect(() => rollingSum([1, 2], 30 * DAY, { dates })).toThrow('in days, such as 30');
  expect(() => exponentialMean([1, 2], { halfLife: DAY, dates })).toThrow('in days, such as 1');
  expect(() => rollingSum([1, 2], 30, { times: dates as never })).toThrow('{ dates }');
  expect(() => rollingSum([1, 2], '30D' as never)).toThrow('{ dates }');
  expect(() => rollingSum([1, 2], 30, { dates, times: [1, 2] })).toThrow('not both');
  expect(() => rollingSum([1, 2], 30, { dates: [...dates].reverse() })).toThrow('sort the rows');
  expect(() => rollingSum([1], 30, { dates })).toThrow(/data.*dates/);
  expect([...rollingSum([1, 2], Infinity, { dates })]).toEqual([1, 3]);
});

test('a generator may move one Date on', () => {
  function* days(): Generator<Date> {
    for (const day = new Date(2026, 0, 1); day.getDate() <= 5; day.setDate(day.getDate() + 1)) yield day;
  }
  const ones = [1, 1, 1, 1, 1];
  expect([...rollingSum(ones, 2, { dates: days() })]).toEqual([1, 2, 2, 2, 2]);
  expect([...rollingSum(ones, 2 * DAY, { times: days() })]).toEqual([1, 2, 2, 2, 2]);
  const x = [1, 2, 3, 4, 5];
  expect(exponentialMean(x, { halfLife: 1, dates: days() })).toEqual(
    exponentialMean(x, { halfLife: 1, times: x }),
  );
});

test('a Date whose class has a time zone stands for its day in that zone', () => {
  vi.stubEnv('TZ', 'UTC');
  class HourAhead extends Date {
    override getDate(): number {
      return new Date(this.getTime() + 3_600_000).getUTCDate();
    }
  }
  const dates = ['2026-03-29T00:00Z', '2026-03-29T23:00Z'].map((text) => new HourAhead(text));
  expect([...rollingSum([1, 1], 1, { dates })]).toEqual([1, 1]);
});

test('a Date whose class has another era or calendar stands for the same day', () => {
  vi.stubEnv('TZ', 'UTC');
  class ThaiTime extends Date {
    private readonly there = new Date(this.getTime() + 7 * 3_600_000);
    override getFullYear = (): number => this.there.getUTCFullYear() + 543;
    override getMonth = (): number => this.there.getUTCMonth();
    override getDate = (): number => this.there.getUTCDate();
  }
  class OtherMonths extends Date {
    override getFullYear = (): number => 1402;
    override getMonth = (): number => 6;
  }
  const days = Array.from({ length: 800 }, (_, i) => i);
  for (const Class of [ThaiTime, OtherMonths]) {
    const dates = days.map((i) => new Class(Date.UTC(2023, 0, 1 + i, Class === ThaiTime ? 20 : 12)));
    expect(rollingSum(days, 2, { dates })).toEqual(rollingSum(days, 2, { times: days }));
  }
});
