import type { Numeric } from '@stats/exact';
import {
  Column,
  columnsOf,
  gapRemedy,
  intervalAround,
  LazyRatio,
  readFlag,
  readLevel,
  readOptions,
  refuseSurplus,
} from '@stats/exact/core';
import type { Interval, IntervalOptions } from './mean-interval.js';
import { distributionOf, readDifferences, readSample } from './sample.js';
import { StudentT } from './student-t.js';

const CALLER = 'meanDifferenceInterval';

/**
 * Options of {@link meanDifferenceInterval}.
 *
 * @example
 * meanDifferenceInterval([11, 22, 33], [10, 21, 32], { paired: true }); // => [1, 1]
 */
export interface MeanDifferenceOptions extends IntervalOptions {
  /** Whether each value of `a` belongs with the value of `b` in the same place, as before and after a change. */
  paired?: boolean | null | undefined;
}

/**
 * The confidence interval for mean(a) − mean(b). For independent samples it is Welch's, which allows their variances
 * to differ. For paired ones it is the t interval of the exact differences. For two rates of successes, use
 * {@link proportionDifferenceInterval}.
 *
 * @throws `StatisticsError` for fewer than two values in a sample, pairs of unequal lengths, or a level that is not
 * between 0 and 1.
 * @example
 * meanDifferenceInterval([12, 15, 11, 14, 13], [9, 10, 8, 11, 12]); // ≈ [0.693996, 5.306004]
 */
export function meanDifferenceInterval(
  a: Iterable<Numeric>,
  b: Iterable<Numeric>,
  options?: MeanDifferenceOptions | null,
): Interval {
  refuseSurplus(CALLER, arguments, 3);
  const gaps = options?.paired
    ? gapRemedy(['a', 'b'])
    : "drop each sample's missing values with dropMissing()";
  const given = readOptions(CALLER, options, ['level', 'paired'], gaps);
  const level = readLevel(CALLER, given.level);
  if (readFlag(CALLER, 'paired', given.paired)) {
    const { mean, variance, df } = readDifferences(columnsOf(CALLER, ['a', 'b']), a, b);
    return intervalAround(mean, variance, level, () => distributionOf(df));
  }
  const samples = [readSample(new Column(CALLER, 'a'), a), readSample(new Column(CALLER, 'b'), b)];
  const [first, second] = samples;
  const variance = first.variance.plus(second.variance);
  return intervalAround(first.mean.minus(second.mean), variance, level, () => {
    // The Welch–Satterthwaite degrees of freedom, which are at least those of the smaller sample.
    const [x, y] = samples.map((sample) =>
      sample.variance.times(sample.variance).over(LazyRatio.of(sample.df)),
    );
    return new StudentT(variance.times(variance).over(x.plus(y)).nearest());
  });
}
