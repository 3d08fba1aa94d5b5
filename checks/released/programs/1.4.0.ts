// A program written for 1.4.0. Add to it, but never change what it does.
import assert from 'node:assert/strict';
import { Column, LazyRatio, measure, MOMENTS, Wide } from '@stats/exact/core';
import * as stats from '@stats/statistics';
import { estimateMean } from '@stats/student-t/samples';

const curves = [
  new stats.ChiSquaredDist(2),
  new stats.FDist(3, 40),
  new stats.GammaDist(1, 2),
  new stats.BetaDist(2, 2),
];
const medians: number[] = curves.map((dist) => dist.cdf(dist.invSf(0.5)));
assert.ok(medians.every((p) => Math.abs(p - 0.5) < 1e-15));
assert.deepEqual([curves[3].pdf(0.5), curves[2].stdev, curves[0].invCdf(1)], [1.5, 2, Infinity]);
const counts = [new stats.BinomialDist(10, 0.5), new stats.PoissonDist(0)];
assert.deepEqual(
  counts.map((dist) => dist.pmf(5) + dist.variance),
  [2.74609375, 0],
);
assert.equal(new stats.NormalDist(3).invSf(0.5) + new stats.StudentT(4).invSf(0.5), 3);

class Tosses extends stats.BinomialDist {
  readonly coin = 'fair';

  constructor(trials: number) {
    super(trials, 0.5);
  }

  get most(): number {
    return this.top();
  }

  atLeast(k: number): number {
    return this.tail('upper', k - 1);
  }
}
assert.deepEqual([new Tosses(10).most, new Tosses(10).atLeast(8)], [10, 0.0546875]);

const marks: stats.SampleSummary = { count: 3, mean: 5, stdev: 1 };
const less: stats.TestOptions = { alternative: 'less' };
const t: stats.TTestResult = stats.tTest(marks, 5, less);
assert.deepEqual(t, { statistic: 0, degreesOfFreedom: 2, pValue: 0.5 });
const pooled: stats.TwoSampleTTestOptions = { equalVariances: true };
assert.equal(stats.twoSampleTTest(marks, [4, 5, 6], pooled).degreesOfFreedom, 4);
assert.deepEqual(stats.meanDifferenceInterval([1, 1], [0, 0], pooled), [1, 1]);

const table = [
  [3, 1],
  [1, 3],
];
const anovas: stats.AnovaResult[] = [table].map(stats.oneWayAnova);
assert.deepEqual(anovas[0].sumsOfSquares, [0, 4]);
const pearson: stats.ChiSquaredResult<number[][]> = stats.chiSquaredTest(table, { yates: true });
assert.equal(pearson.statistic, 0.5);
assert.deepEqual(stats.goodnessOfFitTest([30, 10], [3, 1]).expected, [30, 10]);
assert.equal(stats.fisherExactTest(table, { alternative: 'greater' }).pValue, 17 / 70);
assert.equal(
  stats.binomialTest(8, 10n, 0.5).pValue + stats.twoProportionTest(1, 4, 2, 8).statistic,
  0.109375,
);

const ranked: stats.RankTestResult = stats.mannWhitneyTest([1, 2, 3], [4, 5, 6], { exact: true });
assert.deepEqual(ranked, { statistic: 0, pValue: 0.1, exact: true });
assert.equal(stats.signedRankTest([1, 2, 3], 0).pValue, 0.25);
const perfect: stats.CorrelationTestResult = stats.correlationTest([1, 2, 3], [6, 4, 2]);
assert.deepEqual(perfect, { statistic: -Infinity, degreesOfFreedom: 1, pValue: 0, correlation: -1 });
assert.deepEqual([...stats.adjustPValues([0.125, 0.25], { method: 'bonferroni' })], [0.25, 0.5]);

const fit = stats.polynomialRegression([1, 2, 3, 4], [1, 3, 2, 4], 1);
assert.ok(Math.abs(fit.overallTest().pValue - fit.coefficientTests()[1].pValue) < 1e-15);
assert.equal(stats.boxPlot([1, 2, 3, 4, 5], { method: 'halves' }).q1, 1.5);

const random = new stats.Random(2);
const items = ['a', 'b'];
const repeated: string[] = random.sample(items, 4, { counts: [4, 1] });
assert.deepEqual(repeated, ['a', 'b', 'a', 'a']);
assert.deepEqual(random.sample.bind(random, items)(1, { counts: [0, 1] }), ['b']);

const { sxx } = measure(MOMENTS, ['sxx'], [new Column('f', 'data')], [[1, 2, 6]], true);
assert.equal(sxx.over(LazyRatio.of(2)).nearest(), 7);
assert.equal(new Wide(2).shift(1).times(4).high, 12);
assert.equal(estimateMean(new Column('f', 'data'), marks).centre.nearest(), 5);
