import fc from 'fast-check';
import Fraction from 'fraction.js';
import { expect, test } from 'vitest';
import { CONTAINERS, pairedDatasets, sample } from '../../../testing/data.js';
import { abs, average, deviations, div, dot, mul, q, round, sub } from '../../../testing/reference.js';
import { correlation, covariance, linearRegression, StatisticsError } from './index.js';

/** Expects the same outcome in every container; `undefined` stands for a StatisticsError. */
function expectEverywhere<T>(
  [x, y]: number[][],
  statistic: (x: Iterable<number>, y: Iterable<number>) => T,
  expected?: T,
): void {
  for (const contain of CONTAINERS) {
    if (expected === undefined) expect(() => statistic(contain(x), contain(y))).toThrow(StatisticsError);
    else expect(statistic(contain(x), contain(y))).toEqual(expected);
  }
}

test('covariance, correlation and both regressions are exact values rounded once', () => {
  fc.assert(
    fc.property(pairedDatasets(), (pair) => {
      const [x, y] = pair.map((data) => data.map(q));
      const [d, e] = [x, y].map(deviations);
      const [sxx, sxy, syy] = [dot(d, d), dot(d, e), dot(e, e)];
      const slope = div(sxy, sxx);
      expectEverywhere(pair, covariance, round(div(sxy, q(x.length - 1))));
      expectEverywhere(
        pair,
        correlation,
        sxx[0] && syy[0] ? round(div(mul(sxy, abs(sxy)), mul(sxx, syy)), 2) : undefined,
      );
      expectEverywhere(
        pair,
        linearRegression,
        sxx[0]
          ? ({ slope: round(slope), intercept: round(sub(average(y), mul(slope, average(x)))) } as never)
          : undefined,
      );
      expectEverywhere(
        pair,
        (x, y) => [...linearRegression(x, y, { proportional: true })],
        dot(x, x)[0] ? [round(div(dot(x, y), dot(x, x))), 0] : undefined,
      );
    }),
  );
});

test('Spearman is Pearson of the average ranks', () => {
  const ranks = (data: number[]): number[] =>
    data.map((x) => data.reduce((rank, other) => rank + (other < x ? 1 : other === x ? 0.5 : 0), 0.5));
  fc.assert(
    fc.property(pairedDatasets(2, 1000), (pair) => {
      fc.pre(pair.every((data) => new Set(data).size > 1));
      expectEverywhere(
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

test('a perfect line gives exactly 1, and an intercept of exactly 0', () => {
  const x = sample('gaussian', 5000);
  const y = x.map((value) => 4 * value);
  expect(correlation(x, y)).toBe(1);
  expect(linearRegression(x, y)).toEqual({ slope: 4, intercept: 0 });
});

test('NaN wins over a constant input', () => {
  expect(correlation([1, 1], [2, NaN])).toBeNaN();
  expect([...linearRegression([1, 1], [2, NaN])]).toEqual([NaN, NaN]);
  expect(covariance([1, 2], [2, Infinity])).toBeNaN();
});

test('unequal lengths are refused, even against an endless iterator, which is closed', () => {
  let closed = false;
  function* endless(): Generator<number> {
    try {
      for (;;) yield 1;
    } finally {
      closed = true;
    }
  }
  expect(() => covariance([1, 2, 3], endless())).toThrow('covariance: x has length 3 and y is longer');
  expect(closed).toBe(true);
});

test('options are checked', () => {
  expect(() => correlation([1, 2], [1, 2], { method: 'toString' as never })).toThrow(StatisticsError);
  expect(() => linearRegression([1, 2], [1, 2], true as never)).toThrow(TypeError);
  expect(() => linearRegression([1, 2], [1, 2], { proportional: 1 as never })).toThrow(TypeError);
});

test('an infinity has no deviation, whatever the signs around it', () => {
  const [x, y] = [
    [1, 2, Infinity],
    [-9, 1, 2],
  ];
  expect([covariance(x, y), covariance(y, x), linearRegression(y, x).slope]).toEqual([NaN, NaN, NaN]);
});
