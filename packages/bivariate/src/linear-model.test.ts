import fc from 'fast-check';
import Fraction from 'fraction.js';
import { describe, expect, test } from 'vitest';
import { pairedDatasets, sample } from '../../../testing/data.js';
import { add, div, dot, mul, type Q, q, round, sub, total } from '../../../testing/reference.js';
import { linearModel, StatisticsError } from './index.js';

describe('linearModel', () => {
  test('gives the exact fit, rounded once', () => {
    const shapes = fc.constantFrom('dice', 'skewed', 'large', undefined);
    fc.assert(
      fc.property(pairedDatasets(3, 65), shapes, fc.boolean(), ([xs, ys], shape, proportional) => {
        fc.pre(new Set(xs).size > 1 && new Set(ys).size > 1);
        const weights = shape && sample(shape, xs.length);
        const [x, y, w] = [xs, ys, weights ?? xs.map(() => 1)].map((list) => list.map(q));
        const weighted = (a: Q[], b: Q[]): Q =>
          dot(
            w,
            a.map((value, i) => mul(value, b[i])),
          );
        const [meanX, meanY] = [x, y].map((list) => (proportional ? q(0) : div(dot(w, list), total(w))));
        const [dx, dy] = [x.map((value) => sub(value, meanX)), y.map((value) => sub(value, meanY))];
        const slope = div(weighted(dx, dy), weighted(dx, dx));
        const intercept = sub(meanY, mul(slope, meanX));
        const residuals = dy.map((value, i) => sub(value, mul(slope, dx[i])));
        const variance = div(weighted(residuals, residuals), q(xs.length - (proportional ? 1 : 2)));
        const leverage = add(div(q(1), total(w)), div(mul(meanX, meanX), weighted(dx, dx)));

        const model = linearModel(xs, ys, { weights, proportional });
        expect(model).toEqual({
          slope: round(slope),
          intercept: round(intercept),
          rSquared: round(sub(q(1), div(weighted(residuals, residuals), weighted(dy, dy)))),
          residualStdev: round(variance, 2),
          slopeError: round(div(variance, weighted(dx, dx)), 2),
          interceptError: proportional ? 0 : round(mul(variance, leverage), 2),
        });
        expect(model.predict(xs[0])).toBe(round(add(intercept, mul(slope, x[0]))));
      }),
      { numRuns: 25 },
    );
  });

  test('does not count a row of zero weight, and gives NaN for 0/0', () => {
    expect(linearModel([1, 2, NaN, 4], [1, 3, 0, 4], { weights: [1, 1, 0, 1] })).toEqual(
      linearModel([1, 2, 4], [1, 3, 4]),
    );
    expect(Object.values(linearModel([1, 2], [1, 3]))).toEqual([2, -1, 1, NaN, NaN, NaN]);
    expect(linearModel([1, 2, 3], [5, 5, 5]).rSquared).toBeNaN();
    expect(Object.values(linearModel([1, 2, 3], [-9, 1, Infinity]))).toEqual(Array(6).fill(NaN));
    expect(linearModel([0, 1], [0, 3]).predict(new Fraction(1, 3))).toBe(1);
    expect(() => linearModel([1, 2], [1, 3], { weights: [1, 0] })).toThrow(StatisticsError);
  });
});

test.each([10, 5000])('a model of %i pairs keeps its line when the data changes', (count) => {
  const x = Array.from({ length: count }, (_, i) => i * i);
  const y = Float64Array.from(x, (value, i) => 3 * value + (i % 7));
  const [model, twin] = [linearModel(x, y), linearModel(x.values(), y.values())];
  x.fill(1);
  y.fill(2);
  // Only the exact line can give the prediction where it nearly crosses zero.
  const crossing = -twin.intercept / twin.slope;
  expect(model.predict(crossing)).toBe(twin.predict(crossing));
});
