import { isList, readProbability, wrongType } from '@stats/exact/core';
import { normalQuantile, normalSf } from '@stats/normal-dist/standard';
import { type Experiment, type Plan, powerOf, readPlan, readTails, sampleSizeOf } from './plan.js';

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
  /** The two true rates, each from 0 to 1 exclusive. `'greater'` looks for a greater first one. */
  rates: readonly number[];
}

/**
 * The probability that {@link twoProportionTest} tells two rates apart, with `count` trials in **each** group. It is the normal approximation of
 * R's `power.prop.test`.
 *
 * @throws `StatisticsError` for a rate that is not between 0 and 1, an `alpha` above 0.5, or a count that is not from 2 to 10^10.
 * @example
 * proportionPower({ rates: [0.1, 0.12], count: 1280 }); // ≈ 0.365945
 */
export function proportionPower(plan: ProportionPlan & { count: number }): number {
  const caller = 'proportionPower';
  const given = readPlan(caller, arguments, plan, ['rates', 'count'], `{ rates: [a, b], count }, ${IN_FULL}`);
  return powerOf(caller, experimentOf(caller, given), given.count);
}

/**
 * The least number of trials in **each** group at which {@link proportionPower} reaches `power`. That is 0.8 by default.
 *
 * @throws `StatisticsError` as {@link proportionPower} does, or if no count up to 10^10 is enough.
 * @example
 * proportionSampleSize({ rates: [0.1, 0.12] }); // => 3841
 */
export function proportionSampleSize(plan: ProportionPlan & { power?: number | null | undefined }): number {
  const caller = 'proportionSampleSize';
  const given = readPlan(caller, arguments, plan, ['rates', 'power'], `{ rates: [a, b] }, ${IN_FULL}`);
  return sampleSizeOf(caller, experimentOf(caller, given), given.power);
}

function experimentOf(caller: string, plan: Partial<ProportionPlan>): Experiment {
  const { rates } = plan;
  if (!isList(rates) || rates.length !== 2)
    throw wrongType(caller, 'rates', rates, `pass [a, b], ${IN_FULL}`);
  const [a, b] = [0, 1].map((i) => readProbability(caller, `rates[${i}]`, rates[i], false));
  const { sides, tail } = readTails(caller, plan);
  // For one trial in each group: the difference at which the test rejects, by the pooled rate, and the true spread of a difference.
  const threshold = -normalQuantile(tail) * Math.sqrt(((a + b) * (1 - a + (1 - b))) / 2);
  const spread = Math.sqrt(a * (1 - a) + b * (1 - b));
  const powerAt = (count: number): number =>
    Math.min(
      sides.reduce(
        (total, side) => total + normalSf((threshold - side * (a - b) * Math.sqrt(count)) / spread),
        0,
      ),
      1,
    );
  return { sides, effect: a - b, powerAt };
}
