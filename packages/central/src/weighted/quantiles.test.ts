import { describe, expect, expectTypeOf, test } from 'vitest';
import { testFrequencyWeights } from '../../../../testing/weighted.js';
import * as stats from '../index.js';

describe('weightedQuantiles', () => testFrequencyWeights(stats.weightedQuantiles, stats.quantiles));

test('weightedQuantiles needs whole weights, of any size', () => {
  expect(stats.weightedQuantiles([1, 2, 3], [10n ** 30n, 1n, 10n ** 30n])).toEqual([1, 2, 3]);
  expect(() => stats.weightedQuantiles([1, 2], [1, 0.5])).toThrow('weights[1] is 0.5');
  expect(
    stats.weightedQuantiles(
      new Map([
        [1, 1],
        [4, 1],
      ]),
      { n: 2 },
    ),
  ).toEqual([2.5]);
  expectTypeOf(stats.weightedQuantiles([1n], [2])).toEqualTypeOf<number[]>();
});
