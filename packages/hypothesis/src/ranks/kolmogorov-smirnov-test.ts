import type { Numeric } from '@stats/exact';
import { asTestResult, hasNaN, rankValues, readOptions, refuseSurplus, wrongType } from '@stats/exact/core';
import { kolmogorovTail } from './approximation.js';
import { chanceOfGap } from './counting/paths.js';
import { readJoined } from './joined.js';
import { isExact, type RankTestResult, readExact } from './options.js';

const CALLER = 'kolmogorovSmirnovTest';

/**
 * Options of {@link kolmogorovSmirnovTest}.
 *
 * @example
 * kolmogorovSmirnovTest([1, 2, 3], [4, 5, 6], { exact: false }).pValue; // ≈ 0.09956
 */
export interface KolmogorovSmirnovOptions {
  /** Whether the p-value is to be exact, ties included. For samples of m and n, it is by default if m · n ≤ 10^6. True is refused beyond 10^8. */
  exact?: boolean | null | undefined;
}

/**
 * Kolmogorov and Smirnov's test of whether two samples have one distribution, whatever the difference might be. Its statistic is the greatest gap
 * between their two {@link ecdf}s. It assumes independent values. A p-value that is not exact is Kolmogorov's limit, which with many ties is too high.
 *
 * @throws `StatisticsError` for an empty sample.
 * @example
 * kolmogorovSmirnovTest([1, 2, 3], [4, 5, 6]).pValue; // ≈ 0.100000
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
  const exact = isExact(CALLER, asked, {
    isQuick,
    measure: "the product of the samples' sizes",
    size: m * n,
    limit: 1e8,
  });
  const { gap, isEnd } = greatestGap(rankValues(values, 'max'), m, n);
  const statistic = gap / (m * n);
  const pValue = exact
    ? chanceOfGap(gap, m, n, isEnd)
    : kolmogorovTail(statistic * Math.sqrt((m * n) / (m + n)));
  return asTestResult({ statistic, pValue, exact });
}

/** The gap is in units of 1 / (m · n), so that it is whole. `isEnd[k]` says whether a run of ties ends with the kth of all the values. */
function greatestGap(lastRanks: Float64Array, m: number, n: number): { gap: number; isEnd: Uint8Array } {
  const [fromA, isEnd] = [new Uint32Array(m + n + 1), new Uint8Array(m + n + 1)];
  for (let i = 0; i < m + n; i++) isEnd[lastRanks[i]] = 1;
  for (let i = 0; i < m; i++) fromA[lastRanks[i]]++;
  let gap = 0;
  for (let k = 1, i = 0; k <= m + n; k++) {
    i += fromA[k];
    if (isEnd[k]) gap = Math.max(gap, Math.abs(i * n - (k - i) * m));
  }
  return { gap, isEnd };
}
