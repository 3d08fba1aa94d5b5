import fc from 'fast-check';
import Fraction from 'fraction.js';
import { expect, test } from 'vitest';
import { CONTAINERS, datasets } from '../../../testing/data.js';
import { abs, average, deviations, type Q, q, round } from '../../../testing/reference.js';
import { meanAbsoluteDeviation } from './index.js';

const truthOf = (values: Q[]): number => round(average(deviations(values).map(abs)));

test('is the mean distance from the exact mean, rounded once', () => {
  fc.assert(
    fc.property(datasets(), (data) => {
      const want = truthOf(data.map(q));
      for (const contain of CONTAINERS) expect(meanAbsoluteDeviation(contain(data))).toBe(want);
    }),
  );
});

test('tells apart values that round to one double', () => {
  fc.assert(
    fc.property(fc.array(fc.bigInt(-99n, 99n), { minLength: 1 }), (offsets) => {
      const exact = offsets.map((k): Q => [10n ** 30n + k, 7n]);
      expect(meanAbsoluteDeviation(exact.map(([n, d]) => new Fraction(n, d)))).toBe(truthOf(exact));
    }),
  );
  expect(meanAbsoluteDeviation([2 ** 60, 2n ** 60n + 2n, 2n ** 60n - 5n])).toBe(8 / 3);
  expect([[1, Infinity], [1, NaN], [5]].map(meanAbsoluteDeviation)).toEqual([NaN, NaN, 0]);
});
