import { Decimal } from 'decimal.js';
import fc from 'fast-check';
import Fraction from 'fraction.js';
import { describe, expect, expectTypeOf, test } from 'vitest';
import { datasets, pairedDatasets, sample } from '../../../testing/data.js';
import { average, compare, div, dot, mul, q, round, sub, total } from '../../../testing/reference.js';
import * as stats from './index.js';

type Statistic = (...args: unknown[]) => unknown;
const NAMES = ['Mean', 'Median', 'Mode', 'Quantiles', 'Variance', 'Pvariance', 'Stdev', 'Pstdev'];
const Short = Decimal.clone({ precision: 3 });

describe.each(NAMES)('weighted%s', (name) => {
  const weighted = Reflect.get(stats, `weighted${name}`) as Statistic;
  const plain = Reflect.get(stats, name.toLowerCase()) as Statistic;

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
      expect(() => weighted([1, 2], weights)).toThrow(stats.StatisticsError);
    }
    for (const weights of [undefined, 2, [2, '1']])
      expect(() => weighted([1, 2], weights)).toThrow(TypeError);
    expect(() => weighted(new Map([[1, 2]]), [2])).toThrow(TypeError);
  });
});

test('fractional weights are taken exactly', () => {
  fc.assert(
    fc.property(pairedDatasets(1, 256), ([data, signed]) => {
      const weights = signed.map((w) => Math.abs(w) || 1);
      const [x, w] = [data.map(q), weights.map(q)];
      const mean = div(dot(x, w), total(w));
      const squares = x.map((value) => mul(sub(value, mean), sub(value, mean)));
      expect(stats.weightedMean(data, weights)).toBe(round(mean));
      expect(stats.weightedPstdev(data, weights)).toBe(round(div(dot(squares, w), total(w)), 2));

      const half = div(total(w), q(2));
      const inOrder = Float64Array.from(new Set(data)).sort();
      const sides = Array.from(inOrder, (limit) =>
        compare(total(w.filter((_, i) => data[i] <= limit)), half),
      );
      const neighbours = [sides.findIndex((side) => side >= 0), sides.indexOf(1)].map((i) => q(inOrder[i]));
      expect(stats.weightedMedian(data, weights)).toBe(round(average(neighbours)));
    }),
  );
});

test('totals that round alike are still told apart', () => {
  expect(stats.weightedMode('abb', [1e17, 1e17, 1])).toBe('b');
  expect(stats.weightedMedian([1, 2, 3], [1e17, 1, 1e17])).toBe(2);
  expect(
    stats.weightedMedian([1, 2, 3], [new Decimal('0.1'), new Decimal('0.2'), new Decimal('0.3')]),
  ).toEqual(new Decimal(2.5));
  expect(stats.weightedQuantiles([1, 2, 3], [10n ** 30n, 1n, 10n ** 30n])).toEqual([1, 2, 3]);
});

test('quantiles need whole weights, and a sample variance more than one', () => {
  expect(() => stats.weightedQuantiles([1, 2], [1, 0.5])).toThrow('weights[1] is 0.5');
  expect(
    stats.weightedQuantiles(
      new Map([
        [1, 1],
        [4, 1],
      ]),
      { n: 2 },
    ),
  ).toEqual([2.5]);
  expect(() => stats.weightedVariance([1, 2], [0.5, 0.5])).toThrow(stats.StatisticsError);
});

test('result types follow the plain functions', () => {
  expectTypeOf(stats.weightedMean([new Fraction(1)], [2])).toEqualTypeOf<Fraction>();
  expectTypeOf(stats.weightedPstdev(new Map([[new Decimal(1), 2n]]))).toEqualTypeOf<Decimal>();
  expectTypeOf(stats.weightedQuantiles([1n], [2])).toEqualTypeOf<number[]>();
  expectTypeOf(stats.weightedMode(new Map([['a', 2]]))).toEqualTypeOf<string>();
  expectTypeOf([new Map([[1, 2]])].map(stats.weightedMean)).toEqualTypeOf<number[]>();
});

test('shares are refused as counts, and taken as reliability weights', () => {
  expect(() => stats.weightedVariance([1, 2, 3, 4], [0.1, 0.2, 0.3, 0.4])).toThrow("{ kind: 'reliability' }");
  expect(() => stats.weightedStdev([1, 2], [0, 3], { kind: 'reliability' })).toThrow('2 or more weights');
  fc.assert(
    fc.property(pairedDatasets(2, 256), ([data, signed]) => {
      const weights = signed.map((w) => Math.abs(w) || 1);
      const [x, w] = [data.map(q), weights.map(q)];
      const mean = div(dot(x, w), total(w));
      const squares = x.map((value) => mul(sub(value, mean), sub(value, mean)));
      const want = div(dot(squares, w), sub(total(w), div(dot(w, w), total(w))));
      expect(stats.weightedVariance(data, weights, { kind: 'reliability' })).toBe(round(want));
    }),
  );
});

test('weighted quantiles of shares split as the whole numbers that they print as', () => {
  const rows = fc.array(fc.tuple(fc.integer({ min: 0, max: 30 }), fc.nat(4)), {
    minLength: 1,
    maxLength: 40,
  });
  fc.assert(
    fc.property(rows, fc.constantFrom(1, 10, 1000), (pairs, divisor) => {
      const repeated = pairs.flatMap(([x, count]) => Array<number>(count).fill(x));
      fc.pre(repeated.length > 0);
      const [data, weights] = [pairs.map(([x]) => x), pairs.map(([, count]) => count / divisor)];
      for (const method of ['inverted_cdf', 'averaged_inverted_cdf'] as const) {
        expect(stats.weightedQuantile(data, weights, [0, 0.1, 0.25, 0.5, 0.6, 1], { method })).toEqual(
          stats.percentile(repeated, [0, 10, 25, 50, 60, 100], { method }),
        );
      }
      expect(stats.weightedMedian(data, weights)).toBe(stats.median(repeated));
    }),
    { numRuns: 400 },
  );
});

test("a Map is read by its entries, whatever its class's keys() does", () => {
  class Sorted extends Map<number, number> {
    override keys(): MapIterator<number> {
      return new Set([...super.keys()].sort()).values();
    }
  }
  expect(stats.weightedMean(new Sorted().set(5, 1).set(1, 3))).toBe(2);
});

test.each([
  'closest_observation',
  'interpolated_inverted_cdf',
  'hazen',
  'weibull',
  'linear',
  'median_unbiased',
  'normal_unbiased',
  'lower',
  'higher',
  'midpoint',
  'nearest',
] as const)("with whole weights, weightedQuantile's %s is that of the repeated data", (method) => {
  const shares = [0, 0.1, 0.25, 1 / 3, 0.5, 0.625, 0.9, 1];
  fc.assert(
    fc.property(datasets(2, 65), fc.integer(), (numbers, seed) => {
      const counts = sample('dice', numbers.length, seed).map((die, i) => (i === 1 ? die : die % 4));
      for (const data of [numbers, numbers.map((x) => new Short(x))] as stats.Numeric[][]) {
        const repeated = data.flatMap((x, i) => Array<stats.Numeric>(counts[i]).fill(x));
        expect(stats.weightedQuantile(data, counts, shares, { method })).toEqual(
          stats.quantile(repeated, shares, { method }),
        );
      }
    }),
    { numRuns: 15 },
  );
  expect(() => stats.weightedQuantile([1, 2], [1, 0.5], 0.5, { method })).toThrow('weights[1] is 0.5');
});

test('weightedQuantile counts beyond 2^53', () => {
  const weights = [10n ** 30n, 1n, 10n ** 30n + 1n];
  expect(stats.weightedQuantile([1, 2, 4], weights, 0.5, { method: 'linear' })).toBe(3);
});
