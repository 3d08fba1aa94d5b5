import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pairedDatasets, sample } from '../../../testing/data.js';
import { expectInEveryContainer } from '../../../testing/pairs.js';
import { average, deviations, div, dot, mul, q, round, sub } from '../../../testing/reference.js';
import { correlation, linearRegression } from './index.js';

test('both regressions are exact values rounded once', () => {
  fc.assert(
    fc.property(pairedDatasets(), (pair) => {
      const [x, y] = pair.map((data) => data.map(q));
      const [d, e] = [x, y].map(deviations);
      const slope = div(dot(d, e), dot(d, d));
      expectInEveryContainer(
        pair,
        linearRegression,
        dot(d, d)[0]
          ? { slope: round(slope), intercept: round(sub(average(y), mul(slope, average(x)))) }
          : undefined,
      );
      expectInEveryContainer(
        pair,
        (x, y) => [...linearRegression(x, y, { proportional: true })],
        dot(x, x)[0] ? [round(div(dot(x, y), dot(x, x))), 0] : undefined,
      );
    }),
  );
});

test('a perfect line gives exactly 1, and an intercept of exactly 0', () => {
  const x = sample('gaussian', 5000);
  const y = x.map((value) => 4 * value);
  expect(correlation(x, y)).toBe(1);
  expect(linearRegression(x, y)).toEqual({ slope: 4, intercept: 0 });
});
