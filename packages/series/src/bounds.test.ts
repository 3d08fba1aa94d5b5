// Every estimate of a series, on data whose result is too near a rounding boundary for it.
import { correlation, covariance } from '@stats/bivariate';
import { mean } from '@stats/central';
import { sum } from '@stats/exact';
import { stdev, variance } from '@stats/spread';
import { describe, expect, test } from 'vitest';
import { uniform } from '../../../testing/data.js';
import {
  check,
  correlationOf,
  covarianceOf,
  meanOf,
  pairs,
  sumOf,
  values,
  varianceOf,
} from '../../../testing/tunables.js';
import * as stats from './index.js';

test.each([5, 101, 2500])('cumulativeSum of %i values', (count) => {
  check(
    count,
    (u) => ({ build: values(u, count), truth: sumOf }),
    (data) => stats.cumulativeSum(data.slice().reverse()).at(-1),
  );
});

describe.each([
  [6, 1],
  [40, 1],
  [6, 1e6],
  [40, 1e9],
  [12, 1e20],
])('in windows of %i values, after a spike of %d', (count, spike) => {
  /** Ordinary values first, which leave their rounding errors behind. Every window after them holds the same values. */
  const series = (window: number[]): number[] => [
    ...Array.from({ length: 300 }, (_, i) => Math.sin(i * i) * (i % 7 ? 1 : 1e-12)),
    spike,
    ...Array.from({ length: 30 }, (_, i) => Math.sin(i * i) * 0.5 ** i),
    ...window,
    ...window,
    ...window,
  ];
  const lastEntries = (entries: Float64Array): unknown => {
    const distinct = [...new Set(entries.subarray(-2 * count))];
    return distinct.length === 1 ? distinct[0] : distinct;
  };

  test.each([
    ['rollingSum', sumOf, 1],
    ['rollingMean', meanOf, 1],
    ['rollingVariance', varianceOf, 1],
    ['rollingStdev', varianceOf, 2],
  ] as const)('%s', (name, truth, power) => {
    check(
      count,
      (u) => ({ build: values(u, count), truth, power }),
      (data) => lastEntries(stats[name](series(data), count)),
    );
  });

  test.each([
    ['rollingCovariance', covarianceOf, 1],
    ['rollingCorrelation', correlationOf, 2],
  ] as const)('%s', (name, truth, power) => {
    check(
      count,
      (u) => pairs(u, count, truth, power),
      ([x, y]) => lastEntries(stats[name](series(x), series(y), count)),
    );
  });
});

// A short series runs in JavaScript, and a long one on the kernels.
describe.each([0, 300])('after %i zeros', (lead) => {
  const last = (rolling: typeof stats.rollingSum, data: number[], window: number): unknown =>
    rolling([...Array<number>(lead).fill(0), ...data], window).at(-1);

  test('a rest that rounding has lost is still in the sum', () => {
    expect(last(stats.rollingSum, [1, 2 ** -120, 2 ** -200, 1, -1], 3)).toBe(2 ** -200);
  });

  test('a rest decides a tie between the other parts', () => {
    expect(last(stats.rollingSum, [1, -1, 2 ** -60, 2 ** -113, 2 ** -200], 5)).toBe(8.673617379884037e-19);
  });
});

/** The rounding errors of a long periodic stretch pile up, and then matter more and more as the values decay. */
function periodicThenDecaying(seed: number, steady: number): number[] {
  const u = uniform(seed);
  const period = Array.from({ length: 7 }, () => (u() - 0.5) * 2 ** (-40 * u() ** 4));
  return Array.from({ length: steady + 300 }, (_, i) => period[i % 7] * 0.8 ** Math.max(i - steady, 0));
}

test.each([
  ['rollingSum', sum],
  ['rollingMean', mean],
  ['rollingVariance', variance],
  ['rollingStdev', stdev],
  ['rollingCovariance', covariance],
  ['rollingCorrelation', correlation],
] as const)('%s of a periodic stretch that then decays', (name, batch) => {
  for (let seed = 0; seed < 12; seed++) {
    const steady = seed % 2 ? 60000 : 100;
    const window = 3 + seed;
    const inputs = [seed, seed + 100]
      .slice(0, /Co/.test(name) ? 2 : 1)
      .map((s) => periodicThenDecaying(s, steady));
    const entries = (stats[name] as (...args: unknown[]) => Float64Array)(...inputs, window);
    const want = Array.from({ length: 300 }, (_, i) =>
      (batch as (...args: number[][]) => number)(
        ...inputs.map((data) => data.slice(steady + i + 1 - window, steady + i + 1)),
      ),
    );
    expect([...entries.subarray(steady)]).toEqual(want);
  }
});

test.each([0, 200])('a mean that underflows is rounded once, and keeps its sign, after %i zeros', (lead) => {
  const last = (window: number[]): unknown =>
    stats
      .rollingMean([...Array<number>(lead).fill(0), ...window, ...window, ...window], window.length)
      .at(-window.length - 1);
  expect(last([...Array<number>(14).fill(0), 9 * 5e-324, 2 ** -1021])).toBe(2.781342323134007e-309);
  expect(last([-5e-324, 0])).toBe(-0);
});

test.each([0, 300])('ties between sums that have rests go to even, after %i zeros', (lead) => {
  // The window's ±1 keep the grid coarse, so that its other values are rests.
  const last = (rolling: typeof stats.rollingSum, small: number[]): unknown =>
    rolling([...Array<number>(lead).fill(0), 1, -1, ...small], 2 + small.length).at(-1);
  const [big, half] = [2 ** -60, 2 ** -113];
  expect(last(stats.rollingSum, [big, half])).toBe(big);
  expect(last(stats.rollingSum, [big, 3 * half])).toBe(big + 4 * half);
  expect(last(stats.rollingMean, [3 * big, 3 * big, 5 * half, 13 * half])).toBe(big + 4 * half);
  // This rest is on the third grid, but is lost beside the rounding error of the other parts.
  expect(last(stats.rollingSum, [2 ** -10, 2 ** -63, 2 ** -125])).toBe(2 ** -10 + 2 ** -62);
});
