import fc from 'fast-check';
import { expect, test } from 'vitest';
import { datasets, sample } from '../../../../testing/data.js';
import { Short } from '../../../../testing/weighted.js';
import * as stats from '../index.js';

test('weighted quantiles of shares split as the whole numbers that they print as', () => {
  const rows = fc.array(fc.tuple(fc.integer({ min: 0, max: 30 }), fc.nat(4)), {
    minLength: 1,
    maxLength: 40,
  });
  fc.assert(
    fc.property(rows, fc.constantFrom(1, 10, 1000), (pairs, divisor) => {
      const repeated = pairs.flatMap(([x, count]) => Array<number>(count).fill(x));
      fc.pre(repeated.length > 0);
      const [data, weights] = [pairs.map(([x]) => x), pairs.map(([, count]) => count / divisor)];
      for (const method of ['inverted_cdf', 'averaged_inverted_cdf'] as const) {
        expect(stats.weightedQuantile(data, weights, [0, 0.1, 0.25, 0.5, 0.6, 1], { method })).toEqual(
          stats.percentile(repeated, [0, 10, 25, 50, 60, 100], { method }),
        );
      }
      expect(stats.weightedMedian(data, weights)).toBe(stats.median(repeated));
    }),
    { numRuns: 400 },
  );
});

test.each([
  'closest_observation',
  'interpolated_inverted_cdf',
  'hazen',
  'weibull',
  'linear',
  'median_unbiased',
  'normal_unbiased',
  'lower',
  'higher',
  'midpoint',
  'nearest',
] as const)("with whole weights, weightedQuantile's %s is that of the repeated data", (method) => {
  const shares = [0, 0.1, 0.25, 1 / 3, 0.5, 0.625, 0.9, 1];
  fc.assert(
    fc.property(datasets(2, 65), fc.integer(), (numbers, seed) => {
      const counts = sample('dice', numbers.length, seed).map((die, i) => (i === 1 ? die : die % 4));
      for (const data of [numbers, numbers.map((x) => new Short(x))] as stats.Numeric[][]) {
        const repeated = data.flatMap((x, i) => Array<stats.Numeric>(counts[i]).fill(x));
        expect(stats.weightedQuantile(data, counts, shares, { method })).toEqual(
          stats.quantile(repeated, shares, { method }),
        );
      }
    }),
    { numRuns: 15 },
  );
  expect(() => stats.weightedQuantile([1, 2], [1, 0.5], 0.5, { method })).toThrow('weights[1] is 0.5');
});

test('weightedQuantile counts beyond 2^53', () => {
  const weights = [10n ** 30n, 1n, 10n ** 30n + 1n];
  expect(stats.weightedQuantile([1, 2, 4], weights, 0.5, { method: 'linear' })).toBe(3);
});
