// A program written for 1.1.0. Add to it, but never change what it does.
import assert from 'node:assert/strict';
import {
  Ball,
  estimateMoments,
  estimateSquares,
  evaluate,
  meanDeviation,
  nearest,
  placeOf,
  Ratio,
  readMethod,
  Span,
  SQUARES,
  type Statistic,
} from '@stats/exact/core';
import * as stats from '@stats/statistics';

const random = new stats.Random(0);
const between: (start: number, stop: number) => number = random.randrange.bind(random);
const betweenLong: (start: bigint, stop: bigint) => bigint = random.randrange.bind(random);
assert.deepEqual([between(4, 5), betweenLong(4n, 5n), random.randrange(4n, 5n, 2)], [4, 4n, 4n]);
assert.deepEqual(random.choices('ab', [0, 1], { k: 2 }), ['b', 'b']);
assert.deepEqual(random.choices('a', { k: 2 }), ['a', 'a']);

const options: stats.WeightedVarianceOptions = { kind: 'reliability' };
const ofAny: number = stats.weightedVariance(JSON.parse('[1, 3]'), JSON.parse('[0.5, 0.5]'), options);
const forwarded = (...args: Parameters<typeof stats.weightedStdev>): unknown => stats.weightedStdev(...args);
assert.deepEqual([ofAny, forwarded([1, 5], [3, 1], null)], [2, 2]);

const quartiles: number[] = stats.weightedQuantile([10, 20, 40, 80], [2, 1, 3, 1], [0.25, 0.9]);
assert.deepEqual(quartiles, [10, 80]);
const percentiles = stats.percentile([1, 2, 3], [0, 100]);
percentiles.push(...stats.quantile([1, 2, 3], [0.5]));
assert.deepEqual(percentiles, [1, 3, 2]);

const totals: Float64Array = stats.cumulativeSum([1, 2]);
const running: (data: Iterable<number>) => Float64Array = stats.cumulativeSum;
const ofRows: Float64Array[] = [[1, 2]].map(stats.cumulativeSum);
assert.deepEqual([running([1, 2]), ...ofRows], [totals, totals]);
const rolling: (typeof stats.rollingMean)[] = [stats.rollingSum, stats.rollingStdev, stats.rollingMedian];
assert.deepEqual(
  rolling.map((statistic) => statistic([1, null, 3, 5], 4, { minCount: 1 })[3]),
  [9, 2, 3],
);

const ends: [Date, Date] = stats.extent([new Date(2), new Date(1)]);
assert.deepEqual(ends.map(Number), [1, 2]);
assert.deepEqual(stats.extent(['bb', 'a'], { compare: (a, b) => a.length - b.length }), ['a', 'bb']);
assert.equal(stats.kde([0], 1, { bounds: [0, null], cumulative: true })(0), 0);

// A family of its own, on the core.
const MEAN_AND_VARIANCE: Statistic<'x' | 'xx', { mean: number; variance: number }> = {
  name: 'meanAndVariance',
  inputs: ['data'],
  least: 2,
  plan: SQUARES,
  estimate: estimateSquares,
  screen: ({ xx }) => (xx.isZero() ? { mean: 0, variance: -1 } : undefined),
  formula: ({ n, originX, x, xx, of, nearest }) => ({
    mean: nearest(originX.plus(x.over(n))),
    variance: nearest(meanDeviation(n, x, x, xx, n.minus(of(1)))),
  }),
};
for (const data of [[101, 102, 106], new Set([101, 102, 106])])
  assert.deepEqual(evaluate(MEAN_AND_VARIANCE, data), { mean: 103, variance: 7 });
assert.equal(evaluate(MEAN_AND_VARIANCE, [0, 0].values()).variance, -1);

const [moments] = estimateMoments([1, 2, 6])!.inputs;
assert.equal(nearest(moments.sum.plus(new Ball(3 * moments.centre))), 9);
const { top, bottom, tens, numerator, denominator } = new Ratio(3n, 2n, 0, 1);
assert.deepEqual([top, bottom, tens, numerator, denominator], [3n, 2n, 1, 30n, 2n]);
const rank: number = placeOf(readMethod('program', 'linear'), [1, 2], 5).rank;
assert.equal(rank, 2);
assert.deepEqual(new Span(Float64Array.of(1), Float64Array.of(2)).cargo, Float64Array.of(2));

const sampling: stats.ReservoirOptions & stats.KdeRandomOptions = { seed: 0 };
assert.equal(new stats.Random(sampling.seed).randint(1, 6), 4);
let cuts = stats.percentile([1, 2, 3], [0, 100]);
cuts = cuts.concat(stats.percentile([1, 2, 3], [50]));
assert.deepEqual(cuts, [1, 3, 2]);

const ranges: number[] = [[3, 1, 2]].map(stats.extent).map(([low, high]) => high - low);
const ofNumbers = [stats.percentile<number>, stats.quantile<number>, stats.weightedQuantile<number>] as const;
assert.deepEqual([...ranges, ofNumbers[0]([1, 3], 50), ofNumbers[2]([1, 3], [1, 1], 0.5)], [2, 2, 2]);
assert.deepEqual(stats.extent([3, 1, 2], { compare: (a, b = 0) => a - b }), [1, 3]);
