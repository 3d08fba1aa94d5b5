import { type Numeric, StatisticsError } from '@stats/exact';
import {
  averageRanks,
  Column,
  hasNaN,
  LazyRatio,
  measure,
  MOMENTS,
  readValues,
  refuseSurplus,
  requireIterable,
  type Values,
} from '@stats/exact/core';
import { pValueOf } from '../p-value.js';
import { noSpread } from '../score.js';
import {
  countedTails,
  normalTails,
  type RankTestOptions,
  type RankTestResult,
  readSettings,
} from './rank-test.js';

const CALLER = 'mannWhitneyTest';

/**
 * The Mann–Whitney U test, or Wilcoxon's rank-sum test: whether a value of one population tends to be greater than one of another.
 * It assumes independent values, of any distribution. Its statistic counts the pairs in which a's value is the greater, a tie as ½.
 * For paired data, use {@link signedRankTest}.
 *
 * @throws `StatisticsError` for an empty sample, or if all of the values are equal.
 * @example
 * mannWhitneyTest([1, 2, 2, 4], [2, 5, 6, 9]); // => { statistic: 2, pValue: 8 / 70, exact: true }
 */
export function mannWhitneyTest(
  a: Iterable<Numeric>,
  b: Iterable<Numeric>,
  options?: RankTestOptions | null,
): RankTestResult {
  refuseSurplus(CALLER, arguments, 3);
  const { alternative, isExact } = readSettings(CALLER, options);
  // Before a is read: if it holds both samples, its own error would advise joining them.
  requireIterable(CALLER, 'b', b);
  const samples = [readValues(CALLER, 'a', a), readValues(CALLER, 'b', b)];
  const [m, n] = samples.map(({ doubles }) => doubles.length);
  if (!m || !n) throw new StatisticsError(`${CALLER}: ${m ? 'b' : 'a'} is empty; each sample needs a value`);
  const exact = isExact(m + n);
  const values = joined(samples[0], samples[1]);
  if (hasNaN(values.doubles)) return { statistic: NaN, pValue: NaN, exact };
  const ranks = averageRanks(values);
  const columns = [new Column(CALLER, 'ranks')];
  const { sxx } = measure(MOMENTS, ['sxx'], columns, [ranks]);
  if (sxx.isZero()) throw noSpread(CALLER, 'all of the values are equal');
  const { sum } = measure(MOMENTS, ['sum'], columns, [ranks.subarray(0, m)]);
  const { of } = LazyRatio;
  const pairs = of(m).times(of(n));
  const u = sum.minus(of(m).times(of((m + 1) / 2)));
  // The variance is that of a sum of m ranks that are drawn without replacement, so it allows for ties.
  const tails = exact
    ? countedTails(waysToDeal(ranks, m), sum.nearest())
    : normalTails(u.minus(pairs.times(of(0.5))), pairs.times(sxx).over(of(m + n).times(of(m + n - 1))));
  return { statistic: u.nearest(), pValue: pValueOf(alternative, tails), exact };
}

function joined(a: Values, b: Values): Values {
  const doubles = new Float64Array(a.doubles.length + b.doubles.length);
  doubles.set(a.doubles);
  doubles.set(b.doubles, a.doubles.length);
  const ratios = a.ratios ?? (b.ratios && []);
  b.ratios?.forEach((ratio, i) => (ratios![a.doubles.length + i] = ratio));
  return { column: a.column, doubles, ratios };
}

/** The number of ways to choose m of the ranks, by the sum of their doubles. */
function waysToDeal(ranks: Float64Array, m: number): Float64Array {
  const ways = Array.from({ length: m + 1 }, (_, chosen) => new Float64Array(2 * ranks.length * chosen + 1));
  ways[0][0] = 1;
  ranks.forEach((rank, i) => {
    for (let chosen = Math.min(i + 1, m); chosen > 0; chosen--) {
      const [before, after] = [ways[chosen - 1], ways[chosen]];
      for (let sum = 0, step = (2 * rank) | 0; sum < before.length; sum++) after[sum + step] += before[sum];
    }
  });
  return ways[m];
}
