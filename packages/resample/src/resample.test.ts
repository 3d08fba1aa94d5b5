import { mean, median, quantile } from '@stats/central';
import { NormalDist } from '@stats/normal-dist';
import { Random } from '@stats/random';
import { stdev } from '@stats/spread';
import { Decimal } from 'decimal.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sample } from '../../../testing/data.js';
import * as resampling from './index.js';

const { bootstrapInterval, permutationTest, StatisticsError, twoSampleBootstrapInterval } = resampling;
const difference = (a: number[], b: number[]): number => mean(a) - mean(b);
const [a, b] = [sample('skewed', 12, 1), sample('skewed', 17, 2)];

test("a bootstrap follows the stream of choices, and Efron's formulas", () => {
  const random = new Random(3);
  const values = Array.from({ length: 500 }, () =>
    difference(random.choices(a, { k: 12 }), random.choices(b, { k: 17 })),
  );
  const intervalBy = (method: 'bca' | 'percentile'): number[] =>
    twoSampleBootstrapInterval(a, b, difference, { resamples: 500, seed: 3, level: 0.9, method });
  expect(intervalBy('percentile')).toEqual(quantile(values, [0.05, 0.95]));
  // For a mean, an item's influence is its deviation over the count.
  const influences = [...a.map((x) => (x - mean(a)) / 12), ...b.map((x) => (mean(b) - x) / 17)];
  const sumOf = (power: number): number => influences.reduce((sum, each) => sum + each ** power, 0);
  const normal = new NormalDist();
  const bias = normal.invCdf(mean(values.map((value) => value < difference(a, b))));
  [0.05, 0.95].forEach((share, end) => {
    const z = bias + normal.invCdf(share);
    const corrected = normal.cdf(bias + z / (1 - (z * sumOf(3)) / (6 * sumOf(2) ** 1.5)));
    expect(intervalBy('bca')[end]).toBeCloseTo(quantile(values, corrected), 10);
  });
});

test('the jackknife of long data leaves out 1,000 groups', () => {
  const lengths: number[] = [];
  bootstrapInterval(sample('gaussian', 2300), (x) => (lengths.push(x.length), mean(x)), {
    resamples: 100,
    seed: 1,
  });
  expect([2300, 2298, 2297].map((length) => lengths.filter((each) => each === length).length)).toEqual([
    101, 700, 300,
  ]);
});

test('a statistic gets new arrays and nothing else, so it may destroy them', () => {
  const destroying = (...samples: number[][]): number =>
    samples.map((each) => mean(each.splice(0))).reduce((x, y) => x - y);
  const options = { resamples: 100, seed: 1 };
  expect(bootstrapInterval(a, destroying, options)).toEqual(bootstrapInterval(a, mean, options));
  expect(twoSampleBootstrapInterval(a, b, destroying, options)).toEqual(
    twoSampleBootstrapInterval(a, b, difference, options),
  );
  for (const paired of [false, true])
    expect(permutationTest(a, b.slice(5), destroying, { ...options, paired })).toEqual(
      permutationTest(a, b.slice(5), difference, { ...options, paired }),
    );
});

test('an exact permutation test is the enumeration in whole numbers, so decimals tie', () => {
  const digits = fc.array(fc.nat(4), { minLength: 1, maxLength: 5 });
  const total = (values: number[]): number => values.reduce((sum, x) => sum + x, 0);
  fc.assert(
    fc.property(digits, digits, (first, second) => {
      const all = [...first, ...second];
      const subsets = Array.from({ length: 2 ** all.length }, (_, set) =>
        all.filter((_, i) => set & (1 << i)),
      ).filter((each) => each.length === first.length);
      const [x, y] = [first, second].map((values) => values.map((k) => 1 + k / 10));
      expect(permutationTest(x, y, difference, { alternative: 'less' })).toMatchObject({
        pValue: subsets.filter((each) => total(each) <= total(first)).length / subsets.length,
        exact: true,
      });
    }),
  );
});

test.each([
  [[0, -2e-9, -3, 7, -9], 3 / 5],
  [[0, -4e-9, -3, 7, -9], 2 / 5],
  [[0, -2e-9, 1, -5, 7, 9], 5 / 6],
  [[0, -4e-9, 1, -5, 7, 9], 4 / 6],
])('a tie is judged by the median size of %j', (values, pValue) => {
  // Each deal gives the first sample another one of the values.
  const [first, ...rest] = values;
  expect(permutationTest([first], rest, ([x]) => x, { alternative: 'greater' }).pValue).toBe(pValue);
});

test('a drawn permutation test follows the stream, and counts the data once more', () => {
  const [random, items] = [new Random(3), [...a, ...b]];
  const values = Array.from({ length: 199 }, () =>
    difference(random.shuffle(items).slice(0, 12), items.slice(12)),
  );
  expect(permutationTest(a, b, difference, { resamples: 199, seed: 3, alternative: 'greater' })).toEqual({
    statistic: difference(a, b),
    pValue: (1 + values.filter((value) => value >= difference(a, b)).length) / 200,
    exact: false,
  });
});

test('NaN for the data gives NaN, and equal statistics give that value', () => {
  expect([bootstrapInterval([1, NaN], mean), bootstrapInterval([4, 4], median)]).toEqual([
    [NaN, NaN],
    [4, 4],
  ]);
  expect(permutationTest([NaN], [1], difference)).toEqual({ statistic: NaN, pValue: NaN, exact: true });
});

test('an error on a resample keeps its cause', () => {
  const cause = new Error('no');
  const failing = (x: number[]): number => {
    if (x[0] !== a[0]) throw cause;
    return 1;
  };
  expect(() => bootstrapInterval(a, failing, { seed: 1 })).toThrow(
    expect.objectContaining({ cause, message: expect.stringContaining('on a resample') as string }) as Error,
  );
});

const loose = resampling as unknown as Record<string, (...args: unknown[]) => unknown>;

test.each<[string, unknown[], ErrorConstructor | typeof StatisticsError, string]>([
  ['bootstrapInterval', [a, mean, 1000], TypeError, '{ resamples: 1000 }'],
  ['bootstrapInterval', [a, mean, 0.9], TypeError, 'level: 0.9,'],
  ['bootstrapInterval', [a, mean, { alpha: 0.1 }], TypeError, 'level: 0.9,'],
  ['bootstrapInterval', [a, mean, { iterations: 80 }], TypeError, 'level: 0.95,'],
  ['bootstrapInterval', [a, b, difference], TypeError, 'twoSampleBootstrapInterval'],
  ['bootstrapInterval', [a, 'mean'], TypeError, 'pass a function'],
  ['bootstrapInterval', [a, () => [1, 2]], TypeError, 'a call for each entry'],
  ['bootstrapInterval', [a, () => new Decimal(1)], TypeError, 'Number(result)'],
  ['bootstrapInterval', [a, () => Promise.resolve(1)], TypeError, 'not a promise'],
  ['bootstrapInterval', [[4], mean], StatisticsError, 'needs 2'],
  [
    'bootstrapInterval',
    [[1, 2], stdev],
    StatisticsError,
    "leaves an item out; pass { method: 'percentile' }",
  ],
  [
    'bootstrapInterval',
    [sample('gaussian', 50), (x: number[]) => new Set(x).size],
    StatisticsError,
    "'percentile'",
  ],
  ['bootstrapInterval', [[0, 1], (x: number[]) => x[0] / mean(x)], StatisticsError, 'NaN for a resample'],
  ['permutationTest', [a, b], TypeError, '(a, b) => mean(a) - mean(b)'],
  ['permutationTest', [a, b, difference, { paired: true }], StatisticsError, 'same length'],
  ['permutationTest', [a, [], difference], StatisticsError, 'needs 1'],
])('%s is refused (%#)', (name, args, type, text) => {
  expect(() => loose[name](...args)).toThrow(type);
  expect(() => loose[name](...args)).toThrow(text);
});
