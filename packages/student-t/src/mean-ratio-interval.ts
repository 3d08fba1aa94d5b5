import { LazyRatio, Ratio } from '@stats/exact/arithmetic';
import {
  gapsOfTwo,
  intervalAround,
  type MeanEstimate,
  meanOf,
  readLevel,
  readPairs,
  readTwoSamples,
  type Sample,
  welch,
} from '@stats/exact/inference';
import { readFlag, readOptions, refuseSurplus } from '@stats/exact/read';
import { distributionOf } from './kept.js';
import type { Interval, IntervalOptions } from './mean-interval.js';

const CALLER = 'meanRatioInterval';

/**
 * Options of {@link meanRatioInterval}.
 *
 * @example
 * meanRatioInterval([20, 22, 24], [10, 11, 12], { paired: true }); // => [2, 2]
 */
export interface MeanRatioOptions extends IntervalOptions {
  /** Whether each value of `a` belongs with the value of `b` in the same place. */
  paired?: boolean | null | undefined;
}

/**
 * The confidence interval for mean(a) / mean(b), by Fieller's (1954) method: the r for which the t test of a against r · b does not reject.
 * For a change in percent, take 1 off each end. Unpaired, it has Welch's degrees of freedom at the ratio seen, and a summary may stand for
 * either sample. If b's mean may be 0, it is `[-Infinity, Infinity]`.
 *
 * @throws `StatisticsError` for fewer than two values in a sample, pairs of unequal lengths, or a level that is not between 0.1 and 1.
 * @example
 * // The new build takes 2 to 5% less time.
 * meanRatioInterval([39.9, 40.7, 39.2, 40.1, 39.5, 40.3], [41.2, 40.8, 42.5, 41.9, 40.6, 41.4]); // ≈ [0.95, 0.98]
 */
export function meanRatioInterval(a: Sample, b: Sample, options?: MeanRatioOptions | null): Interval {
  refuseSurplus(CALLER, arguments, 3);
  const given = readOptions(CALLER, options, ['level', 'paired'], gapsOfTwo(options));
  const level = readLevel(CALLER, given.level);
  const { first, second, covariance, df } = (
    readFlag(CALLER, 'paired', given.paired) ? ofPairs : ofIndependent
  )(a, b);
  const [x, y, vx, vy] = [first.centre, second.centre, first.variance, second.variance];
  if (!vx.isFinite() || !vy.isFinite()) return [NaN, NaN];
  const distribution = distributionOf(df);
  const t = LazyRatio.of(intervalAround(new Ratio(0n), new Ratio(1n), level, () => distribution)[1]);
  const tt = t.times(t);

  // The ends solve (x − r·y)² = t² · (vx − 2r · covariance + r² · vy). All of it is exact, so nothing is lost where it cancels.
  const leading = y.times(y).minus(tt.times(vy));
  if (leading.sign() <= 0) return [-Infinity, Infinity];
  const centre = x.times(y).minus(tt.times(covariance)).over(leading);
  // The discriminant, over t², with the terms in x²y² taken out.
  const cross = x.times(y).times(covariance);
  const spread = x
    .times(x)
    .times(vy)
    .plus(y.times(y).times(vx))
    .minus(cross.plus(cross))
    .minus(tt.times(vx.times(vy).minus(covariance.times(covariance))));
  return intervalAround(centre, spread.over(leading.times(leading)), level, () => distribution);
}

interface Means {
  readonly first: MeanEstimate;
  readonly second: MeanEstimate;
  readonly covariance: LazyRatio;
  readonly df: number;
}

function ofPairs(a: unknown, b: unknown): Means {
  const { count, meanX, meanY, sxx, syy, sxy } = readPairs(CALLER, a, b).moments;
  const estimateOf = (mean: LazyRatio, squares: LazyRatio): MeanEstimate =>
    meanOf(CALLER, { count, mean, sxx: squares });
  return {
    first: estimateOf(meanX, sxx),
    second: estimateOf(meanY, syy),
    covariance: estimateOf(meanX, sxy).variance,
    df: count - 1,
  };
}

function ofIndependent(a: unknown, b: unknown): Means {
  const [ofA, ofB] = readTwoSamples(CALLER, a, b).moments;
  const [first, second] = [meanOf(CALLER, ofA), meanOf(CALLER, ofB)];
  const ratio = ofA.mean.over(ofB.mean);
  const { df } = welch(CALLER, ofA, { ...ofB, sxx: ofB.sxx.times(ratio).times(ratio) });
  // Welch's are NaN if a and r · b have no spread, or b's mean is 0. Then only b's own spread can matter.
  return { first, second, covariance: LazyRatio.of(0), df: df || second.df };
}
