import { correlation } from '@stats/bivariate';
import { mean, median, quantile } from '@stats/central';
import { NormalDist } from '@stats/normal-dist';
import { Random } from '@stats/random';
import { stdev } from '@stats/spread';
import { StudentT } from '@stats/student-t';
import { Decimal } from 'decimal.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sample } from '../../../testing/data.js';
import * as resampling from './index.js';

const { bootstrapInterval, permutationTest, StatisticsError, twoSampleBootstrapInterval } = resampling;
const difference = (a: number[], b: number[]): number => mean(a) - mean(b);
const distance = (a: number[], b: number[]): number => Math.abs(difference(a, b));
const [a, b] = [sample('skewed', 12, 1), sample('skewed', 17, 2)];

test("a bootstrap follows the stream of choices, and Efron's formulas", () => {
  const random = new Random(3);
  const values = Array.from({ length: 500 }, () =>
    difference(random.choices(a, { k: 12 }), random.choices(b, { k: 17 })),
  );
  const intervalBy = (method?: 'bca' | 'percentile'): number[] =>
    twoSampleBootstrapInterval(a, b, difference, { resamples: 500, seed: 3, level: 0.9, method });
  expect(intervalBy('percentile')).toEqual(quantile(values, [0.05, 0.95]));
  // For a mean, an item's influence is its deviation over the count.
  const influences = [...a.map((x) => (x - mean(a)) / 12), ...b.map((x) => (mean(b) - x) / 17)];
  const sumOf = (power: number): number => influences.reduce((sum, each) => sum + each ** power, 0);
  const normal = new NormalDist();
  const bias = normal.invCdf(mean(values.map((value) => value < difference(a, b))));
  const corrected = (z: number): number =>
    quantile(values, normal.cdf(bias + (bias + z) / (1 - ((bias + z) * sumOf(3)) / (6 * sumOf(2) ** 1.5))));
  [0.05, 0.95].forEach((share, end) => {
    expect(intervalBy('bca')[end]).toBeCloseTo(corrected(normal.invCdf(share)), 10);
    const z = Math.sqrt(12 / 11) * new StudentT(11).invCdf(share);
    const outer = (end ? Math.max : Math.min)(corrected(z), quantile(values, normal.cdf(z)));
    expect(intervalBy()[end]).toBeCloseTo(outer, 10);
  });
});

test('a few resamples without a statistic are left out', () => {
  const rows = [
    [1, 2.5],
    [2, 2.1],
    [3, 4.4],
    [4, 4.9],
    [5, 7.2],
  ];
  const r = (pairs: number[][]): number =>
    correlation(
      pairs.map(([x]) => x),
      pairs.map(([, y]) => y),
    );
  const random = new Random(3);
  const varied = Array.from({ length: 9999 }, () => random.choices(rows, { k: 5 })).filter(
    (each) => new Set(each).size > 1,
  );
  expect(varied.length).toBeLessThan(9999);
  expect(bootstrapInterval(rows, r, { seed: 3, method: 'percentile' })).toEqual(
    quantile(varied.map(r), [0.025, 0.975]),
  );
});

test('a distance takes the alternative that is stated, and a difference that is 0 needs none', () => {
  const [x, y] = [
    [1, 5, 6],
    [2, 3, 7],
  ];
  expect(permutationTest(x, y, distance, { alternative: 'greater' }).pValue).toBe(1);
  expect(permutationTest(x, y, difference).pValue).toBe(1);
  expect(permutationTest([2, 2], [2, 2], distance).pValue).toBe(1);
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
  expect(permutationTest([first], rest, (...[[x]]) => x, { alternative: 'greater' }).pValue).toBe(pValue);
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
  expect([
    bootstrapInterval([1, NaN], mean),
    bootstrapInterval([3, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4], median, { seed: 1 }),
  ]).toEqual([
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
  ['bootstrapInterval', [[1, 2, 4, 8], stdev], StatisticsError, 'needs 5 or more'],
  ['bootstrapInterval', [[0, 0, 0, 0, 0], mean], StatisticsError, 'one value repeated'],
  [
    'bootstrapInterval',
    [a.map(() => [1, 2]), (rows: number[][]) => rows[0][1]],
    StatisticsError,
    'one value repeated',
  ],
  ['bootstrapInterval', [b, (x: number[]) => Math.max(...x)], StatisticsError, 'quantileInterval'],
  ['bootstrapInterval', [b, (x: number[]) => -Math.max(...x)], StatisticsError, 'quantileInterval'],
  [
    'bootstrapInterval',
    [sample('gaussian', 50), (x: number[]) => new Set(x).size, { method: 'percentile' }],
    StatisticsError,
    'lower for every resample',
  ],
  [
    'bootstrapInterval',
    [[0, 0, 0, 0, 1], (x: number[]) => x[0] / mean(x)],
    StatisticsError,
    'NaN for a resample, and not for the data; over 2%',
  ],
  ['twoSampleBootstrapInterval', [b, b, correlation, { seed: 1 }], StatisticsError, 'pairs go in as rows'],
  ['twoSampleBootstrapInterval', [a, b, mean], TypeError, '(a, b) => f(a) - f(b)'],
  ['permutationTest', [a, b, median], TypeError, '(a, b) => f(a) - f(b)'],
  ['permutationTest', [a, b, distance], StatisticsError, "{ alternative: 'greater' }"],
  [
    'permutationTest',
    [[1, 2], [4, 9], distance, { paired: true }],
    StatisticsError,
    "{ alternative: 'greater' }",
  ],
  ['permutationTest', [a, b], TypeError, '(a, b) => mean(a) - mean(b)'],
  ['permutationTest', [a, b, difference, { paired: true }], StatisticsError, 'same length'],
  ['permutationTest', [a, [], difference], StatisticsError, 'needs 1'],
])('%s is refused (%#)', (name, args, type, text) => {
  expect(() => loose[name](...args)).toThrow(type);
  expect(() => loose[name](...args)).toThrow(text);
});
