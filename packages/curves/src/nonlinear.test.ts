import { polynomialRegression } from '@stats/regression';
import Decimal from 'decimal.js';
import { expect, test } from 'vitest';
import { sample } from '../../../testing/data.js';
import { nonlinearRegression, StatisticsError } from './index.js';

type Model = (x: number, b: number[]) => number;

function expectDigits(got: number[], want: number[], digits: number): void {
  got.forEach((value, i) => expect(value / want[i], `entry ${i}`).toBeCloseTo(1, digits));
}

const steps = Array.from({ length: 40 }, (_, i) => i / 4);
const noise = sample('gaussian', 40);

test.each([1, 1e-9, 1e12])(
  'a model that is linear in its coefficients gets the exact fit, for y of about %d',
  (size) => {
    const [y, weights] = [steps.map((x, i) => size * (x * x + noise[i])), steps.map((_, i) => i % 4)];
    const exact = polynomialRegression(steps, y, 2, { weights });
    const fit = nonlinearRegression(steps, y, (x, [a, b, c]) => a + b * x + c * x * x, [0, 0, 0], {
      weights,
    });
    const numbersOf = (each: typeof exact | typeof fit): number[] =>
      [
        each.coefficients,
        each.standardErrors,
        each.rSquared,
        each.residualStdev,
        each.degreesOfFreedom,
        ...each.coefficientIntervals({ level: 0.9 }),
        each.confidenceInterval(3),
        each.predictionInterval(12, { level: 0.99 }),
      ].flat();
    expectDigits(numbersOf(fit), numbersOf(exact), 7);
  },
);

const HOUR = 3.6e6;

test.each<[string, number[], Model, number[], number[]]>([
  [
    'two decays',
    steps,
    (x, [a, b, c, d]) => a * Math.exp(-b * x) + c * Math.exp(-d * x),
    [5, 2, 1, 0.3],
    [1, 1, 1, 0.1],
  ],
  [
    'a peak at a timestamp',
    steps.map((x) => 1.79e12 + x * HOUR),
    (x, [a, at, width]) => a * Math.exp(-(((x - at) / width) ** 2)),
    [7, 1.79e12 + 4 * HOUR, HOUR],
    [1, 1.79e12 + 5 * HOUR, 2 * HOUR],
  ],
  ['a model that is NaN at a trial step', steps, (x, [a, b]) => a * Math.log(x + b), [2, 0.01], [1, 30]],
  ['a start at the edge of the domain', steps, (x, [a, b]) => a + Math.sqrt(b) * x, [1, 4], [0, 0]],
  ['a kink', steps, (x, [a, b]) => a * Math.max(x - b, 0), [3, 4.1], [1, 2]],
])('it finds %s', (_, x, model, truth, start) => {
  const { coefficients, predict } = nonlinearRegression(
    x,
    x.map((each) => model(each, truth)),
    model,
    start,
  );
  expectDigits([...coefficients, predict(x[30])], [...truth, model(x[30], truth)], 8);
});

test('a coefficient of zero is found, and rows go to the model as they are', () => {
  const rows = steps.map((a) => ({ a, b: a % 1 }));
  const model = (row: (typeof rows)[0], [offset, rate]: number[]): number =>
    offset + row.b * Math.exp(rate * row.a);
  const y = rows.map((row) => model(row, [0, 0.3]));
  const [offset, rate] = nonlinearRegression([null, ...rows], [1, ...y], model, [1, 0], {
    skipMissing: true,
  }).coefficients;
  expect(Math.abs(offset) + Math.abs(rate - 0.3)).toBeLessThan(1e-12);
});

test.each<[string, number[], Model, number[]]>([
  ['undone by the others', steps.map((x, i) => x + noise[i]), (x, [a, b]) => a * b * x, [1, 2]],
  ['coefficients[1] has no smooth effect', steps, (x, [a]) => a * x, [2, 2]],
  ['runs off to infinity', steps, (x, [a, b]) => (a * x) / (b + x), [1, 1]],
  ['runs off to infinity', steps.map((x) => +(x > 0)), (x, [a]) => 1 - Math.exp(-a * x), [1]],
])('a search that fails says why: %s', (text, y, model, start) => {
  expect(() => nonlinearRegression(steps, y, model, start)).toThrow(StatisticsError);
  expect(() => nonlinearRegression(steps, y, model, start)).toThrow(text);
});

test('later changes to the result do not reach predict', () => {
  const fit = nonlinearRegression([1, 2], [3, 6], (x, b) => b[0] * x, [1]);
  fit.coefficients[0] = 0;
  expect(fit.predict(10)).toBeCloseTo(30, 12);
});

test('the covariance of a line is that of the textbook', () => {
  // With s² = 0.9, a mean x of 2.5 and sxx = 5.
  const { covariance } = nonlinearRegression([1, 2, 3, 4], [1, 3, 2, 4], (x, [a, b]) => a + b * x, [1, 1]);
  expectDigits(covariance.flat(), [1.35, -0.45, -0.45, 0.18], 7);
});

const logarithm: Model = (t, [a, c]) => a * Math.log(t + c);
const logarithms = [1, 2, 3, 4].map((t) => logarithm(t, [2, 3]));

test.each<[string, unknown[], (x: never, at: number[]) => number]>([
  ['x[0]', ['1', '2', '3', '4'], logarithm],
  ['x[0]', [1, 2, 3, 4].map((t) => new Decimal(t)), logarithm],
  ['x[1][0]', [[1], [null], [3], [4]], ([t]: number[], at) => logarithm(t, at)],
  ['x[2].t', [{ t: 1 }, { t: 2 }, { t: null }, { t: 4 }], ({ t }: { t: number }, at) => logarithm(t, at)],
  ['x[3].t', [{ t: 1 }, { t: 2 }, { t: 3 }, { t: '4' }], ({ t }: { t: number }, at) => logarithm(t, at)],
  ['changes its coefficients', [1, 2, 3, 4], (t, at) => logarithm(t, at.reverse())],
])('what the model would misread is refused: %s', (text, x, model) => {
  expect(() => nonlinearRegression(x as never[], logarithms, model, [1, 1])).toThrow(TypeError);
  expect(() => nonlinearRegression(x as never[], logarithms, model, [1, 1])).toThrow(text);
});

test('a row may hold gaps and text that the model does not compute with', () => {
  const rows = [1, 2, 3, 4].map((t) => ({ t, note: null, batch: '7' }));
  const model = ({ t, batch }: (typeof rows)[0], at: number[]) => (batch === '7' ? logarithm(t, at) : 0);
  expectDigits(nonlinearRegression(rows, logarithms, model, [1, 1]).coefficients, [2, 3], 7);
});

test('a minimum that is worse than a constant is refused', () => {
  expect(() => nonlinearRegression([1, 2, 3], [9, 8, 9], (x, [a]) => a * x, [1])).toThrow(
    'worse than a constant',
  );
});
