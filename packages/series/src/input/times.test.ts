import fc from 'fast-check';
import { expect, test } from 'vitest';
import { messageOf, uniform } from '../../../../testing/data.js';
import { compare, mul, printed, q, sub } from '../../../../testing/reference.js';
import { MovingWindow, rollingMean, rollingQuantile, rollingSum, StatisticsError } from '../index.js';

const DAY = 86_400_000;

test('Dates count in milliseconds, from any iterable', () => {
  const days = [1, 2, 5, 6, 7, 15].map((day) => new Date(Date.UTC(2026, 2, day)));
  const data = [10, 20, 30, 40, 50, 60];
  expect([...rollingMean(data, 3 * DAY, { times: days.values() })]).toEqual([10, 15, 30, 35, 40, 60]);
  expect([...rollingQuantile(data, 3 * DAY, 0, { times: days })]).toEqual([10, 10, 30, 30, 30, 60]);
});

test.each([
  [1e-20, 1, 1, true],
  [-1e-20, 1, 1, false],
  [0, 1, 1, false],
  [-1e308, 1e308, Infinity, true],
  [-1e308, 1e308, Number.MAX_VALUE, false],
])('from %d to %d is compared exactly with a span of %d', (first, second, span, isHeld) => {
  expect(rollingSum([1, 1], span, { times: [first, second] })[1]).toBe(isHeld ? 2 : 1);
  expect(new MovingWindow({ span }).add(1, first).add(1, second).count).toBe(isHeld ? 2 : 1);
});

test('a centred window holds its later end and not its earlier one, even for an odd subnormal span', () => {
  expect([...rollingSum([1, 10, 100], 2, { times: [0, 1, 2], center: true })]).toEqual([11, 110, 100]);
  expect([...rollingSum([1, 10], 1.5e-323, { times: [0, 1e-323], center: true })]).toEqual([1, 10]);
});

test('bad times and spans are named, with a remedy', () => {
  const call = (window: unknown, times: unknown) => () =>
    rollingMean([1, 2], window as never, { times } as never);
  expect(call('30d', undefined)).toThrow(/\{ times \}.*milliseconds/);
  expect(call('30d', [1, 2])).toThrow('milliseconds');
  expect(call(1, [2, 1])).toThrow(/times\[1\].*sort the rows/);
  for (const times of [[1, null], [1n, 2n], 5]) expect(call(1, times)).toThrow(TypeError);
  for (const times of [[1], [1, 2, 3], [1, Infinity], [NaN, 1], [0, new Date(NaN)]])
    expect(call(1, times)).toThrow(StatisticsError);
  for (const window of [0, -1, NaN]) expect(call(window, [1, 2])).toThrow(StatisticsError);
});

test('the remedy for a time of another type gives the window that was meant', () => {
  const sums = (span: number, times: unknown[]): number[] => [
    ...rollingSum([1, 2], span, { times } as never),
  ];
  const years = ['2001', '2002'];
  expect(() => sums(2, years)).toThrow('Number(text)');
  expect(sums(2, years.map(Number))).toEqual([1, 3]);
  expect(() => sums(2, ['2026-03-01T10:00Z', ''])).toThrow(/new Date\(text\).*milliseconds/);
  for (const gap of ['', null]) expect(() => sums(2, [1, gap])).toThrow('leave out the rows');
  const times = [1_766_300_000_000_000_000n, 1_766_300_000_000_000_005n];
  expect(messageOf(() => sums(5, times))).toContain('Array.from(times, (t) => Number(t - times[0]))');
  expect(
    sums(
      5,
      Array.from(times, (t) => Number(t - times[0])),
    ),
  ).toEqual([1, 2]);
  expect(() => new MovingWindow({ span: 5 }).add(1, times[0] as never)).toThrow('Number(time - firstTime)');
});

test('with times in tenths, a window of 0.3 holds three places', () => {
  const ones = Array<number>(500).fill(1);
  const times = ones.map((_, i) => i / 10);
  expect(new Set(rollingSum(ones, 0.3, { times }).slice(2))).toEqual(new Set([3]));
  expect(new MovingWindow({ span: 1 }).add(1, 0.4).add(2, 1.4).values()).toEqual([2]);
});

test('an older place is out, and a newer one in, if it is so exactly or in decimals', () => {
  const spacings: [timeAt: (k: number) => number, step: number][] = [
    [(k) => k / 10, 0.1],
    [(k) => k * 0.1, 0.1],
    [(k) => (k - 20) / 60, 1 / 60],
    [(k) => (1_790_000_000_000_000 + k) / 1e6, 1e-6],
    [(k) => 1.7e18 + k * 1e6, 1e6],
    [(k) => Number(`${k}e-40`), 1e-40],
    [(k) => (k ? k / 10 : 1e-19), 0.1],
  ];
  fc.assert(
    fc.property(
      fc.constantFrom(...spacings),
      fc.integer({ min: 1, max: 12 }),
      fc.integer(),
      ([timeAt, step], steps, seed) => {
        const u = uniform(seed);
        let k = 0;
        const times = Array.from({ length: 40 }, (_, i) => timeAt(i && (k += Math.floor(2.5 * u()))));
        const span = Number((steps * step).toPrecision(15));
        const sides = (later: number, earlier: number, factor: number): number[] =>
          [q, printed].map((read) => compare(mul(q(factor), sub(read(later), read(earlier))), read(span)));
        const ones = times.map(() => 1);
        const trailing = times.map(
          (time, i) => times.filter((other, j) => j <= i && Math.max(...sides(time, other, 1)) < 0).length,
        );
        const centred = times.map(
          (time) =>
            times.filter(
              (other) => Math.max(...sides(time, other, 2)) < 0 && Math.min(...sides(other, time, 2)) <= 0,
            ).length,
        );
        expect([...rollingSum(ones, span, { times })]).toEqual(trailing);
        expect([...rollingSum(ones, span, { times, center: true })]).toEqual(centred);
        const window = new MovingWindow({ span });
        expect(times.map((time) => window.add(1, time).count)).toEqual(trailing);
      },
    ),
  );
});
