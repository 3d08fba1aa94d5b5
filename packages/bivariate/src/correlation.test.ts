import fc from 'fast-check';
import Fraction from 'fraction.js';
import { expect, test } from 'vitest';
import { pairedDatasets } from '../../../testing/data.js';
import { expectInEveryContainer } from '../../../testing/pairs.js';
import { abs, deviations, div, dot, mul, q, round } from '../../../testing/reference.js';
import { correlation, covariance, linearRegression, StatisticsError } from './index.js';

test('correlation is the exact value rounded once', () => {
  fc.assert(
    fc.property(pairedDatasets(), (pair) => {
      const [d, e] = pair.map((data) => deviations(data.map(q)));
      const [sxx, sxy, syy] = [dot(d, d), dot(d, e), dot(e, e)];
      const want = sxx[0] && syy[0] ? round(div(mul(sxy, abs(sxy)), mul(sxx, syy)), 2) : undefined;
      expectInEveryContainer(pair, correlation, want);
    }),
  );
});

test('Spearman is Pearson of the average ranks', () => {
  const ranks = (data: number[]): number[] =>
    data.map((x) => data.reduce((rank, other) => rank + (other < x ? 1 : other === x ? 0.5 : 0), 0.5));
  fc.assert(
    fc.property(pairedDatasets(2, 1000), (pair) => {
      fc.pre(pair.every((data) => new Set(data).size > 1));
      expectInEveryContainer(
        pair,
        (x, y) => correlation(x, y, { method: 'ranked' }),
        correlation(ranks(pair[0]), ranks(pair[1])),
      );
    }),
  );
});

test('Spearman tells apart values that round to one double', () => {
  const x = [3n, 1n, 2n, 2n].map((k) => new Fraction(10n ** 30n + k, 10n ** 30n));
  expect(correlation(x, [9, 1, 4, 4], { method: 'ranked' })).toBe(1);
});

test('NaN wins over a constant input', () => {
  expect(correlation([1, 1], [2, NaN])).toBeNaN();
  expect([...linearRegression([1, 1], [2, NaN])]).toEqual([NaN, NaN]);
  expect(covariance([1, 2], [2, Infinity])).toBeNaN();
});

test('options are checked', () => {
  expect(() => correlation([1, 2], [1, 2], { method: 'toString' as never })).toThrow(StatisticsError);
  expect(() => linearRegression([1, 2], [1, 2], true as never)).toThrow(TypeError);
  expect(() => linearRegression([1, 2], [1, 2], { proportional: 1 as never })).toThrow(TypeError);
});
