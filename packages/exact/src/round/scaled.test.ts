import { expect, test } from 'vitest';
import { scaleRounded } from './scaled.js';

test.each([
  [1.5, 10, 1536],
  [1.5, 1023, 1.5 * 2 ** 1023],
  [1.5, 1024, Infinity],
  [2 ** 100, -1100, 2 ** -1000],
  [1.25, -1074, 5e-324],
  [-0.25, -1074, -0],
  [1, -3000, 0],
])('%d · 2^%i is %d', (rounded, exponent, want) => {
  expect(scaleRounded(rounded, exponent)).toBe(want);
});

test.each([0.5, 1.5, -2.5])('%d of the least double may have been rounded to that midpoint', (units) => {
  expect(scaleRounded(units, -1074)).toBeNaN();
});
