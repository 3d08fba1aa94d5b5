import fc from 'fast-check';
import Fraction from 'fraction.js';
import { describe, expect, test } from 'vitest';
import { CONTAINERS, datasets, sample } from '../../../testing/data.js';
import { mul, q, round } from '../../../testing/reference.js';
import { geometricMean, harmonicMean, mean } from './index.js';

const positive = (data: number[]): number[] => data.map((x) => Math.abs(x) || 1);

describe('geometricMean', () => {
  test('is the exact root rounded once', () => {
    fc.assert(
      fc.property(datasets(1, 65).map(positive), (data) => {
        const expected = round(data.map(q).reduce(mul), data.length);
        for (const contain of CONTAINERS) expect(geometricMean(contain(data))).toBe(expected);
        expect(geometricMean(data.map((x) => new Fraction(...q(x))))).toBe(expected);
      }),
    );
  });

  test.each(['skewed', 'wide', 'subnormal', 'huge'] as const)(
    'of repeated %s data is that of one copy',
    (shape) => {
      const data = positive(sample(shape, 7));
      expect(geometricMean(Array<number[]>(3000).fill(data).flat())).toBe(round(data.map(q).reduce(mul), 7));
    },
  );

  test('decides ties and near-ties', () => {
    expect(geometricMean([2n ** 53n + 1n, 2n ** 53n + 1n])).toBe(2 ** 53);
    expect(geometricMean([2n ** 53n + 3n])).toBe(2 ** 53 + 4);
    expect(geometricMean([10n ** 400n])).toBe(Infinity);
  });

  test('checks all of the data before a zero or a NaN decides', () => {
    expect(
      [
        [0, 2],
        [0, NaN],
        [2, Infinity],
        [0, Infinity],
      ].map(geometricMean),
    ).toEqual([0, NaN, Infinity, NaN]);
    expect(() => geometricMean([0, NaN, -1])).toThrow('geometricMean: data[2] is -1');
  });
});

test('both fall below a midpoint that the arithmetic mean is on', () => {
  // They miss it by about 2^-107, which only the exact paths can see. A tie would round up here.
  const data = Array.from({ length: 10_000 }, (_, i) => 1 + (1 + (i % 2)) * Number.EPSILON);
  expect(mean(data)).toBe(1 + 2 * Number.EPSILON);
  expect(geometricMean(data)).toBe(1 + Number.EPSILON);
  expect(harmonicMean(data)).toBe(1 + Number.EPSILON);
});
