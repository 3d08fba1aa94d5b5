import { linearModel } from '@stats/bivariate';
import { Decimal } from 'decimal.js';
import fc from 'fast-check';
import Fraction from 'fraction.js';
import { expect, test } from 'vitest';
import { sample, SHAPE_NAMES } from '../../../testing/data.js';
import { referenceFit } from '../../../testing/least-squares.js';
import { pow, q } from '../../../testing/reference.js';
import { polynomialRegression, StatisticsError } from './index.js';

const shapes = fc.constantFrom(...SHAPE_NAMES);

test('every number is that of the exact fit, rounded once', () => {
  const counts = fc.constantFrom(6, 7, 40, 515);
  fc.assert(
    fc.property(
      shapes,
      shapes,
      fc.option(shapes),
      counts,
      fc.integer({ min: 1, max: 3 }),
      fc.nat(),
      (a, b, c, count, degree, seed) => {
        const [x, y] = [sample(a, count, seed), sample(b, count, seed + 1)];
        const weights = c && sample(c, count, seed + 2).map((w, i) => (i % 5 ? Math.abs(w) : 0));
        const proportional = seed % 3 === 0;
        const powers = [0, 1, 2, 3].slice(+proportional, degree + 1);
        const columns = powers.map((k) => x.map((value) => pow(q(value), k)));
        const want = referenceFit(columns, y.map(q), (weights ?? x.map(() => 1)).map(q), proportional);
        const fit = () => polynomialRegression(x.values(), y, degree, { weights, proportional });
        if (!want) {
          expect(fit).toThrow(StatisticsError);
          return;
        }
        const model = fit();
        expect(model).toEqual(want.numbers);
        for (const at of [x[1], 0.3])
          expect(model.predict(at)).toBe(want.predict(powers.map((k) => pow(q(at), k))));
      },
    ),
    { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns! / 2) },
  );
});

test('a polynomial of degree 20 comes back whole from its exact values', () => {
  const coefficients = Array.from({ length: 21 }, (_, k) => (k % 3) - 1);
  const x = Array.from({ length: 2100 }, (_, i) => 1000 + i);
  const y = x.map((value) => coefficients.reduceRight((sum, c) => sum * BigInt(value) + BigInt(c), 0n));
  expect(polynomialRegression(x, y, 20)).toMatchObject({ coefficients, residualStdev: 0 });
});

test('the kernels and whole numbers give the same fit of degree 20', () => {
  const [x, y, weights] = [1, 2, 3].map((seed) => sample('prices', 600, seed));
  const Long = Decimal.clone({ precision: 100 });
  const asDecimals = weights.map((w) => new Long(w.toFixed(60)));
  expect(polynomialRegression(x, y, 20, { weights })).toEqual(
    polynomialRegression(x, y, 20, { weights: asDecimals }),
  );
});

test('a line agrees with linearModel, for fractions among numbers over several blocks', () => {
  const x = sample('dice', 4200).map((value, i) => (i % 3 ? value : new Fraction(value, 1 + (i >> 8))));
  const y = sample('prices', 4200).map((value) => new Decimal(value.toFixed(2)));
  for (const data of [y, sample('gaussian', 4200)]) {
    const line = linearModel(x, data);
    expect(polynomialRegression(x, data, 1)).toMatchObject({
      coefficients: [line.intercept, line.slope],
      standardErrors: [line.interceptError, line.slopeError],
      rSquared: line.rSquared,
    });
  }
});

test('a NaN or an infinity gives NaN, unless its row has no weight', () => {
  for (const bad of [NaN, -Infinity, new Decimal(NaN)]) {
    const x = [1, 2, 3, 4, bad];
    const model = polynomialRegression(x, [1, 4, 9, 16, 0], 2);
    expect([...model.coefficients, model.rSquared, model.predict(1), ...model.confidenceInterval(1)]).toEqual(
      Array(7).fill(NaN),
    );
    expect(polynomialRegression(x, [1, 4, 9, 16, 0], 2, { weights: [1, 1, 1, 1, 0] }).coefficients).toEqual([
      0, 0, 1,
    ]);
  }
});

test('bad input is named, with a remedy', () => {
  const call = polynomialRegression as (...args: unknown[]) => unknown;
  const y = [1, 2, 3, 5];
  expect(() => call([1, 1, 2, 2], y, 2)).toThrow(
    '3 or more distinct values of x, got 2; use a degree of at most 1',
  );
  expect(() => call([0, 0, 2, 2], y, 2, { proportional: true })).toThrow('other than zero, got 1');
  expect(() => call(y, y, 4)).toThrow('needs 5 or more rows');
  expect(() => call(y, y, { degree: 2 })).toThrow('argument 3 is the degree');
  expect(() => call(y, y, 21)).toThrow('limit of 20');
  expect(() => call([1, null, 3, 4], y, 1)).toThrow('dropMissingPairs(x, y)');
  expect(() => call(y, y, 1, { weights: [1, 1, -1, 1] })).toThrow('weights[2]');
  expect(() => call([1e-300, 1, 1e300], [1, 2, 3], 20)).toThrow(/beyond the limit of \d+ bits, as x spans/);
});
