import { expect, test } from 'vitest';
import { MovingWindow, rollingMean, rollingQuantile, rollingSum, StatisticsError } from './index.js';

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
  expect(call(1, ['2026-03-01', '2026-03-02'])).toThrow('new Date(text)');
  for (const times of [[1, null], [1n, 2n], 5]) expect(call(1, times)).toThrow(TypeError);
  for (const times of [[1], [1, 2, 3], [1, Infinity], [NaN, 1], [0, new Date(NaN)]])
    expect(call(1, times)).toThrow(StatisticsError);
  for (const window of [0, -1, NaN]) expect(call(window, [1, 2])).toThrow(StatisticsError);
});
