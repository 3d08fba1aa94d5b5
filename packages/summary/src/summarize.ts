import type { Numeric } from '@stats/exact';
import { defineStatistic, evaluate, MOMENTS } from '@stats/exact/moments';
import { orderOf, pointOf, quickExtent, readMethod, roundPoint } from '@stats/exact/order';
import { PASSES_OVER_GAPS, refuseAfterData } from '@stats/exact/read';
import { withoutMissing } from './without-missing.js';

const CALLER = 'summarize';

/**
 * The usual numbers for one column or group. A number that needs more values than there are is NaN.
 *
 * @example
 * const summary: Summary = summarize([7]);
 * [summary.mean, summary.stdev]; // => [7, NaN]
 */
export interface Summary {
  /** How many values there are, apart from the missing ones. */
  count: number;
  /** How many were `null`, `undefined` or NaN. */
  missing: number;
  /** The arithmetic mean. */
  mean: number;
  /** The sample standard deviation. */
  stdev: number;
  /** The least value. */
  min: number;
  /** The first quartile: `quantile` at 0.25. */
  q1: number;
  /** The median. */
  median: number;
  /** The third quartile: `quantile` at 0.75. */
  q3: number;
  /** The greatest value. */
  max: number;
}

/** From one pass, and as `number`s whatever the data's type. The deviation of one value is 0/0. */
const MEAN_AND_STDEV = /* @__PURE__ */ defineStatistic(MOMENTS, {
  name: CALLER,
  minCount: 1,
  formula: ({ n, mean, sxx, of, nearest, nearestRoot }) => ({
    mean: nearest(mean),
    stdev: nearestRoot(sxx.over(n.minus(of(1)))),
  }),
});

/**
 * The count, mean, standard deviation, extremes and quartiles, as in pandas' `describe`. It leaves
 * out what `dropMissing` would, and serves groups of any size, even empty ones.
 *
 * @example
 * const summary = summarize([1, null, 3, 5]);
 * [summary.count, summary.missing, summary.mean, summary.q3]; // => [3, 1, 3, 4]
 */
export function summarize(data: Iterable<Numeric | null | undefined>): Summary {
  refuseAfterData(CALLER, arguments, 'for other quantiles, use quantile(data, p)', PASSES_OVER_GAPS);
  let ends = quickExtent(data);
  const [present, missing] =
    ends && !Number.isNaN(ends[0]) ? [data as number[], 0] : withoutMissing(CALLER, data);
  const count = present.length;
  const summary = {
    count,
    missing,
    mean: NaN,
    stdev: NaN,
    min: NaN,
    q1: NaN,
    median: NaN,
    q3: NaN,
    max: NaN,
  };
  if (count === 0) return summary;
  if (present !== data) ends = quickExtent(present);
  Object.assign(summary, evaluate(MEAN_AND_STDEV, present));

  const { at } = orderOf(CALLER, present);
  const method = readMethod(CALLER, 'linear');
  const quartile = (quarters: number): number =>
    roundPoint('number', pointOf(method, [quarters, 4], count, at)) as number;
  [summary.q1, summary.median, summary.q3] = [1, 2, 3].map(quartile);
  [summary.min, summary.max] = ends ?? [0, 4].map(quartile);
  return summary;
}
