import { outOfRange, readFinite, readFlag } from '@stats/exact/core';
import { StudentT } from '@stats/student-t';
import { noncentralTail } from './noncentral-t.js';
import { type Experiment, type Plan, powerOf, readPlan, readTails, sampleSizeOf } from './plan.js';

/**
 * A planned t test.
 *
 * @example
 * const plan: MeanPlan = { difference: 5, stdev: 10, paired: true };
 * meanSampleSize(plan); // => 34
 */
export interface MeanPlan extends Plan {
  /** The first group's mean less the second's: the least that would matter. */
  difference: number;
  /** The standard deviation in each group or, for pairs, that of their differences. */
  stdev: number;
  /** Whether the test is of pairs. That also serves {@link tTest} of one sample. The default is false. */
  paired?: boolean | null | undefined;
}

/**
 * The probability that the t test with equal variances finds the difference, with `count` values in **each** group, or so many pairs.
 * It comes from the noncentral t distribution, and is within 1e-9.
 *
 * @throws `StatisticsError` for a `stdev` that is not positive, an `alpha` above 0.5, or a count that is not from 2 to 10^10.
 * @example
 * meanPower({ difference: 1, stdev: 1, count: 23 }); // ≈ 0.912498
 */
export function meanPower(plan: MeanPlan & { count: number }): number {
  const given = readPlan(
    'meanPower',
    arguments,
    plan,
    ['difference', 'stdev', 'count', 'paired'],
    '{ difference, stdev, count }',
  );
  return powerOf('meanPower', experimentOf('meanPower', given), given.count);
}

/**
 * The least size of **each** group, or number of pairs, at which {@link meanPower} reaches `power`. That is 0.8 by default.
 *
 * @throws `StatisticsError` as {@link meanPower} does, or if no count up to 10^10 is enough.
 * @example
 * meanSampleSize({ difference: 1, stdev: 1, power: 0.9 }); // => 23
 */
export function meanSampleSize(plan: MeanPlan & { power?: number | null | undefined }): number {
  const given = readPlan(
    'meanSampleSize',
    arguments,
    plan,
    ['difference', 'stdev', 'power', 'paired'],
    '{ difference, stdev }',
  );
  return sampleSizeOf('meanSampleSize', experimentOf('meanSampleSize', given), given.power);
}

function experimentOf(caller: string, plan: Partial<MeanPlan>): Experiment {
  const difference = readFinite(caller, 'difference', plan.difference);
  const stdev = readFinite(caller, 'stdev', plan.stdev);
  if (stdev <= 0) throw outOfRange(caller, 'stdev', stdev, 'positive');
  const groups = readFlag(caller, 'paired', plan.paired) ? 1 : 2;
  const { sides, tail } = readTails(caller, plan);
  function powerAt(count: number): number {
    const df = groups * (count - 1);
    const shift = (difference / stdev) * Math.sqrt(count / groups);
    const critical = Math.min(new StudentT(df).invSf(tail), 1e300);
    return Math.min(
      sides.reduce((total, side) => total + noncentralTail(df, side * shift, critical), 0),
      1,
    );
  }
  return { sides, effect: difference, powerAt };
}
