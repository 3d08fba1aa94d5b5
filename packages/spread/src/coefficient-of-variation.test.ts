import fc from 'fast-check';
import Fraction from 'fraction.js';
import { expect, test } from 'vitest';
import { CONTAINERS, datasets } from '../../../testing/data.js';
import { abs, average, deviations, div, dot, mul, q, round } from '../../../testing/reference.js';
import { coefficientOfVariation, StatisticsError } from './index.js';

test('is the exact ratio rounded once, with the sign of the mean', () => {
  fc.assert(
    fc.property(datasets(2), (data) => {
      const mean = average(data.map(q));
      const d = deviations(data.map(q));
      for (const contain of CONTAINERS) {
        const call = (): number => coefficientOfVariation(contain(data));
        if (mean[0] === 0n) expect(call).toThrow(StatisticsError);
        else expect(call()).toBe(round(div(div(dot(d, d), q(d.length - 1)), mul(mean, abs(mean))), 2));
      }
    }),
  );
});

test('is a number for any type, and NaN with an infinity', () => {
  expect(coefficientOfVariation([-6, -8, -10].map((k) => new Fraction(k, 7)))).toBe(-0.25);
  expect(coefficientOfVariation([1, Infinity])).toBeNaN();
  expect(() => coefficientOfVariation([0, 0])).toThrow('the mean is zero');
});
