// What the intervals, the permutation test and the plans mean, by their definitions and by seeded simulation.
import { expect, test } from 'vitest';
import * as stats from './index.js';

const { mean, median } = stats;
const random = new stats.Random(1);
const normal = (count: number, mu = 0, sigma = 1): number[] =>
  Array.from({ length: count }, () => random.gauss(mu, sigma));
const successes = (trials: number, p: number): number => random.binomialvariate(trials, p);
const shareOf = (runs: number, happens: () => boolean): number => mean(Array.from({ length: runs }, happens));

/** Within 3.5 standard errors. */
function expectShare(runs: number, want: number, happens: () => boolean): void {
  expect(Math.abs(shareOf(runs, happens) - want)).toBeLessThan(3.5 * Math.sqrt((want * (1 - want)) / runs));
}

const level = 0.9;
const few = { level, resamples: 300, seed: random };

test.each<[string, number, number, () => number[]]>([
  ['meanRatioInterval', 4000, 1.5, () => stats.meanRatioInterval(normal(8, 6, 3), normal(15, 4), { level })],
  [
    'paired meanRatioInterval',
    4000,
    1.5,
    () => {
      const b = normal(6, 4);
      return stats.meanRatioInterval(
        b.map((x) => 2 + x + random.gauss()),
        b,
        { level, paired: true },
      );
    },
  ],
  [
    'proportionRatioInterval',
    4000,
    2,
    () => stats.proportionRatioInterval(successes(400, 0.2), 400, successes(500, 0.1), 500, { level }),
  ],
  ['binomialInterval', 4000, 0.3, () => stats.binomialInterval(successes(1e5, 0.3), 1e5, { level })],
  [
    'bootstrapInterval',
    800,
    1,
    () =>
      stats.bootstrapInterval(
        Array.from({ length: 80 }, () => random.expovariate(1)),
        mean,
        few,
      ),
  ],
  [
    'bootstrapInterval by percentiles',
    800,
    0,
    () => stats.bootstrapInterval(normal(81), median, { ...few, method: 'percentile' }),
  ],
  [
    'twoSampleBootstrapInterval',
    800,
    3,
    () => stats.twoSampleBootstrapInterval(normal(50, 3), normal(70, 0, 2), (a, b) => mean(a) - mean(b), few),
  ],
])('%s covers the truth as often as its level says', (_, runs, truth, intervalOf) => {
  expectShare(runs, level, () => {
    const [low, high] = intervalOf();
    return low <= truth && truth <= high;
  });
});

test.each([false, true])('the permutation test holds its size (paired: %s)', (paired) => {
  const options = { paired, resamples: 199, seed: random };
  expectShare(
    1500,
    0.05,
    () => stats.permutationTest(normal(12), normal(12), (a, b) => mean(a) - mean(b), options).pValue <= 0.05,
  );
});

test('a planned experiment rejects as often as its power says', () => {
  for (const paired of [false, true]) {
    const plan = { difference: 2, stdev: 1.5, paired };
    const count = stats.meanSampleSize(plan);
    const run = (a: number[]): number =>
      (paired ? stats.tTest(a, 0) : stats.twoSampleTTest(a, normal(count, 0, 1.5), { equalVariances: true }))
        .pValue;
    expectShare(5000, stats.meanPower({ ...plan, count }), () => run(normal(count, 2, 1.5)) < 0.05);
  }
  const n = stats.proportionSampleSize({ rates: [0.1, 0.12] });
  expectShare(
    5000,
    0.8,
    () => stats.twoProportionTest(successes(n, 0.1), n, successes(n, 0.12), n).pValue < 0.05,
  );
});

test('the ends of the exact intervals are where their tests turn', () => {
  const [low, high] = stats.binomialInterval(7, 50);
  expect(stats.binomialTest(7, 50, low, { alternative: 'greater' }).pValue).toBeCloseTo(0.025, 14);
  expect(stats.binomialTest(7, 50, high, { alternative: 'less' }).pValue).toBeCloseTo(0.025, 14);
  expect([stats.binomialInterval(0, 9)[0], stats.binomialInterval(9, 9)[1]]).toEqual([0, 1]);
  const [a, b] = [normal(6, -5), normal(6, 4)];
  for (const ratio of stats.meanRatioInterval(a, b, { paired: true }))
    expect(
      stats.twoSampleTTest(
        a,
        b.map((x) => ratio * x),
        { paired: true },
      ).pValue,
    ).toBeCloseTo(0.05, 12);
});

test('a ratio whose divisor may be 0 is unbounded', () => {
  const ofMeans = [
    [-1, 2, 0.5],
    [-1, 1],
    [0, 0],
    [1, NaN],
  ].map((b) => stats.meanRatioInterval([5, 6, 7], b));
  expect(ofMeans).toEqual([...Array<number[]>(3).fill([-Infinity, Infinity]), [NaN, NaN]]);
  expect(stats.meanRatioInterval([0, 0], [5, 6, 7])).toEqual([0, 0]);
  expect(stats.proportionRatioInterval(0, 9, 0, 9)).toEqual([0, Infinity]);
});

test('a planned experiment with unequal groups rejects as often as its power says', () => {
  const means = { difference: 1, stdev: 1.5, ratio: 3 };
  const m = stats.meanSampleSize(means);
  expectShare(
    3000,
    stats.meanPower({ ...means, count: m }),
    () =>
      stats.twoSampleTTest(normal(m, 1, 1.5), normal(3 * m, 0, 1.5), { equalVariances: true }).pValue < 0.05,
  );
  const rates = { rates: [0.12, 0.1], ratio: 9 };
  const n = stats.proportionSampleSize(rates);
  expectShare(
    6000,
    stats.proportionPower({ ...rates, count: n }),
    () => stats.twoProportionTest(successes(n, 0.12), n, successes(9 * n, 0.1), 9 * n).pValue < 0.05,
  );
});

test("Welch's analysis holds its level where the smallest group has twice the spread", () => {
  expectShare(3000, 0.05, () => stats.welchAnova([normal(10, 0, 2), normal(30), normal(30)]).pValue < 0.05);
});

test("Welch's analysis of two groups is his t test, and is exact far from zero", () => {
  const [a, b] = [normal(7, 1, 3), normal(12)].map((sample) => sample.map((x) => Math.round(100 * x)));
  const [f, t] = [stats.welchAnova([a, b]), stats.twoSampleTTest(a, b)];
  expect(f.degreesOfFreedom).toEqual([1, t.degreesOfFreedom]);
  expect(f.pValue / t.pValue).toBeCloseTo(1, 12);
  expect(stats.welchAnova([a, b].map((sample) => sample.map((x) => 10n ** 30n + BigInt(x))))).toEqual(f);
  expect(
    stats.welchAnova([
      [1, 3],
      [0, 2, 4],
      [-5, 9],
    ]).statistic,
  ).toBe(0);
  expect(stats.welchAnova([a, [1, NaN]]).pValue).toBeNaN();
  expect(() => stats.welchAnova([a, [2, 2]])).toThrow('samples[1] is constant');
});

test.each([
  [20, 0.5],
  [400, 0.99],
  [30, 0.02],
])(
  'quantileInterval of %d values at %d covers as often as its ranks say, and at least at its level',
  (count, p) => {
    const ranks = Array.from({ length: count }, (_, i) => i + 1);
    const [low, high] = stats.quantileInterval(ranks, p, { level });
    const below = new stats.BinomialDist(count, p);
    expect(low).toBe(Math.max(...ranks.filter((rank) => below.cdf(rank - 1) <= 0.05)));
    expect(high).toBe(Math.min(...ranks.filter((rank) => below.sf(rank - 1) <= 0.05)));
    const coverage = 1 - below.cdf(low - 1) - below.sf(high - 1);
    expect(coverage).toBeGreaterThanOrEqual(level);
    expectShare(1500, coverage, () => {
      const ends = stats.quantileInterval(
        ranks.map(() => random.expovariate(1)),
        p,
        { level },
      );
      return ends[0] <= -Math.log1p(-p) && -Math.log1p(-p) <= ends[1];
    });
  },
);

test('quantileInterval takes a tail that equals its limit as a decimal', () => {
  expect(stats.quantileInterval([4, 7], 0.1, { level: 0.98 })).toEqual([-Infinity, 7]);
  expect(stats.quantileInterval([4], 0.95, { level: 0.9 })).toEqual([4, Infinity]);
  expect(stats.quantileInterval([NaN], 0.5)).toEqual([NaN, NaN]);
});
