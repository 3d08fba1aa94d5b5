import fc from 'fast-check';
import Fraction from 'fraction.js';
import { describe, expect, expectTypeOf, test } from 'vitest';
import { pairedDatasets } from '../../../../testing/data.js';
import { div, dot, q, round, total } from '../../../../testing/reference.js';
import { testFrequencyWeights } from '../../../../testing/weighted.js';
import * as stats from '../index.js';

describe('weightedMean', () => testFrequencyWeights(stats.weightedMean, stats.mean));

test('weightedMean takes fractional weights exactly, and keeps fractions', () => {
  fc.assert(
    fc.property(pairedDatasets(1, 256), ([data, signed]) => {
      const weights = signed.map((w) => Math.abs(w) || 1);
      expect(stats.weightedMean(data, weights)).toBe(
        round(div(dot(data.map(q), weights.map(q)), total(weights.map(q)))),
      );
    }),
  );
  expectTypeOf(stats.weightedMean([new Fraction(1)], [2])).toEqualTypeOf<Fraction>();
  expectTypeOf([new Map([[1, 2]])].map(stats.weightedMean)).toEqualTypeOf<number[]>();
});

test("a Map is read by its entries, whatever its class's keys() does", () => {
  class Sorted extends Map<number, number> {
    override keys(): MapIterator<number> {
      return new Set([...super.keys()].sort()).values();
    }
  }
  expect(stats.weightedMean(new Sorted().set(5, 1).set(1, 3))).toBe(2);
});
