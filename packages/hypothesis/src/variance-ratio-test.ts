import { gapsOfTwo, isSummary, readTwoSamples, type Sample } from '@stats/exact/inference';
import { readAlternative, readOptions, refuseSurplus, requireCount, wrongType } from '@stats/exact/read';
import { noSpread } from './no-spread.js';
import { meanSquaresResult, type FTestResult } from './results/f.js';
import type { TestOptions } from './test.js';

const CALLER = 'varianceRatioTest';
const SUMMARY = 'a summary goes in one object, { count, stdev }';

/**
 * The F test of whether two populations have the same variance: a calculator's 2-SampFTest. Its statistic is a's variance over b's, so a summary needs no `mean`.
 * **It is trustworthy only for normal data**, however much there is. For other data, pass each value's distance from its sample's
 * median to {@link twoSampleTTest}, as in Brown and Forsythe's test.
 *
 * @throws `StatisticsError` for fewer than two values in a sample, or a constant `b`.
 * @example
 * varianceRatioTest([1, 4, 9, 12], [5, 6, 6, 8, 7]).pValue; // ≈ 0.0162
 * varianceRatioTest({ count: 10, stdev: 3 }, { count: 12, stdev: 2 }).statistic; // => 2.25
 */
export function varianceRatioTest(
  a: Sample | { readonly count: number; readonly stdev: number },
  b: Sample | { readonly count: number; readonly stdev: number },
  options?: TestOptions | null,
): FTestResult {
  refuseSurplus(CALLER, arguments, 3, SUMMARY);
  if (typeof a === 'number') throw wrongType(CALLER, 'a', a, SUMMARY);
  const alternative = readAlternative(CALLER, readOptions(CALLER, options, ['alternative'], gapsOfTwo(null)));
  const [first, second] = readTwoSamples(CALLER, withAnyMean(a), withAnyMean(b)).moments;
  requireCount(CALLER, Math.min(first.count, second.count), 2);
  if (second.sxx.isZero() && first.sxx.isFinite()) throw noSpread(CALLER, 'b is constant');
  return meanSquaresResult(CALLER, [first.sxx, first.count - 1], [second.sxx, second.count - 1], alternative);
}

function withAnyMean(sample: unknown): unknown {
  return isSummary(sample) ? { count: sample.count, mean: sample.mean ?? 0, stdev: sample.stdev } : sample;
}
