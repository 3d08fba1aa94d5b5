import type { Numeric } from '@stats/exact';
import { asTestResult } from '@stats/exact/inference';
import { rankValues } from '@stats/exact/order';
import { hasNaN, readOptions, refuseSurplus, wrongType } from '@stats/exact/read';
import { beyondLimit, isExact, type RankTestResult, readExact } from '../exact.js';
import { kolmogorovTail } from './approximation.js';
import { chanceOfGap } from './counting/paths.js';
import { readJoined } from './joined.js';

const CALLER = 'kolmogorovSmirnovTest';

/**
 * Options of {@link kolmogorovSmirnovTest}.
 *
 * @example
 * kolmogorovSmirnovTest([1, 2, 3], [4, 5, 6], { exact: false }).pValue; // ≈ 0.09956
 */
export interface KolmogorovSmirnovOptions {
  /**
   * Whether the p-value is to be exact, ties included. For samples of m and n, it is by default if m · n ≤ 10^6, and up to 10^8 if one
   * value is over 5% of all. True is refused beyond 10^8.
   */
  exact?: boolean | null | undefined;
}

/**
 * Kolmogorov and Smirnov's test of whether two samples have one distribution, whatever the difference might be. Its statistic is the greatest gap
 * between their two {@link ecdf}s. It assumes independent values. A p-value that is not exact is Kolmogorov's limit.
 *
 * @throws `StatisticsError` for an empty sample, or if ties make that limit unsafe and there are too many values to count.
 * @example
 * kolmogorovSmirnovTest([1, 2, 3], [4, 5, 6]).pValue; // => 0.1
 */
export function kolmogorovSmirnovTest(
  a: Iterable<Numeric>,
  b: Iterable<Numeric>,
  options?: KolmogorovSmirnovOptions | null,
): RankTestResult {
  if (typeof b === 'function' || typeof b === 'string' || 'cdf' in Object(b))
    throw wrongType(
      CALLER,
      'b',
      b,
      'this test is for two samples of data; to test one against a distribution, count it in bins for goodnessOfFitTest, or plot its normalScores',
    );
  refuseSurplus(CALLER, arguments, 3);
  const asked = readExact(CALLER, readOptions(CALLER, options, ['exact']));
  const { values, m, n } = readJoined(CALLER, a, b);
  const isQuick = m * n <= 1e6;
  if (hasNaN(values.doubles)) return asTestResult({ statistic: NaN, pValue: NaN, exact: asked ?? isQuick });
  const { gap, isEnd, mostTies } = greatestGap(rankValues(values, 'max'), m, n);
  const exact = isExact(CALLER, asked, {
    isQuick,
    risk: 20 * mostTies > m + n && 'one value is over 5% of the data',
    obstacle: beyondLimit("the product of the samples' sizes", m * n, 1e8),
    remedy:
      "use chiSquaredTest of the counts of each value, if there are few, or permutationTest(a, b, (a, b) => kolmogorovSmirnovTest(a, b, { exact: false }).statistic, { alternative: 'greater' })",
  });
  const statistic = gap / (m * n);
  const pValue = exact
    ? chanceOfGap(gap, m, n, isEnd)
    : kolmogorovTail(statistic * Math.sqrt((m * n) / (m + n)));
  return asTestResult({ statistic, pValue, exact });
}

/** The gap is in units of 1 / (m · n), so that it is whole. `isEnd[k]` says whether a run of ties ends with the kth of all the values. */
function greatestGap(
  lastRanks: Float64Array,
  m: number,
  n: number,
): { gap: number; isEnd: Uint8Array; mostTies: number } {
  const [fromA, isEnd] = [new Uint32Array(m + n + 1), new Uint8Array(m + n + 1)];
  for (let i = 0; i < m + n; i++) isEnd[lastRanks[i]] = 1;
  for (let i = 0; i < m; i++) fromA[lastRanks[i]]++;
  let [gap, mostTies] = [0, 0];
  for (let k = 1, i = 0, lastEnd = 0; k <= m + n; k++) {
    if (!isEnd[k]) continue;
    i += fromA[k];
    gap = Math.max(gap, Math.abs(i * n - (k - i) * m));
    mostTies = Math.max(mostTies, k - lastEnd);
    lastEnd = k;
  }
  return { gap, isEnd, mostTies };
}
