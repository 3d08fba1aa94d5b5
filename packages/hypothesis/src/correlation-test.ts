import type { Numeric } from '@stats/exact';
import { LazyRatio } from '@stats/exact/arithmetic';
import { pValueOf } from '@stats/exact/inference';
import { CO_MOMENTS, measure } from '@stats/exact/moments';
import { readRanks } from '@stats/exact/order';
import {
  columnsOf,
  gapRemedy,
  readAlternative,
  readChoice,
  readOptions,
  refuseSurplus,
  requireCount,
} from '@stats/exact/read';
import { beyondLimit, isExact, readExact } from './exact.js';
import { noSpread } from './no-spread.js';
import { riskOfSkew, skewnessOfRanks } from './ranks/approximation.js';
import { tailsOfPairings } from './ranks/counting/pairings.js';
import { tResult, type TTestResult } from './results/t.js';
import { scoreOf } from './score.js';
import type { TestOptions } from './test.js';

const CALLER = 'correlationTest';

/**
 * Options of {@link correlationTest}.
 *
 * @example
 * correlationTest([1, 2, 3, 4], [1, 8, 27, 64], { method: 'ranked' }).correlation; // => 1
 */
export interface CorrelationTestOptions extends TestOptions {
  /** `'linear'` (the default) is for Pearson's r. `'ranked'` is for Spearman's ρ. */
  method?: 'linear' | 'ranked' | null | undefined;
  /**
   * Only for `'ranked'`: whether the p-value is to be exact, ties included, and not from Student's t. By default it is for up to
   * 9 pairs, and for up to 12 if rare events make t unsafe. True is refused beyond 12.
   */
  exact?: boolean | null | undefined;
}

/**
 * The result of {@link correlationTest}. Its statistic is t, with two degrees of freedom fewer than there are pairs. It is infinite for a perfect correlation.
 *
 * @example
 * const result: CorrelationTestResult = correlationTest([1, 2, 3], [6, 4, 2]);
 * result; // => { statistic: -Infinity, degreesOfFreedom: 1, pValue: 0, correlation: -1 }
 */
export interface CorrelationTestResult extends TTestResult {
  /** What {@link correlation} gives. */
  correlation: number;
  /** Only for `'ranked'`: whether the p-value is exact, and not from Student's t. */
  exact?: boolean;
}

/**
 * The t test of whether two variables are uncorrelated. It assumes independent pairs and, unless they are ranked, roughly
 * normal scatter about a line. `'greater'` looks for a positive correlation.
 *
 * @throws `StatisticsError` for unequal lengths, fewer than three pairs, or a constant input; for over 12 ranked pairs, if so many
 * values of both x and y are equal that Student's t is unsafe, unless `exact` is false.
 * @example
 * correlationTest([1, 2, 3, 4], [1, 3, 2, 4]).pValue; // ≈ 0.2
 */
export function correlationTest(
  x: Iterable<Numeric>,
  y: Iterable<Numeric>,
  options?: CorrelationTestOptions | null,
): CorrelationTestResult {
  refuseSurplus(CALLER, arguments, 3);
  const given = readOptions(CALLER, options, ['alternative', 'method', 'exact'], gapRemedy(['x', 'y']));
  const alternative = readAlternative(CALLER, given);
  const isRanked = readChoice(CALLER, 'method', given.method ?? 'linear', { linear: false, ranked: true });
  const asked = readExact(CALLER, given);
  if (asked !== undefined && !isRanked)
    throw new TypeError(`${CALLER}: the option "exact" is only for { method: 'ranked' }`);
  const columns = columnsOf(CALLER, ['x', 'y']);
  const ranks = isRanked ? [readRanks(columns[0], x), readRanks(columns[1], y)] : undefined;
  const { count, sxx, syy, sxy } = measure(
    CO_MOMENTS,
    ['sxx', 'syy', 'sxy'],
    ranks ? columnsOf(CALLER, ['x', 'y']) : columns,
    ranks ?? [x, y],
  );
  requireCount(CALLER, count, 3);
  const spreads = sxx.times(syy);
  if (spreads.isZero()) throw noSpread(CALLER, `${sxx.isZero() ? 'x' : 'y'} is constant`);
  // t = r · √(df / (1 − r²)), with r = Sxy / √(Sxx · Syy).
  const statistic = scoreOf(sxy, spreads.minus(sxy.times(sxy)).over(LazyRatio.of(count - 2)));
  const result = Object.assign(tResult(statistic, count - 2, alternative), {
    correlation: scoreOf(sxy, spreads),
  });
  if (!ranks) return result;
  const exact = isExact(CALLER, asked, {
    isQuick: count <= 9,
    risk: riskOfSkew((skewnessOfRanks(ranks[0]) * skewnessOfRanks(ranks[1])) / Math.sqrt(count)),
    obstacle: beyondLimit('the number of pairs', count, 12),
    remedy:
      'use permutationTest to compare y between the rows of low and of high x or, if each is mostly one value, fisherExactTest of the crossTable of whether they have it',
  });
  if (exact && !Number.isNaN(statistic))
    result.pValue = pValueOf(alternative, tailsOfPairings(ranks[0], ranks[1]));
  return Object.assign(result, { exact });
}
