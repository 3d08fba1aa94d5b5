import { isList, readProbability, wrongType } from '@stats/exact/read';
import { normalQuantile, normalSf } from '@stats/normal-dist/standard';
import { overSides, type Plan, readPlan, readTails, type WantedPower } from './plan.js';
import { differenceOf, sampleSizeOf } from './search.js';
import { readFirstSize, readRatio, secondSizeBy } from './sizes.js';

const IN_FULL =
  'with both rates in full, and not a rate and a change; for a rise from 10% to 12%, the rates are [0.1, 0.12]';

/**
 * A planned test of two rates.
 *
 * @example
 * const plan: ProportionPlan = { rates: [0.12, 0.1], alternative: 'greater' };
 * proportionSampleSize(plan); // => 3026
 */
export interface ProportionPlan extends Plan {
  /** The two true rates in full, each from 0 to 1 exclusive: a rise of two points from 10% is `[0.12, 0.1]`. `'greater'` looks for a greater first one. */
  rates: readonly number[];
}

/**
 * The probability that {@link twoProportionTest} tells two rates apart, with `count` trials in the first group. The second is as large, unless there
 * is a `ratio`. It is the normal approximation of R's `power.prop.test`, with the pooled rate weighted by the sizes.
 *
 * @throws `StatisticsError` for a rate that is not between 0 and 1, an `alpha` above 0.5, or a count that is not from 2 to 10^10.
 * @example
 * proportionPower({ rates: [0.1, 0.12], count: 1280 }); // ≈ 0.365945
 */
export function proportionPower(plan: ProportionPlan & { count: number }): number {
  const caller = 'proportionPower';
  const given = readPlan(caller, arguments, plan, ['rates', 'count'], `{ rates: [a, b], count }, ${IN_FULL}`);
  const [a, b] = readRates(caller, given.rates);
  return testOf(caller, given).powerAt(a, b, readFirstSize(caller, given.count));
}

/**
 * The least number of trials in the first group at which {@link proportionPower} reaches `power`. That is 0.8 by default.
 * The second group needs as many again, or `ratio` times as many.
 *
 * @throws `StatisticsError` as {@link proportionPower} does, or if no count up to 10^10 is enough.
 * @example
 * proportionSampleSize({ rates: [0.1, 0.12] }); // => 3841
 * proportionSampleSize({ rates: [0.12, 0.1], ratio: 9 }); // => 2077
 */
export function proportionSampleSize(plan: ProportionPlan & WantedPower): number {
  const caller = 'proportionSampleSize';
  const given = readPlan(caller, arguments, plan, ['rates', 'power'], `{ rates: [a, b] }, ${IN_FULL}`);
  const [a, b] = readRates(caller, given.rates);
  const { sides, ratio, powerAt } = testOf(caller, given);
  // A power under a half can fall while only one group grows, and the other grows once in 1 / ratio counts.
  const longestDip = Number.isInteger(ratio) ? 0 : 2 * Math.ceil(1 / ratio);
  return sampleSizeOf(
    caller,
    { sides, effect: a - b, powerAt: (count) => powerAt(a, b, count), longestDip },
    given.power,
  );
}

/** A low power can fall again as the rate nears 0 or 1, so the whole range is tried, in so many steps. */
const STEPS = 256;

/**
 * The least difference d at which {@link proportionPower} reaches `power`, which is 0.8 by default, for the rates `[baseline + d, baseline]`. So `count`
 * is the size of the group that changes. It is within a relative 1e-7, and negative for `'less'`.
 *
 * @throws `StatisticsError` as {@link proportionPower} does, for a `power` that is not above `alpha`, or if no rate is far enough from the baseline.
 * @example
 * proportionDetectableDifference({ baseline: 0.1, count: 3841 }); // ≈ 0.0200
 */
export function proportionDetectableDifference(
  plan: Plan & { baseline: number; count: number } & WantedPower,
): number {
  const caller = 'proportionDetectableDifference';
  const given = readPlan(caller, arguments, plan, ['baseline', 'count', 'power'], '{ baseline, count }');
  const baseline = readProbability(caller, 'baseline', given.baseline, false);
  const { sides, powerAt } = testOf(caller, given);
  const count = readFirstSize(caller, given.count);
  const end = sides[0] > 0 ? 1 : 0;
  return differenceOf(
    caller,
    (difference) => powerAt(baseline + difference, baseline, count),
    Array.from({ length: STEPS }, (_, i) => ((i + 1) / STEPS) * (end - baseline)),
    `as far as a rate of ${end}`,
    given.power,
  );
}

function readRates(caller: string, rates: unknown): number[] {
  if (!isList(rates) || rates.length !== 2)
    throw wrongType(caller, 'rates', rates, `pass [a, b], ${IN_FULL}`);
  return [0, 1].map((i) => readProbability(caller, `rates[${i}]`, rates[i], false));
}

interface PlannedTest {
  readonly sides: number[];
  readonly ratio: number;
  readonly powerAt: (a: number, b: number, count: number) => number;
}

function testOf(caller: string, plan: Plan): PlannedTest {
  const ratio = readRatio(caller, plan.ratio);
  const secondSize = secondSizeBy(ratio);
  const { sides, tail } = readTails(caller, plan);
  const critical = -normalQuantile(tail);
  function powerAt(a: number, b: number, count: number): number {
    const r = secondSize(count) / count;
    // For one trial in the first group: the difference at which the test rejects, by the pooled rate, and the true spread of a difference.
    const threshold = critical * Math.sqrt(((a + r * b) * (1 - a + r * (1 - b))) / (r * (1 + r)));
    const spread = Math.sqrt(a * (1 - a) + (b * (1 - b)) / r);
    return overSides(sides, (side) => normalSf((threshold - side * (a - b) * Math.sqrt(count)) / spread));
  }
  return { sides, ratio, powerAt };
}
