import { NormalDist } from '@stats/normal-dist';
import { Decimal } from 'decimal.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pairedDatasets } from '../../../../testing/data.js';
import { abs, compare, printed, type Q, q, sub } from '../../../../testing/reference.js';
import { type Alternative, mannWhitneyTest, signedRankTest } from '../index.js';

const alternatives = fc.constantFrom<Alternative>('two-sided', 'less', 'greater');
const tenths = (most: number) =>
  fc.array(
    fc.integer({ min: -6, max: 6 }).map((k) => k / 10),
    { minLength: 1, maxLength: most },
  );
const plainSum = (values: number[]): number => values.reduce((total, x) => total + x, 0);
const ranksOf = (values: Q[]): number[] =>
  values.map((x) => 0.5 + plainSum(values.map((y) => (compare(x, y) + 1) / 2)));
const subsets = (values: number[]): number[][] =>
  Array.from({ length: 2 ** values.length }, (_, mask) => values.filter((_, i) => mask & (1 << i)));

function sided(less: number, greater: number, alternative: Alternative): number {
  return { less, greater, 'two-sided': Math.min(2 * less, 2 * greater, 1) }[alternative];
}

/** Checks a test against every way that its sum of ranks could have come out. */
function expectTails(
  run: (options: object) => { pValue: number; exact: boolean },
  sums: number[],
  seen: number,
  alternative: Alternative,
): void {
  const share = (counts: (sum: number) => boolean): number => sums.filter(counts).length / sums.length;
  expect(run({ alternative })).toMatchObject({
    pValue: sided(
      share((sum) => sum <= seen),
      share((sum) => sum >= seen),
      alternative,
    ),
    exact: true,
  });
  const normal = new NormalDist(
    plainSum(sums) / sums.length,
    Math.sqrt(plainSum(sums.map((sum) => (sum - plainSum(sums) / sums.length) ** 2)) / sums.length),
  );
  const rough = run({ alternative, exact: false });
  expect(rough.exact).toBe(false);
  expect(rough.pValue).toBeCloseTo(sided(normal.cdf(seen + 0.5), normal.sf(seen - 0.5), alternative), 13);
}

test('the Mann–Whitney test is its enumeration, ties included', () => {
  fc.assert(
    fc.property(tenths(5), tenths(5), alternatives, (a, b, alternative) => {
      fc.pre(new Set([...a, ...b]).size > 1);
      const ranks = ranksOf([...a, ...b].map(q));
      const sums = subsets(ranks)
        .filter((subset) => subset.length === a.length)
        .map(plainSum);
      expectTails(
        (options) => mannWhitneyTest(a, b, options),
        sums,
        plainSum(ranks.slice(0, a.length)),
        alternative,
      );
      expect(mannWhitneyTest(a, b).statistic).toBe(
        plainSum(a.flatMap((x) => b.map((y) => (Math.sign(x - y) + 1) / 2))),
      );
    }),
  );
});

function signedRanksOf(a: number[], b: number[]): [ranks: number[], positiveSum: number] {
  const differences = a.map((x, i) => sub(printed(x), printed(b[i]))).filter(([numerator]) => numerator);
  const ranks = ranksOf(differences.map(abs));
  return [ranks, plainSum(ranks.filter((_, i) => differences[i][0] > 0n))];
}

test('so is the signed-rank test, on the decimals that the values print as', () => {
  fc.assert(
    fc.property(tenths(9), alternatives, (a, alternative) => {
      const b = a.map((_, i) => (i % 4) / 10);
      const [ranks, seen] = signedRanksOf(a, b);
      fc.pre(ranks.length > 0);
      expectTails(
        (options) => signedRankTest(a, b, options),
        subsets(ranks).map(plainSum),
        seen,
        alternative,
      );
    }),
  );
});

test('its statistic is right for any numbers, and for decimals', () => {
  fc.assert(
    fc.property(pairedDatasets(2, 70), ([a, b]) => {
      const [ranks, seen] = signedRanksOf(a, b);
      fc.pre(ranks.length > 0);
      expect(signedRankTest(a, b).statistic).toBe(seen);
      expect(
        signedRankTest(
          a.map((x) => new Decimal(x)),
          b,
        ),
      ).toEqual(signedRankTest(a, b));
    }),
  );
  // These differences round to one double.
  expect(signedRankTest([1e20, 2], [1, 1e20]).statistic).toBe(2);
  expect(signedRankTest([1.3, 0.9, 5], new Decimal('1.1'))).toEqual(signedRankTest([1.3, 0.9, 5], 1.1));
});

test('up to 50 ranks the p-value is exact, and beyond that it cannot be', () => {
  const run = (from: number, to: number): number[] => Array.from({ length: to - from }, (_, i) => from + i);
  expect(mannWhitneyTest(run(0, 25), run(25, 50))).toEqual({
    statistic: 0,
    pValue: 2 / 126_410_606_437_752,
    exact: true,
  });
  expect(signedRankTest(run(0, 51), 0)).toEqual({ statistic: 1275, pValue: 2 ** -49, exact: true });
  expect([mannWhitneyTest(run(0, 25), run(25, 51)).exact, signedRankTest(run(0, 52), 0).exact]).toEqual([
    false,
    false,
  ]);
  expect(() => signedRankTest(run(0, 52), 0, { exact: true })).toThrow('limit for an exact p-value is 50');
});

test('ranks order what doubles cannot tell apart, and an infinity', () => {
  expect(mannWhitneyTest([10n ** 20n + 1n, Infinity], [10n ** 20n, 10n ** 20n + 2n]).statistic).toBe(3);
  expect([mannWhitneyTest([1, NaN], [2]).pValue, signedRankTest([1, Infinity], 0).pValue]).toEqual([
    NaN,
    NaN,
  ]);
  expect(() => mannWhitneyTest([1, 1], [1])).toThrow('no spread');
});
