import { outOfRange, readFinite, readFlag } from '@stats/exact/read';
import { StudentT } from '@stats/student-t';
import { noncentralTail } from './noncentral-t.js';
import { overSides, type Plan, readPlan, readTails, type WantedPower } from './plan.js';
import { differenceOf, sampleSizeOf } from './search.js';
import { readFirstSize, readRatio, secondSizeBy } from './sizes.js';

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
 * The probability that the t test with equal variances finds the difference, with `count` values in the first group, or so many pairs.
 * The second group is as large, unless there is a `ratio`.
 * It comes from the noncentral t distribution, and is within 1e-9.
 *
 * @throws `StatisticsError` for a `stdev` that is not positive, an `alpha` above 0.5, or a count that is not from 2 to 10^10; `TypeError` for a `ratio` beside `paired`.
 * @example
 * meanPower({ difference: 1, stdev: 1, count: 23 }); // ≈ 0.912498
 */
export function meanPower(plan: MeanPlan & { count: number }): number {
  const caller = 'meanPower';
  const given = readPlan(
    caller,
    arguments,
    plan,
    ['difference', 'stdev', 'count', 'paired'],
    '{ difference, stdev, count }',
  );
  const difference = readFinite(caller, 'difference', given.difference);
  return testOf(caller, given).powerWith(readFirstSize(caller, given.count))(difference);
}

/**
 * The least size of the first group, or number of pairs, at which {@link meanPower} reaches `power`. That is 0.8 by default.
 * The second group needs as many again, or `ratio` times as many.
 *
 * @throws `StatisticsError` as {@link meanPower} does, or if no count up to 10^10 is enough.
 * @example
 * meanSampleSize({ difference: 1, stdev: 1, power: 0.9 }); // => 23
 */
export function meanSampleSize(plan: MeanPlan & WantedPower): number {
  const caller = 'meanSampleSize';
  const given = readPlan(
    caller,
    arguments,
    plan,
    ['difference', 'stdev', 'power', 'paired'],
    '{ difference, stdev }',
  );
  const effect = readFinite(caller, 'difference', given.difference);
  const { sides, powerWith } = testOf(caller, given);
  return sampleSizeOf(
    caller,
    { sides, effect, powerAt: (count) => powerWith(count)(effect), longestDip: 0 },
    given.power,
  );
}

/**
 * The least difference at which {@link meanPower} reaches `power`, which is 0.8 by default. It is within a relative 1e-7, and negative for `'less'`.
 *
 * @throws `StatisticsError` as {@link meanPower} does, or for a `power` that is not above `alpha`.
 * @example
 * meanDetectableDifference({ stdev: 10, count: 64 }); // ≈ 4.99
 */
export function meanDetectableDifference(
  plan: Omit<MeanPlan, 'difference'> & { count: number } & WantedPower,
): number {
  const caller = 'meanDetectableDifference';
  const given = readPlan(caller, arguments, plan, ['stdev', 'count', 'power', 'paired'], '{ stdev, count }');
  const { sides, stdev, powerWith } = testOf(caller, given);
  function* trials(): Iterable<number> {
    // The steps are long, as a tiny alpha can put the answer anywhere.
    for (let size = stdev; size < Infinity; size *= 16) yield sides[0] * size;
  }
  return differenceOf(
    caller,
    powerWith(readFirstSize(caller, given.count)),
    trials(),
    'within the range of numbers',
    given.power,
  );
}

interface PlannedTest {
  readonly sides: number[];
  readonly stdev: number;
  readonly powerWith: (count: number) => (difference: number) => number;
}

function testOf(caller: string, plan: Partial<MeanPlan>): PlannedTest {
  const stdev = readFinite(caller, 'stdev', plan.stdev);
  if (stdev <= 0) throw outOfRange(caller, 'stdev', stdev, 'positive');
  const isPaired = readFlag(caller, 'paired', plan.paired);
  if (isPaired && plan.ratio != null)
    throw new TypeError(`${caller}: pairs have as many values on each side, so leave out ratio`);
  const secondSize = secondSizeBy(readRatio(caller, plan.ratio));
  const { sides, tail } = readTails(caller, plan);
  function powerWith(count: number): (difference: number) => number {
    const second = secondSize(count);
    // The difference of the means has the variance of a mean of so many values.
    const [df, size] = isPaired
      ? [count - 1, count]
      : [count + second - 2, count * (second / (count + second))];
    const critical = Math.min(new StudentT(df).invSf(tail), 1e300);
    return (difference) =>
      overSides(sides, (side) => noncentralTail(df, side * (difference / stdev) * Math.sqrt(size), critical));
  }
  return { sides, stdev, powerWith };
}
