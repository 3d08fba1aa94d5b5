import { linearModel } from '@stats/bivariate';
import { Decimal } from 'decimal.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { messageOf, sample, type Shape, SHAPE_NAMES } from '../../../testing/data.js';
import { referenceFit } from '../../../testing/least-squares.js';
import { q } from '../../../testing/reference.js';
import { multipleRegression, polynomialRegression } from './index.js';

test('every number is that of the exact fit, rounded once', () => {
  const independent = fc.constantFrom<Shape>('gaussian', 'prices', 'skewed', 'outliers');
  const shapes = fc.constantFrom(...SHAPE_NAMES);
  const predictors = fc.array(independent, { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(
      predictors,
      shapes,
      fc.boolean(),
      fc.constantFrom(8, 33, 2051),
      fc.nat(),
      (kinds, shape, isWeighted, count, seed) => {
        const columns = kinds.map((kind, i) =>
          sample(kind, count, seed + i).map((x) => x * 2 ** (300 * (i - 1))),
        );
        const y = sample(shape, count, seed + 5);
        const weights = isWeighted ? sample('prices', count, seed + 6) : undefined;
        const proportional = seed % 3 === 0;
        const ones = y.map(() => 1);
        const terms = [ones, ...columns].slice(+proportional).map((column) => column.map(q));
        const want = referenceFit(terms, y.map(q), (weights ?? ones).map(q), proportional)!;
        const model = multipleRegression(
          columns.map((column) => column.values()),
          y,
          { weights, proportional },
        );
        expect(model).toEqual(want.numbers);
        expect(model.predict(columns.map((column) => column[2]))).toBe(
          want.predict(terms.map((term) => term[2])),
        );
      },
    ),
    { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns! / 2) },
  );
});

test('50 predictors come back whole', () => {
  const columns = Array.from({ length: 50 }, (_, seed) => sample('dice', 700, seed));
  const y = columns[0].map((_, i) => columns.reduce((sum, column, k) => sum + (k + 1) * column[i], 0));
  expect(multipleRegression(columns, y).coefficients).toEqual(Array.from({ length: 51 }, (_, k) => k));
});

test('columns that span all of the doubles, so that few rows fit the memory at a time', () => {
  const wide = (seed: number): number[] => [
    Number.MAX_VALUE,
    5e-324,
    ...sample('gaussian', 900, seed).map((x, i) => x * 2 ** (((i * 37) % 2000) - 1000)),
  ];
  const [x, y] = [wide(1), wide(2).reverse()];
  const weights = wide(3).map(Math.abs);
  const line = linearModel(x, y, { weights });
  expect(multipleRegression([x], y, { weights }).coefficients).toEqual([line.intercept, line.slope]);
});

test('bad input is named, with a remedy', () => {
  const call = multipleRegression as (...args: unknown[]) => unknown;
  const [x, y] = [
    [0.1, 0.25, 0.7, 0.33],
    [1, 2, 3, 5],
  ];
  expect(() => call(x, y)).toThrow('[x] for one predictor');
  expect(() =>
    call(
      x.map((value) => [value, 1]),
      y,
    ),
  ).toThrow('rows[0].map(');
  expect(() => call(Array(51).fill(x), y)).toThrow('limit of 50');
  expect(() => call([x, x.map((share) => 1 - share)], y)).toThrow(
    'columns[1] follows from the intercept and the other columns',
  );
  expect(() => call([[2, 2, 2, 2], x], y)).toThrow('columns[0] is constant');
  expect(() => call([x, y, x, y], y)).toThrow('needs 5 or more rows');
  expect(() => call([x, [1, 2, 3]], y)).toThrow('columns[1] has length 3');
  expect(() => call([x, [1, null, 3, 4]], y)).toThrow('keep only the rows that are complete');
  const predict = multipleRegression([x, y], [3, 1, 4, 1]).predict as (...args: unknown[]) => unknown;
  for (const args of [[[1]], [[1, 2, 3]], [1, 2], [1.5, 2.5]])
    expect(() => predict(...args)).toThrow('each of the 2 predictors');
});

test('linearModel points here', () => {
  const call = linearModel as (...args: unknown[]) => unknown;
  const x = [1, 2, 3];
  expect(() => call([x, x], x)).toThrow('multipleRegression(columns, y)');
  for (const options of [{ degree: 2 }, 2])
    expect(() => call(x, x, options)).toThrow('polynomialRegression(x, y, degree)');
});

test("predict takes a row of any number type, and names a gap's place", () => {
  const { predict } = multipleRegression(
    [
      [1, 2, 3, 5],
      [1, 0, 0, 2],
    ],
    [1, 2, 3, 4],
  );
  expect(predict([1n, 2n] as never)).toBe(predict([1, 2]));
  expect(() => predict([1, null] as never)).toThrow('x[1] is null');
});

test('columns that are dependent but for rounding are refused in any order', () => {
  const shares = [
    [0.6, 0.3, 0.5, 0.7, 0.2],
    [0.3999, 0.6998, 0.4999, 0.2997, 0.7999],
    [0.0001, 0.0002, 0.0001, 0.0003, 0.0001],
  ];
  const y = [3, 1, 4, 1, 5];
  for (const order of ['012', '021', '102', '120', '201', '210']) {
    const columns = [...order].map((k) => shares[+k]);
    const named = +/columns\[(\d)\] follows.*offset.*polynomialRegression/.exec(
      messageOf(() => multipleRegression(columns, y)),
    )![1];
    const others = columns.filter((_, k) => k !== named);
    expect(multipleRegression(others, y).degreesOfFreedom).toBe(2);
  }
});

test('whole numbers are dependent only if they are exactly so', () => {
  const steps = Array.from({ length: 10 }, (_, i) => i);
  const y = steps.map((i) => 3 * i);
  const nanoseconds = steps.map((i) => 1_766_300_000_000_000_000n + BigInt(5000 * i));
  expect(multipleRegression([nanoseconds], y).coefficients[1]).toBe(0.0006);
  const large = steps.map((i) => 4e15 + i);
  for (const column of [large, large.map((x) => new Decimal(x))])
    expect(multipleRegression([column], y).coefficients).toEqual([-12e15, 3]);
  expect(() => multipleRegression([large, steps], y)).toThrow('columns[1] follows');
  // These may have been rounded, and the remedy works.
  const halves = large.map((x) => x + 0.5);
  expect(() => multipleRegression([halves], y)).toThrow(/is constant, to within.*subtract that offset/);
  expect(multipleRegression([halves.map((x) => x - halves[0])], y).coefficients).toEqual([0, 3]);
  expect(() => multipleRegression([nanoseconds.map(Number)], y)).toThrow('is constant, to within');
});

test('the powers of a year are not dependent, and shares that sum to 1 are', () => {
  const x = Array.from({ length: 24 }, (_, i) => 2000 + i / 4);
  const y = x.map((_, i) => (i * i) % 7);
  const powers = [1, 2, 3, 4].map((k) => x.map((year) => year ** k));
  expect(multipleRegression(powers, y).rSquared).toBeCloseTo(polynomialRegression(x, y, 4).rSquared, 3);
  const parts = [2, 3, 5].map((k) => y.map((_, i) => 1 + ((i * k) % 11)));
  const shares = parts.map((part) => part.map((v, i) => v / (parts[0][i] + parts[1][i] + parts[2][i])));
  expect(() => multipleRegression(shares, y)).toThrow('to within 1e-14');
});
