import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { CONTAINERS, datasets, pairedDatasets } from '../../../testing/data.js';
import { average, div, dot, q, round, total } from '../../../testing/reference.js';
import { fmean, mean, StatisticsError } from './index.js';

describe('mean and fmean', () => {
  test('are the exact mean rounded once', () => {
    fc.assert(
      fc.property(datasets(), (data) => {
        const expected = round(average(data.map(q)));
        for (const contain of CONTAINERS)
          expect([mean(contain(data)), fmean(contain(data))]).toEqual([expected, expected]);
      }),
    );
  });

  test('fmean takes weights of either sign, unless they sum to zero', () => {
    fc.assert(
      fc.property(pairedDatasets(1), ([data, weights]) => {
        const weight = total(weights.map(q));
        if (weight[0] === 0n) expect(() => fmean(data, weights)).toThrow(StatisticsError);
        else expect(fmean(data, weights)).toBe(round(div(dot(data.map(q), weights.map(q)), weight)));
      }),
    );
  });
});
