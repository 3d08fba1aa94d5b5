import { Decimal } from 'decimal.js';
import fc from 'fast-check';
import { describe, expect, expectTypeOf, test } from 'vitest';
import { pairedDatasets } from '../../../testing/data.js';
import { div, dot, mul, q, round, sub, total } from '../../../testing/reference.js';
import { testFrequencyWeights } from '../../../testing/weighted.js';
import * as stats from './index.js';

describe('weightedVariance', () => testFrequencyWeights(stats.weightedVariance, stats.variance));
describe('weightedPvariance', () => testFrequencyWeights(stats.weightedPvariance, stats.pvariance));
describe('weightedStdev', () => testFrequencyWeights(stats.weightedStdev, stats.stdev));
describe('weightedPstdev', () => testFrequencyWeights(stats.weightedPstdev, stats.pstdev));

test('fractional weights are taken exactly', () => {
  fc.assert(
    fc.property(pairedDatasets(1, 256), ([data, signed]) => {
      const weights = signed.map((w) => Math.abs(w) || 1);
      const [x, w] = [data.map(q), weights.map(q)];
      const mean = div(dot(x, w), total(w));
      const squares = x.map((value) => mul(sub(value, mean), sub(value, mean)));
      expect(stats.weightedPstdev(data, weights)).toBe(round(div(dot(squares, w), total(w)), 2));
    }),
  );
});

test('a sample variance needs a weight of more than one, and decimals keep their type', () => {
  expect(() => stats.weightedVariance([1, 2], [0.5, 0.5])).toThrow(stats.StatisticsError);
  expectTypeOf(stats.weightedPstdev(new Map([[new Decimal(1), 2n]]))).toEqualTypeOf<Decimal>();
});

test('shares are refused as counts, and taken as reliability weights', () => {
  expect(() => stats.weightedVariance([1, 2, 3, 4], [0.1, 0.2, 0.3, 0.4])).toThrow("{ kind: 'reliability' }");
  expect(() => stats.weightedStdev([1, 2], [0, 3], { kind: 'reliability' })).toThrow('2 or more weights');
  fc.assert(
    fc.property(pairedDatasets(2, 256), ([data, signed]) => {
      const weights = signed.map((w) => Math.abs(w) || 1);
      const [x, w] = [data.map(q), weights.map(q)];
      const mean = div(dot(x, w), total(w));
      const squares = x.map((value) => mul(sub(value, mean), sub(value, mean)));
      const want = div(dot(squares, w), sub(total(w), div(dot(w, w), total(w))));
      expect(stats.weightedVariance(data, weights, { kind: 'reliability' })).toBe(round(want));
    }),
  );
});

test('rounded shares are not taken for counts', () => {
  for (const last of [0.334, 0.38])
    expect(() => stats.weightedStdev([1, 2, 3], [0.334, 0.333, last])).toThrow("{ kind: 'reliability' }");
  expect(() => stats.weightedVariance([1, 3], [0.525, 0.525], { kind: 'frequency' })).toThrow(
    'counts must pass 1.05',
  );
  expect(stats.weightedVariance([1, 3], [0.53125, 0.53125], { kind: 'frequency' })).toBe(17);
});

test.each([4, 300, 5000])('one fractional weight among %i needs the kind stated, wherever it is', (count) => {
  const data = Array.from({ length: count }, (_, i) => Math.sin(i));
  const whole = data.map((_, i) => 1 + (i % 3));
  expect(stats.weightedVariance(data, whole)).toBe(
    stats.weightedVariance(data, whole, { kind: 'frequency' }),
  );
  for (const at of [0, count >> 1, count - 1])
    for (const weight of [0.375, 2 + 2 ** -51, 5e-324]) {
      const weights = whole.map((each, i) => (i === at ? weight : each));
      for (const given of [weights, weights.values()])
        expect(() => stats.weightedVariance(data, given)).toThrow(
          `weights[${at}] is ${weight}; it must be whole`,
        );
    }
});
