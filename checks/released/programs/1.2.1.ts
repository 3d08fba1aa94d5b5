// A program written for 1.2.1. Add to it, but never change what it does.
import assert from 'node:assert/strict';
import { defineStatistic, evaluate, MOMENTS, RunningMoments, scaleRounded, SQUARES } from '@stats/exact/core';
import * as stats from '@stats/statistics';

const gappy = [3, null, 1, 2];
const ends: [number, number][] = [
  stats.extent(gappy, { skipMissing: true }),
  stats.extent(gappy, { skipMissing: true, compare: (a, b) => a - b }),
  stats.extent<number | null>(gappy, { skipMissing: true }),
];
assert.deepEqual(ends.flat(), [1, 3, 1, 3, 1, 3]);
const quartiles: [number, number] = stats.percentile<[number, number]>([1, 2, 3, 4, 5], [25, 75]);
assert.deepEqual(quartiles, [2, 4]);
assert.deepEqual(stats.boxPlot([1, 2, null, 3, 4, 9], { whisker: 1.5 }).outliers, [9]);
assert.deepEqual(stats.covarianceMatrix([gappy], { skipMissing: true }), [[1]]);
assert.deepEqual([...stats.histogram([0.1, 0.3], { width: 0.1, closed: 'right' }).counts], [1, 0, 1]);

const byTime: stats.RollingOptions = { times: [0, 1, 5, 6].map((time) => new Date(time)) };
assert.deepEqual([...stats.rollingSum(gappy, 2, byTime)], [3, 3, 1, 3]);
const decay: stats.ExponentialOptions = { alpha: 0.5, adjust: false };
assert.deepEqual([...stats.exponentialMean([2, 4, 8], decay)], [2, 3, 5.5]);

class Labelled extends stats.MovingWindow {
  #label = 'recent';
  label(): string {
    return `${this.#label}: ${this.mean()}`;
  }
}
assert.equal(new Labelled({ span: 60 }).add(5, 0).add(7, 30).advance(60).clone().label(), 'recent: 7');

const options: stats.FitOptions = { weights: [1, 1, 1, 1] };
const curve: stats.RegressionModel<number> = stats.polynomialRegression(
  [0, 1, 2, 3],
  [1, 2, 5, 10],
  2,
  options,
);
const level: stats.IntervalOptions = { level: 0.9 };
const intervals: stats.Interval[] = [
  ...[4].map(curve.predictionInterval),
  curve.predictionInterval(4, level),
];
assert.deepEqual(intervals.flat(), [17, 17, 17, 17]);
assert.deepEqual(stats.multipleRegression([[0, 1, 2]], [1, 3, 5]).coefficients, [1, 2]);
assert.deepEqual([new stats.StudentT(1).cdf(1), ...stats.meanInterval([2, 2], level)], [0.75, 2, 2]);

const stored: stats.RandomJSON = new stats.Random(42).toJSON();
assert.equal(stats.Random.fromJSON(stored).clone().random(), 0.6394267984578837);

const squares = defineStatistic(MOMENTS, {
  name: 'sxx',
  minCount: 1,
  formula: ({ sxx, nearest }) => nearest(sxx),
});
const running = new RunningMoments(SQUARES);
for (const x of [1, 2, 6]) running.change(x, 0, 1);
assert.deepEqual([evaluate(squares, [1, 2, 6]), running.variance(1, false), scaleRounded(3, 1)], [14, 7, 6]);

const wrappedLine: typeof stats.linearModel = (x, y, options) => stats.linearModel(x, y, options);
const wrappedPlane: typeof stats.multipleRegression = (x, y, options) =>
  stats.multipleRegression(x, y, options);
const wrappedCurve: typeof stats.polynomialRegression = (x, y, degree, options) =>
  stats.polynomialRegression(x, y, degree, options);
assert.equal(wrappedLine([0, 1, 2], [1, 3, 5]).slope, 2);
assert.deepEqual(wrappedPlane([[0, 1]], [1, 3]).coefficients, wrappedCurve([0, 1], [1, 3], 1).coefficients);
const timed = <A extends unknown[], R>(f: (...args: A) => R) => f;
assert.deepEqual(timed(stats.extent)([2, 1]), [1, 2]);
