// A getter or a proxy may call the library while the library reads it. Each package that has kernels is tried as the intruder.
import { describe, expect, test } from 'vitest';
import { sample } from '../../../testing/data.js';
import * as stats from './index.js';

// Sets are never copied as lists are, so only their use of the workspace can give these calls away.
const [a, b] = [1, 2].map((seed) => new Set(sample('skewed', 600, seed)));

const INTRUDERS: Record<string, () => unknown> = {
  polynomialRegression: () => stats.polynomialRegression(a, b, 3),
  rollingMedian: () => stats.rollingMedian(a, 9),
  rollingMax: () => stats.rollingMax(a, 9),
  rollingCorrelation: () => stats.rollingCorrelation(a, b, 9),
  variance: () => stats.variance(a),
  'a short median': () => stats.median([7, 8, 9, 7, 8, 9]),
};

const READERS: ((x: number[], y: number[]) => unknown)[] = [
  stats.covariance,
  stats.correlation,
  stats.linearRegression,
  (x: number[], y: number[]) => stats.weightedVariance(x, y, { kind: 'frequency' }),
  (x, y) => stats.covarianceMatrix([x, y, x]),
  (x, y) => stats.rollingCovariance(x, y, 2),
  ...[stats.median, stats.quantiles, stats.stdev, stats.extent, stats.harmonicMean, stats.summarize].map(
    (ofOne) => (_: number[], y: number[]) => (ofOne as (data: number[]) => unknown)(y),
  ),
];

describe.each(Object.entries(INTRUDERS))('a call of %s', (_, intrude) => {
  test.each([3, 100, 500, 2100])('while %i values are read changes no result', (count) => {
    const [x, y] = [sample('skewed', count), sample('prices', count)];
    const withGetter = Object.defineProperty([...y], 2, { get: () => (intrude(), y[2]) });
    const withLength = new Proxy(y, {
      get: (target, key): unknown => (key === 'length' && count < 10 && intrude(), Reflect.get(target, key)),
    });
    for (const read of READERS)
      for (const meddling of [withGetter, withLength]) expect(read(x, meddling)).toEqual(read(x, y));
  });
});
