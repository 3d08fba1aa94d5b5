import type { Numeric } from '@stats/exact';
import { LazyRatio, Ratio, toDouble } from '@stats/exact/arithmetic';
import { asTestResult, pValueOf } from '@stats/exact/inference';
import { measureLists, MOMENTS } from '@stats/exact/moments';
import {
  areFinite,
  Column,
  columnsOf,
  gapRemedy,
  readAlternative,
  readColumn,
  readOptions,
  refuseSurplus,
  requireCount,
  requireSameLength,
  type Values,
} from '@stats/exact/read';
import {
  beyondLimit,
  type Conditions,
  isExact,
  type RankTestOptions,
  type RankTestResult,
  readExact,
} from '../exact.js';
import { readStated } from '../stated-value.js';
import { normalTails } from './approximation.js';
import { tailsOfSigns } from './counting/signs.js';
import { signedRanks } from './differences.js';

const CALLER = 'signedRankTest';

/**
 * Wilcoxon's signed-rank test: whether the differences a − b lie symmetrically about zero. `b` is paired data, or one value. It assumes
 * independent pairs. Its statistic is the sum of the ranks of the positive differences. Zero differences are left out, and numbers
 * count as the decimals that they print as, so 1.3 − 1.1 ties with 0.5 − 0.3.
 *
 * The p-value is exact for up to 50 nonzero differences, and with `{ exact: true }` for 500. Otherwise it is the normal approximation,
 * corrected for ties and continuity.
 *
 * @throws `StatisticsError` for no data, or unequal lengths.
 * @example
 * signedRankTest([1.3, 0.3, 2.5, 4, 9], [1.1, 0.5, 1, 2, 5]); // => { statistic: 13.5, pValue: 0.1875, exact: true }
 */
export function signedRankTest(
  a: Iterable<Numeric>,
  b: Iterable<Numeric> | Numeric,
  options?: RankTestOptions | null,
): RankTestResult {
  refuseSurplus(CALLER, arguments, 3);
  const isPaired = Symbol.iterator in Object(b) && typeof b !== 'string';
  const given = readOptions(
    CALLER,
    options,
    ['alternative', 'exact'],
    gapRemedy(isPaired ? ['a', 'b'] : ['a']),
  );
  const [alternative, asked] = [readAlternative(CALLER, given), readExact(CALLER, given)];
  const [first, second] = isPaired ? readPairs(a, b) : readAgainstValue(a, b);
  requireCount(CALLER, first.doubles.length, 1);
  if (!areFinite(first) || !areFinite(second))
    return asTestResult({
      statistic: NaN,
      pValue: NaN,
      exact: asked ?? !!conditionsFor(first.doubles.length).isQuick,
    });
  const ranks = signedRanks(first, second);
  const exact = isExact(CALLER, asked, conditionsFor(ranks.length));
  if (!ranks.length) return asTestResult({ statistic: 0, pValue: 1, exact });
  // The signed ranks add up to twice the statistic's excess over its mean, n(n + 1) / 4. Each sign adds rank² / 4 to its variance.
  const { n, sum, sumOfSquares } = measureLists(CALLER, MOMENTS, ['n', 'sum', 'sumOfSquares'], ranks);
  const { of } = LazyRatio;
  const excess = sum.times(of(0.5));
  const statistic = excess.plus(n.times(of((ranks.length + 1) / 4))).nearest();
  const tails = exact ? tailsOfSigns(ranks, statistic) : normalTails(excess, sumOfSquares.times(of(0.25)));
  return asTestResult({ statistic, pValue: pValueOf(alternative, tails), exact });
}

/** The statistic is symmetric whatever the ties, so the approximation has no risk. */
function conditionsFor(size: number): Conditions {
  return {
    isQuick: size <= 50,
    obstacle: beyondLimit('the number of nonzero differences', size, 500),
    remedy: 'use permutationTest with { paired: true }',
  };
}

function readPairs(a: unknown, b: unknown): Values[] {
  const pairs = columnsOf(CALLER, ['a', 'b']).map((column, i) => readColumn(column, i ? b : a));
  requireSameLength(CALLER, ['a', pairs[0].doubles.length], ['b', pairs[1].doubles.length]);
  return pairs;
}

function readAgainstValue(a: unknown, b: unknown): Values[] {
  const column = new Column(CALLER, 'b');
  const value = readStated(column, b, 'pass paired data or one value, which is 0 if a holds the differences');
  const values = readColumn(new Column(CALLER, 'a'), a);
  const { length } = values.doubles;
  const ratios = typeof value === 'number' ? undefined : Array<Ratio>(length).fill(value);
  return [values, { column, doubles: new Float64Array(length).fill(toDouble(Ratio.of(value))), ratios }];
}
