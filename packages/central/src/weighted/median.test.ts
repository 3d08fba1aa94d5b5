import { Decimal } from 'decimal.js';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { pairedDatasets } from '../../../../testing/data.js';
import { average, compare, div, q, round, total } from '../../../../testing/reference.js';
import { testFrequencyWeights } from '../../../../testing/weighted.js';
import * as stats from '../index.js';

describe('weightedMedian', () => testFrequencyWeights(stats.weightedMedian, stats.median));

test('weightedMedian takes fractional weights exactly', () => {
  fc.assert(
    fc.property(pairedDatasets(1, 256), ([data, signed]) => {
      const weights = signed.map((w) => Math.abs(w) || 1);
      const w = weights.map(q);
      const half = div(total(w), q(2));
      const inOrder = Float64Array.from(new Set(data)).sort();
      const sides = Array.from(inOrder, (limit) =>
        compare(total(w.filter((_, i) => data[i] <= limit)), half),
      );
      const neighbours = [sides.findIndex((side) => side >= 0), sides.indexOf(1)].map((i) => q(inOrder[i]));
      expect(stats.weightedMedian(data, weights)).toBe(round(average(neighbours)));
    }),
  );
});

test('weightedMedian tells apart totals that round alike', () => {
  expect(stats.weightedMedian([1, 2, 3], [1e17, 1, 1e17])).toBe(2);
  expect(
    stats.weightedMedian([1, 2, 3], [new Decimal('0.1'), new Decimal('0.2'), new Decimal('0.3')]),
  ).toEqual(new Decimal(2.5));
});
