import { StatisticsError } from '@stats/exact';
import { Decimal } from 'decimal.js';
import fc from 'fast-check';
import Fraction from 'fraction.js';
import { expect, test } from 'vitest';
import { datasets, sample } from './data.js';

type Statistic = (...args: unknown[]) => unknown;

/** Decimals of so few digits that most results are rounded. */
export const Short = Decimal.clone({ precision: 3 });

/** The tests that every weighted function passes, given its plain relative. */
export function testFrequencyWeights(weightedForm: unknown, plainForm: unknown): void {
  const [weighted, plain] = [weightedForm, plainForm] as Statistic[];

  function expectLikeRepeated(data: unknown[], seed: number): void {
    const counts = sample('dice', data.length, seed).map((die, i) => (i === 1 ? die + 1 : die % 4));
    const expected = plain(data.flatMap((x, i) => Array<unknown>(counts[i]).fill(x)));
    expect(weighted(data, counts)).toEqual(expected);
    expect(weighted(data.values(), counts.map(BigInt))).toEqual(expected);
  }

  test('with whole weights is the result for the repeated data', () => {
    fc.assert(fc.property(datasets(2, 2049), fc.integer(), expectLikeRepeated));
  });

  test('is so for fractions and decimals too', () => {
    fc.assert(
      fc.property(
        fc.array(fc.integer({ min: 12_000, max: 12_009 }), { minLength: 2 }),
        fc.integer(),
        (digits, seed) => {
          expectLikeRepeated(
            digits.map((k) => new Fraction(k, 7)),
            seed,
          );
          expectLikeRepeated(
            digits.map((k) => new Short(`${k}e-2`)),
            seed,
          );
        },
      ),
    );
  });

  test('takes a Map, through map too, and leaves out what has no weight', () => {
    const map = new Map([
      [NaN, 0],
      [1, 2],
      [Infinity, 0],
      [5, 3],
    ]);
    expect([map, map].map(weighted)).toEqual(Array(2).fill(plain([1, 1, 5, 5, 5])));
    expect(weighted([1, NaN], [1, 2])).toEqual(plain([1, NaN, NaN]));
  });

  test('refuses bad weights', () => {
    for (const weights of [[2, -1], [2, NaN], [2, Infinity], [0, 0], [2], [2, 2, 2], [2, new Fraction(-1)]]) {
      expect(() => weighted([1, 2], weights)).toThrow(StatisticsError);
    }
    for (const weights of [undefined, 2, [2, '1']])
      expect(() => weighted([1, 2], weights)).toThrow(TypeError);
    expect(() => weighted(new Map([[1, 2]]), [2])).toThrow(TypeError);
  });
}
