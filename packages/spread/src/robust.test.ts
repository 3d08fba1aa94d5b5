import fc from 'fast-check';
import Fraction from 'fraction.js';
import { expect, test } from 'vitest';
import { datasets } from '../../../testing/data.js';
import { abs, add, middle, mul, type Q, q, round, sorted, sub } from '../../../testing/reference.js';
import { interquartileRange, medianAbsoluteDeviation } from './index.js';

test('the interquartile range and the median absolute deviation are rounded once', () => {
  fc.assert(
    fc.property(datasets(2, 2049), (data) => {
      const inOrder = sorted(data.map(q));
      const quartile = (k: number): Q => {
        const position = (k * (data.length - 1)) / 4;
        const j = Math.floor(position);
        return add(inOrder[j], mul(q(position - j), sub(inOrder[j + 1], inOrder[j])));
      };
      const centre = middle(inOrder);
      expect(interquartileRange(data)).toBe(round(sub(quartile(3), quartile(1))));
      expect(medianAbsoluteDeviation(data)).toBe(round(middle(inOrder.map((x) => abs(sub(x, centre))))));
    }),
  );
});

test('they keep fractions, take options, and shrug off infinite outliers', () => {
  const thirds = [1, 2, 4, 9].map((k) => new Fraction(k, 3));
  expect(medianAbsoluteDeviation(thirds)).toEqual(new Fraction(1, 2));
  expect(interquartileRange(thirds, { method: 'lower' })).toEqual(new Fraction(1));
  const data = [-Infinity, 1, 2, 4, Infinity];
  expect([interquartileRange(data), medianAbsoluteDeviation(data)]).toEqual([3, 2]);
  expect([[1, Infinity], [1, NaN, 2], [5]].map(medianAbsoluteDeviation)).toEqual([NaN, NaN, 0]);
});
