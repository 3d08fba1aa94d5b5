import type { Numeric } from '@stats/exact';
import { LazyRatio } from '@stats/exact/arithmetic';
import { asTestResult, pValueOf, type Tails } from '@stats/exact/inference';
import { measureLists, MOMENTS } from '@stats/exact/moments';
import { averageRanks } from '@stats/exact/order';
import { hasNaN, readAlternative, readOptions, refuseSurplus } from '@stats/exact/read';
import { beyondLimit, isExact, type RankTestOptions, type RankTestResult, readExact } from '../exact.js';
import { normalTails, riskOfSkew, skewnessOfRanks } from './approximation.js';
import { largestTies, tailsOfDeals } from './counting/deals.js';
import { readJoined } from './joined.js';

const CALLER = 'mannWhitneyTest';

/**
 * The Mann–Whitney U test, or Wilcoxon's rank-sum test: whether a value of one population tends to be greater than one of another.
 * It assumes independent values, of any distribution. Its statistic counts the pairs in which a's value is the greater, a tie as ½.
 * For paired data, use {@link signedRankTest}.
 *
 * For samples of m and n, the p-value is exact if m + n ≤ 50, if m · n ≤ 2,000 with a sample of at most 10, if all but 20 of the
 * values are equal, or if a sample has one value. Otherwise it is the normal approximation, corrected for ties and continuity. That is unsafe
 * for rare events in lopsided samples, which are counted up to m · n ≤ 10,000, as with `{ exact: true }`.
 *
 * @throws `StatisticsError` for an empty sample, or if the approximation is unsafe beyond that limit.
 * @example
 * mannWhitneyTest([1, 2, 2, 4], [2, 5, 6, 9]); // => { statistic: 2, pValue: 8 / 70, exact: true }
 */
export function mannWhitneyTest(
  a: Iterable<Numeric>,
  b: Iterable<Numeric>,
  options?: RankTestOptions | null,
): RankTestResult {
  refuseSurplus(CALLER, arguments, 3);
  if (Object.keys(options ?? {}).includes('paired'))
    throw new TypeError(
      `${CALLER}: unknown option "paired"; it is for independent samples, and signedRankTest for pairs`,
    );
  const given = readOptions(CALLER, options, ['alternative', 'exact']);
  const [alternative, asked] = [readAlternative(CALLER, given), readExact(CALLER, given)];
  const { values, m, n } = readJoined(CALLER, a, b);
  const isSmall = m + n <= 50 || (m * n <= 2000 && Math.min(m, n) <= 10) || Math.min(m, n) === 1;
  if (hasNaN(values.doubles)) return asTestResult({ statistic: NaN, pValue: NaN, exact: asked ?? isSmall });
  const ranks = averageRanks(values);
  const ties = largestTies(ranks);
  const exact = isExact(CALLER, asked, {
    isQuick: isSmall || m + n - ties.size <= 20,
    risk: m !== n && riskOfSkew((skewnessOfRanks(ranks) * (m - n)) / Math.sqrt(m * n * (m + n))),
    obstacle: beyondLimit("the product of the samples' sizes", m * n, 10_000),
    remedy:
      'use permutationTest(a, b, (a, b) => mannWhitneyTest(a, b, { exact: false }).statistic) or, for only two distinct values, fisherExactTest',
  });
  const { of } = LazyRatio;
  const u = measureLists(CALLER, MOMENTS, ['sum'], ranks.subarray(0, m)).sum.minus(
    of(m).times(of((m + 1) / 2)),
  );
  function approximately(): Tails {
    const { sxx } = measureLists(CALLER, MOMENTS, ['sxx'], ranks);
    const pairs = of(m).times(of(n));
    // The variance is that of a sum of m ranks that are drawn without replacement, so it allows for ties.
    return normalTails(u.minus(pairs.times(of(0.5))), pairs.times(sxx).over(of(m + n).times(of(m + n - 1))));
  }
  const tails = exact ? tailsOfDeals(ranks, m, ties) : approximately();
  return asTestResult({ statistic: u.nearest(), pValue: pValueOf(alternative, tails), exact });
}
