import { linearModel } from '@stats/bivariate';
import { Decimal } from 'decimal.js';
import { expect, test } from 'vitest';
import { sample } from '../../../testing/data.js';
import { exponentialRegression, logarithmicRegression, powerRegression } from './index.js';

const [x, y, weights] = [1, 2, 3].map((seed) => sample('skewed', 2000, seed));
const logs = (values: number[]): number[] => values.map(Math.log);

test.each([{}, { weights }])('each fit is the line of its logarithms (%#)', (options) => {
  const [ofY, ofBoth, ofX] = [
    [x, logs(y)],
    [logs(x), logs(y)],
    [logs(x), y],
  ].map(([a, b]) => linearModel(a, b, options));
  const { intercept, slope, rSquared } = ofY;
  expect(exponentialRegression(x, y, options)).toMatchObject({
    scale: Math.exp(intercept),
    rate: slope,
    base: Math.exp(slope),
    rSquared,
  });
  const power = powerRegression(x, y, options);
  expect(power).toMatchObject({ scale: Math.exp(ofBoth.intercept), exponent: ofBoth.slope });
  expect(power.correlation).toBeCloseTo(Math.sign(ofBoth.slope) * Math.sqrt(ofBoth.rSquared), 15);
  expect(logarithmicRegression(x, y, options)).toMatchObject({ intercept: ofX.intercept, slope: ofX.slope });
});

test('predict keeps its digits where the scale is out of range, for nanoseconds too', () => {
  const times = [0n, 1n, 2n].map((k) => 1_790_000_000_000_000_000n + 1000n * k);
  const { scale, predict } = exponentialRegression(times, [3, 6, 12]);
  expect(scale).toBe(0);
  expect(predict(times[0] + 3000n)).toBeCloseTo(24, 13);
});

test('a decimal has its own logarithm, next to 1 or beyond the doubles', () => {
  const rateOf = (second: string): number =>
    exponentialRegression([0, 1], [new Decimal(1), new Decimal(second)]).rate;
  expect(['1.000000000000000000000000000003', '2', '1e-1000'].map(rateOf)).toEqual([
    3e-30,
    Math.LN2,
    -2302.5850929940457,
  ]);
});

test('a value without a logarithm is named by its own row, unless that does not count', () => {
  const options = { skipMissing: true, weights: [1, 1, 0, 1, 1] };
  expect(() => exponentialRegression([1, null, 3, 4, 5], [1, 0, -1, 2, 0], options)).toThrow(
    /y\[4\] is 0.*nonlinearRegression/,
  );
  expect(() => powerRegression([1, -2], [1, 2])).toThrow('x[1] is -2');
});
