import fc from 'fast-check';
import Fraction from 'fraction.js';
import { expect, test } from 'vitest';
import { datasets } from '../../../testing/data.js';
import { average, q, round } from '../../../testing/reference.js';
import { StatisticsError, trimmedMean } from './index.js';

test('is the mean of what the decimal proportion leaves', () => {
  fc.assert(
    fc.property(datasets(), fc.nat(49), (data, percent) => {
      const cut = Math.floor((data.length * percent) / 100);
      const kept = [...data].sort((a, b) => a - b).slice(cut, data.length - cut);
      expect(trimmedMean(data, percent / 100)).toBe(round(average(kept.map(q))));
    }),
  );
  // 100 · 0.29 is just under 29 in doubles.
  expect(trimmedMean([...Array<number>(71).fill(0), ...Array<number>(29).fill(Infinity)], 0.29)).toBe(0);
  expect(
    trimmedMean(
      [9, 1, 2, 3].map((d) => new Fraction(1, d)),
      0.25,
    ),
  ).toEqual(new Fraction(5, 12));
  expect(trimmedMean([NaN, 1, 2, 3, 4], 0.2)).toBeNaN();
});

test('refuses a percentage, and no proportion', () => {
  for (const proportion of [10, 0.5, -0.1, NaN, new Fraction(1, 2)])
    expect(() => trimmedMean([1], proportion)).toThrow(StatisticsError);
  expect(() => trimmedMean([1], undefined as never)).toThrow(TypeError);
});
