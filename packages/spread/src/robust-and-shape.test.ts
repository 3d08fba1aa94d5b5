import fc from 'fast-check';
import Fraction from 'fraction.js';
import { expect, test } from 'vitest';
import { datasets } from '../../../testing/data.js';
import {
  abs,
  add,
  deviations,
  div,
  middle,
  mul,
  pow,
  type Q,
  q,
  round,
  sorted,
  sub,
  total,
} from '../../../testing/reference.js';
import { interquartileRange, kurtosis, medianAbsoluteDeviation, skewness, StatisticsError } from './index.js';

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

test("skewness and kurtosis are Excel's formulas, rounded once", () => {
  fc.assert(
    fc.property(datasets(4, 256), (data) => {
      const n = data.length;
      const d = deviations(data.map(q));
      const [squares, cubes, fourths] = [2, 3, 4].map((power) => total(d.map((x) => pow(x, power))));
      fc.pre(squares[0] !== 0n);
      const variance = div(squares, q(n - 1));
      const scaledCubes = div(mul(q(n), cubes), q((n - 1) * (n - 2)));
      expect(skewness(data)).toBe(round(div(mul(scaledCubes, abs(scaledCubes)), pow(variance, 3)), 2));
      const scaledFourths = div(mul(q(n * (n + 1)), fourths), mul(q(n - 1), pow(variance, 2)));
      expect(kurtosis(data.values())).toBe(
        round(div(sub(scaledFourths, q(3 * (n - 1) ** 2)), q((n - 2) * (n - 3)))),
      );
    }),
  );
  expect([skewness([1, 2, Infinity]), kurtosis([1, 1, 1, NaN])]).toEqual([NaN, NaN]);
  for (const data of [
    [1, 2, 3],
    [0.1, 0.1, 0.1, 0.1],
  ])
    expect(() => kurtosis(data)).toThrow(StatisticsError);
});
