// The estimates of short lists share their memory, so no caller's code may see it or disturb it.
import { expect, test } from 'vitest';
import { sample } from '../../../testing/data.js';
import * as stats from './index.js';

const [x, y, others] = [1, 2, 3].map((seed) => sample('prices', 60, seed));

function disturb(): void {
  stats.kurtosis(others);
  stats.linearModel(others, x);
  stats.weightedPvariance(others, y);
  stats.histogram(others);
  stats.geometricMean(others);
}

const CALLS: Record<string, (x: number[], y: number[]) => unknown> = {
  variance: (a) => stats.variance(a),
  kurtosis: (a) => stats.kurtosis(a),
  zscores: (a) => stats.zscores(a),
  meanAbsoluteDeviation: (a) => stats.meanAbsoluteDeviation(a),
  geometricMean: (a) => stats.geometricMean(a),
  histogram: (a) => stats.histogram(a),
  covariance: stats.covariance,
  correlation: stats.correlation,
  linearRegression: stats.linearRegression,
  linearModel: stats.linearModel,
  weightedMean: stats.weightedMean,
  weightedPvariance: stats.weightedPvariance,
  weightedMedian: stats.weightedMedian,
  twoSampleTTest: stats.twoSampleTTest,
  welchAnova: (a, b) => stats.welchAnova([a, b, others]),
  covarianceMatrix: (a, b) => stats.covarianceMatrix([a, b, others]),
};

test.each(Object.entries(CALLS))('%s survives lists whose getters call the library', (_, call) => {
  const want = call(x, y);
  for (const key of ['0', '30', '59', 'length']) {
    const noisy = (list: number[]): number[] =>
      new Proxy(list, {
        get: (target, name): unknown => (name === key && disturb(), Reflect.get(target, name)),
      });
    expect([call(noisy(x), y), call(x, noisy(y))]).toEqual([want, want]);
  }
});

test('a result that is kept does not change with later calls', () => {
  const [model, scores] = [stats.linearModel(x, y), stats.zscores(x)];
  const before = [model.predict(3), ...scores];
  disturb();
  expect([model.predict(3), ...scores]).toEqual(before);
  expect(scores.buffer.byteLength).toBe(scores.byteLength);
});
