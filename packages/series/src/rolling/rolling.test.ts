import { correlation, covariance } from '@stats/bivariate';
import { mean, median, medianLow, quantile } from '@stats/central';
import { sum } from '@stats/exact';
import { pstdev, pvariance, stdev, variance } from '@stats/spread';
import { Decimal } from 'decimal.js';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { burstyTimes, gappySeries, orNaN, sample } from '../../../../testing/data.js';
import * as series from '../index.js';

const { rollingMean, rollingQuantile, StatisticsError } = series;

type Gappy = (number | null)[];
type Rolling = (x: Gappy, y: Gappy, window: number, options: series.RollingOptions) => Float64Array;
type Batch = (x: number[], y: number[]) => number;

const single = (
  rolling: typeof rollingMean,
  batch: (data: number[]) => number,
): [Rolling, Batch, boolean] => [
  (x, _, window, options) => rolling(x, window, options),
  (x) => batch(x),
  false,
];

const quantileAt = (p: number, method: series.PercentileMethod): [Rolling, Batch, boolean] =>
  single(
    (x, window, options) => rollingQuantile(x, window, p, { ...options, method }),
    (x) => quantile(x, p, { method }),
  );

/** The least member, with −0 below 0. */
const least = (data: number[]): number => data.reduce((a, b) => medianLow([a, b]));

const STATISTICS: Record<string, [Rolling, Batch, isPaired: boolean]> = {
  sum: single(series.rollingSum, sum),
  mean: single(rollingMean, mean),
  variance: single(series.rollingVariance, variance),
  pvariance: single(series.rollingPvariance, pvariance),
  stdev: single(series.rollingStdev, stdev),
  pstdev: single(series.rollingPstdev, pstdev),
  min: single(series.rollingMin, least),
  max: single(series.rollingMax, (x) => -least(x.map((value) => -value))),
  median: single(series.rollingMedian, median),
  'quantile at 0.9': quantileAt(0.9, 'linear'),
  'quantile at a third': quantileAt(1 / 3, 'median_unbiased'),
  'discrete quantile': quantileAt(0.25, 'averaged_inverted_cdf'),
  covariance: [series.rollingCovariance, covariance, true],
  correlation: [series.rollingCorrelation, correlation, true],
};

const isValue = (value: number | null): boolean => value !== null && !Number.isNaN(value);

describe.each(Object.entries(STATISTICS))('the rolling %s', (_, [rolling, batch, isPaired]) => {
  /** Expects entry i to be the batch result for the values at some places. */
  function expectEntry(
    entries: Float64Array,
    i: number,
    x: (number | null)[],
    y: (number | null)[],
    places: number[],
    minCount: number,
  ): void {
    const [xs, ys] = [x, y].map((series) => places.map((k) => series[k]!));
    const want = places.length < minCount ? NaN : orNaN(() => batch(xs, ys));
    if (!Object.is(entries[i], want)) expect([i, entries[i]]).toEqual([i, want]);
  }

  function expectBatchResults(length: number, window: number, seed: number, stride = 1): void {
    const x = gappySeries(length, seed);
    const y = isPaired ? gappySeries(length, seed + 1) : x;
    const center = seed % 3 === 0 && window < Infinity;
    const minCount = [1, Math.min(2, window), window < Infinity ? window : 1][Math.abs(seed >> 2) % 3];
    const entries = rolling(x, y, window, { center, minCount });
    expect(entries.length).toBe(length);
    for (let i = 0; i < length; i += stride) {
      const first = i - (center ? Math.floor(window / 2) : window - 1);
      const places: number[] = [];
      for (let k = Math.max(first, 0); k < Math.min(center ? first + window : i + 1, length); k++)
        if (isValue(x[k]) && isValue(y[k])) places.push(k);
      expectEntry(entries, i, x, y, places, minCount);
    }
  }

  test('is the batch result of every window', () => {
    const windows = fc.constantFrom(1, 2, 3, 5, 16, 21, 100, 1e15, Infinity);
    fc.assert(
      fc.property(fc.nat(160), windows, fc.integer(), (length, window, seed) =>
        expectBatchResults(length, window, seed),
      ),
    );
  });

  function expectBatchResultsByTime(length: number, span: number, seed: number, stride = 1): void {
    const x = gappySeries(length, seed);
    const y = isPaired ? gappySeries(length, seed + 1) : x;
    const times = burstyTimes(length, seed);
    const center = seed % 3 === 0 && span < Infinity;
    const minCount = [undefined, 3][seed & 1];
    const entries = rolling(x, y, span, { times, center, minCount });
    expect(entries.length).toBe(length);
    for (let i = 0; i < length; i += stride) {
      const covers = (j: number): boolean =>
        center
          ? -span / 2 < times[j] - times[i] && times[j] - times[i] <= span / 2
          : j <= i && times[i] - times[j] < span;
      const places = [...x.keys()].filter((j) => covers(j) && isValue(x[j]) && isValue(y[j]));
      expectEntry(entries, i, x, y, places, minCount ?? 1);
    }
  }

  test('is so for windows of time, with bursts and silences', () => {
    fc.assert(
      fc.property(
        fc.nat(160),
        fc.constantFrom(0.25, 2, 7.5, 60, Infinity),
        fc.integer(),
        (length, span, seed) => expectBatchResultsByTime(length, span, seed),
      ),
      { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns! / 2) },
    );
    for (const [seed, span] of [3, 40, 500, 9000].entries()) expectBatchResultsByTime(9500, span, seed, 131);
  });

  test('is so for long windows, and across frames', () => {
    fc.assert(
      fc.property(fc.constantFrom(2, 7, 300, 4500, Infinity), fc.integer(), (window, seed) =>
        expectBatchResults(9500, window, seed, window < 10 ? 3 : window < 1000 ? 37 : 601),
      ),
      { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns! / 12) },
    );
  });
});

test('a spike leaves no trace', () => {
  const data = sample('gaussian', 1000);
  const spiked = [1e10, ...data];
  expect(series.rollingStdev(spiked, 100).slice(100)).toEqual(series.rollingStdev(data, 100).slice(99));
});

test('any container gives the same entries, and is left as it was', () => {
  const data = sample('dice', 5000);
  const want = series.rollingCovariance(data, data, 9);
  class Signal extends Float64Array {
    constructor(values: number[]) {
      super(values);
    }
  }
  for (const make of [
    () => Object.freeze([...data]),
    () => Int8Array.from(data),
    () => new Signal(data),
    () => data.values(),
  ])
    expect(series.rollingCovariance(make(), make(), 9)).toEqual(want);
  const typed = Float64Array.from(data);
  rollingMean(typed, 3);
  expect([...typed]).toEqual(data);
});

test('a bad window or option is refused before an iterator is read', () => {
  const data = [1, 2, 3].values();
  const call = rollingQuantile as (...args: unknown[]) => unknown;
  for (const args of [
    [0, 0.5],
    [1.5, 0.5],
    [NaN, 0.5],
    [2, 50],
    [2, 0.5, { minCount: 3 }],
    [2, 0.5, { method: 'x' }],
    [Infinity, 0.5, { center: true }],
  ])
    expect(() => call(data, ...args)).toThrow(StatisticsError);
  for (const args of [
    [],
    ['2', 0.5],
    [{ window: 2 }, 0.5],
    [2],
    [2, [0.5]],
    [2, 0.5, 1],
    [2, 0.5, { min_periods: 1 }],
    [2, 0.5, { center: 1 }],
  ])
    expect(() => call(data, ...args)).toThrow(TypeError);
  expect([...data]).toEqual([1, 2, 3]);
});

test('bad values are named, with a remedy that keeps their places', () => {
  expect(() => rollingMean([1, '', 3] as never, 2)).toThrow(
    /^rollingMean: data\[1\] is the string "".*as a gap$/,
  );
  expect(() => rollingMean([new Decimal('1.10')] as never, 1)).toThrow(/rounds.*whole cents as numbers/);
  expect(() => rollingMean([1n] as never, 1)).toThrow(/only numbers, so convert with Number\(\)$/);
  expect(() => rollingMean([2n ** 60n] as never, 1)).toThrow('Number() would round it');
  for (const y of [[1], [1, 2, 3]])
    expect(() => series.rollingCovariance([1, 2], y.values(), 2)).toThrow('same length');
  expect(() => series.rollingCovariance([], [1], 2)).toThrow('same length');
});
