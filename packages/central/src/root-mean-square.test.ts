import fc from 'fast-check';
import Fraction from 'fraction.js';
import { expect, test } from 'vitest';
import { CONTAINERS, datasets } from '../../../testing/data.js';
import { average, pow, q, round } from '../../../testing/reference.js';
import { rootMeanSquare } from './index.js';

test('is the exact root rounded once', () => {
  fc.assert(
    fc.property(datasets(), (data) => {
      const want = round(average(data.map((x) => pow(q(x), 2))), 2);
      for (const contain of CONTAINERS) expect(rootMeanSquare(contain(data))).toBe(want);
    }),
  );
});

test('is a number for any type, and follows IEEE 754', () => {
  expect(rootMeanSquare([new Fraction(1, 10), new Fraction(-7, 10)])).toBe(0.5);
  expect([[1, -Infinity], [Infinity, -Infinity], [Infinity, NaN], [-0]].map(rootMeanSquare)).toEqual([
    Infinity,
    Infinity,
    NaN,
    0,
  ]);
});
