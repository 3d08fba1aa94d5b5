import fc from 'fast-check';
import Fraction from 'fraction.js';
import { expect, test } from 'vitest';
import { datasets } from '../../../testing/data.js';
import { ecdf } from './index.js';

test('ecdf gives the share of the values that are at most x', () => {
  fc.assert(
    fc.property(datasets(1, 256), (data) => {
      const shares = data.map((x) => data.filter((other) => other <= x).length / data.length);
      expect(data.map(ecdf(data))).toEqual(shares);
    }),
  );
  expect([ecdf([1, NaN])(2), ecdf([1])(NaN), ecdf([1, 2])(new Fraction(3, 2))]).toEqual([NaN, NaN, 0.5]);
});
