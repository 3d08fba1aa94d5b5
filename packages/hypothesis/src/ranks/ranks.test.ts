import { NormalDist } from '@stats/normal-dist';
import { Decimal } from 'decimal.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pairedDatasets } from '../../../../testing/data.js';
import { abs, compare, printed, type Q, q, round, sub } from '../../../../testing/reference.js';
import { fisherExactTest } from '../counts/fisher-exact-test.js';
import { type Alternative, correlationTest, mannWhitneyTest, signedRankTest } from '../index.js';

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

const run = (from: number, to: number): number[] => Array.from({ length: to - from }, (_, i) => from + i);
const zeros = (count: number): number[] => Array<number>(count).fill(0);

test('a difference that is no short decimal is ranked among those that are', () => {
  const awkward = fc.constantFrom(
    0,
    1e-20,
    0.1,
    0.2,
    0.3,
    0.1 + 0.2,
    0.6,
    3,
    1e15,
    1.7e308,
    -1.7e308,
    -1.6e308,
  );
  fc.assert(
    fc.property(
      fc.array(fc.tuple(awkward, awkward), { minLength: 1, maxLength: 40, size: 'max' }),
      (pairs) => {
        const [a, b] = [0, 1].map((side) => pairs.map((pair) => pair[side]));
        expect(signedRankTest(a, b).statistic).toBe(signedRanksOf(a, b)[1]);
      },
    ),
  );
});

/** The tails of a's sum of ranks, from the number of ways to take so many of each group of ties. */
function tailsByGroups(a: number[], b: number[]): [less: number, greater: number] {
  const all = [...a, ...b].sort((x, y) => x - y);
  const doubledRank = (x: number): number => all.indexOf(x) + all.lastIndexOf(x);
  const choose = (n: number, k: number): bigint =>
    k ? (choose(n, k - 1) * BigInt(n - k + 1)) / BigInt(k) : 1n;
  let ways = [new Map([[0, 1n]]), ...a.map(() => new Map<number, bigint>())];
  for (const x of new Set(all)) {
    const [size, rank] = [all.filter((y) => y === x).length, doubledRank(x)];
    const next = ways.map(() => new Map<number, bigint>());
    for (let taken = 0; taken <= Math.min(size, a.length); taken++) {
      const times = choose(size, taken);
      for (let k = taken; k <= a.length; k++)
        for (const [sum, count] of ways[k - taken])
          next[k].set(sum + taken * rank, (next[k].get(sum + taken * rank) ?? 0n) + count * times);
    }
    ways = next;
  }
  const seen = plainSum(a.map(doubledRank));
  const share = (side: number): number => {
    const part = [...ways[a.length]].reduce(
      (total, [sum, count]) => total + (side * (sum - seen) >= 0 ? count : 0n),
      0n,
    );
    return round([part, choose(all.length, a.length)]);
  };
  return [share(-1), share(1)];
}

test('beside many ties, the Mann–Whitney test is still exact', () => {
  const few = fc.array(fc.integer({ min: -3, max: 3 }), { maxLength: 5 });
  const sample = fc
    .tuple(few, fc.integer({ min: 1, max: 60 }))
    .map(([values, count]) => [...values, ...zeros(count)]);
  fc.assert(
    fc.property(sample, sample, (a, b) => {
      const tails = (['less', 'greater'] as const).map(
        (alternative) => mannWhitneyTest(a, b, { alternative }).pValue,
      );
      expect(tails).toEqual(tailsByGroups(a, b));
    }),
  );
  expect(mannWhitneyTest([...zeros(996), 1, 1, 1, 1], zeros(1000)).pValue).toBeCloseTo(0.124625, 6);
  expect(mannWhitneyTest(zeros(45), [...zeros(5), 1]).pValue).toBe(12 / 51);
});

test('counts beyond 2^53 leave a p-value within 1e-12', () => {
  const [a, b] = [run(0, 40).map((i) => (i * i) % 7), run(0, 45).map((i) => (i * i * i) % 9)];
  const { pValue } = mannWhitneyTest(a, b, { exact: true, alternative: 'less' });
  expect(Math.abs(pValue / tailsByGroups(a, b)[0] - 1)).toBeLessThan(1e-12);
});

test('a ranked correlation is tested by all of its pairings, ties included', () => {
  const orders = (items: number[]): number[][] =>
    items.length
      ? items.flatMap((item, i) => orders(items.filter((_, j) => j !== i)).map((rest) => [item, ...rest]))
      : [[]];
  const die = fc.integer({ min: 1, max: 6 });
  fc.assert(
    fc.property(
      fc.array(fc.tuple(die, die), { minLength: 3, maxLength: 6 }),
      alternatives,
      (pairs, alternative) => {
        const [x, y] = [0, 1].map((side) => pairs.map((pair) => pair[side]));
        fc.pre(new Set(x).size > 1 && new Set(y).size > 1);
        const [first, second] = [x, y].map((values) => ranksOf(values.map(q)));
        const sums = orders(second).map((order) => plainSum(order.map((rank, i) => rank * first[i])));
        const share = (side: number): number =>
          sums.filter((sum) => side * (sum - sums[0]) >= 0).length / sums.length;
        expect(correlationTest(x, y, { method: 'ranked', alternative })).toMatchObject({
          pValue: sided(share(-1), share(1), alternative),
          exact: true,
        });
      },
    ),
  );
});

const ofSizes = {
  deals: (m: number, n: number, options?: object) => mannWhitneyTest(run(0, m), run(m, m + n), options),
  others: (m: number, n: number, options?: object) => mannWhitneyTest(run(1, m + 1), zeros(n), options),
  signs: (m: number, _: number, options?: object) => signedRankTest(run(0, m + 1), 0, options),
  pairings: (m: number, _: number, options?: object) =>
    correlationTest(run(0, m), run(0, m), { method: 'ranked', ...options }),
};

test.each<[keyof typeof ofSizes, number, number]>([
  ['deals', 25, 25],
  ['deals', 10, 200],
  ['deals', 1000, 2],
  ['others', 20, 100],
  ['signs', 50, 0],
  ['pairings', 9, 0],
])('%s of %i and %i are the most that are counted unasked', (name, m, n) => {
  expect([m, m + 1].map((size) => ofSizes[name](size, n).exact)).toEqual([true, false]);
  expect(ofSizes[name](m, n, { exact: true })).toEqual(ofSizes[name](m, n));
  expect(ofSizes[name](m, n, { exact: false }).exact).toBe(false);
});

test.each<[keyof typeof ofSizes, number, number, number]>([
  ['deals', 100, 100, 2 / 9.054851465610328e58],
  ['deals', 5000, 2, 4 / (5002 * 5001)],
  ['signs', 500, 0, 2 ** -499],
  ['pairings', 12, 0, 2 / 479_001_600],
])('%s of %i and %i are the most that are counted on request', (name, m, n, pValue) => {
  expect(ofSizes[name](m, n, { exact: true }).pValue / pValue).toBeCloseTo(1, 12);
  expect(() => ofSizes[name](m + 1, n, { exact: true })).toThrow(
    /limit for an exact p-value.*permutationTest/,
  );
});

test('values that are all equal have a p-value of 1', () => {
  expect(mannWhitneyTest(zeros(200), zeros(300))).toEqual({ statistic: 30_000, pValue: 1, exact: true });
  expect(mannWhitneyTest([1, 1], [1], { exact: false })).toEqual({ statistic: 1, pValue: 1, exact: false });
  expect(signedRankTest([1, 2], [1, 2])).toEqual({ statistic: 0, pValue: 1, exact: true });
});

test('ranks order what doubles cannot tell apart, and an infinity', () => {
  expect(mannWhitneyTest([10n ** 20n + 1n, Infinity], [10n ** 20n, 10n ** 20n + 2n]).statistic).toBe(3);
  expect([mannWhitneyTest([1, NaN], [2]).pValue, signedRankTest([1, Infinity], 0).pValue]).toEqual([
    NaN,
    NaN,
  ]);
});

test('one value against any number is counted', () => {
  expect(mannWhitneyTest([4.5], run(0, 99_999), { alternative: 'less' })).toEqual({
    statistic: 5,
    pValue: 6e-5,
    exact: true,
  });
});

test('rare events in lopsided samples are counted, or refused', () => {
  const events = (count: number, size: number): number[] => run(0, size).map((i) => +(i < count));
  const fisher = fisherExactTest(
    [
      [1, 10],
      [20, 880],
    ],
    { alternative: 'greater' },
  ).pValue;
  const { pValue, exact } = mannWhitneyTest(events(1, 11), events(20, 900), { alternative: 'greater' });
  expect([exact, Math.abs(pValue / fisher - 1) < 1e-12]).toEqual([true, true]);
  expect(() => mannWhitneyTest(events(1, 10), events(20, 3000))).toThrow(/unsafe.*permutationTest/);
  const ranked = (x: number[]) => correlationTest(x, x, { method: 'ranked' });
  expect(ranked(events(1, 10))).toMatchObject({ pValue: 0.2, exact: true });
  expect(() => ranked(events(1, 13))).toThrow(/unsafe.*fisherExactTest/);
});
