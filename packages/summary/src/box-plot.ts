import type { CallbackArguments, Numeric } from '@stats/exact';
import {
  asPrinted,
  compareValues,
  exactPoint,
  outOfRange,
  pointOf,
  Ratio,
  readMethod,
  readNumber,
  readOptional,
  readOptions,
  readOrdered,
  toDouble,
  valueAt,
} from '@stats/exact/core';
import { withoutMissing } from './without-missing.js';

const CALLER = 'boxPlot';

/**
 * Options of {@link boxPlot}.
 *
 * @example
 * boxPlot([1, 2, 3, 4, 9], { whisker: 3 }).outliers; // => []
 */
export interface BoxPlotOptions {
  /** How many interquartile ranges beyond the box a whisker may reach. The default is 1.5. `Infinity` leaves no outliers. */
  whisker?: number | null;
}

/**
 * The numbers of a box and its whiskers. With no values they are NaN.
 *
 * @example
 * const { low, high }: BoxPlot = boxPlot([1, 2, 3, 4, 9]);
 * [low, high]; // => [1, 4]
 */
export interface BoxPlot {
  /** The first quartile: `quantile` at 0.25. */
  q1: number;
  /** The median. */
  median: number;
  /** The third quartile: `quantile` at 0.75. */
  q3: number;
  /** The end of the lower whisker: the least value that is no outlier, or `q1` if that is less. */
  low: number;
  /** The end of the upper whisker: the greatest value that is no outlier, or `q3` if that is greater. */
  high: number;
  /** The values beyond the whiskers' reach, in rising order. */
  outliers: number[];
}

/**
 * Tukey's box plot. Values are compared with the exact reach of the whiskers, so rounding makes no outlier. Like
 * {@link summarize}, it leaves gaps out, and serves groups of any size.
 *
 * @throws `StatisticsError` for a negative `whisker`.
 * @example
 * boxPlot([1, 2, null, 3, 4, 9]); // => { q1: 2, median: 3, q3: 4, low: 1, high: 4, outliers: [9] }
 */
export function boxPlot(
  data: Iterable<Numeric | null | undefined>,
  ...rest: [options?: BoxPlotOptions | null] | CallbackArguments
): BoxPlot {
  const whisker = readNumber(
    CALLER,
    'whisker',
    readOptions(CALLER, readOptional(CALLER, rest), ['whisker']).whisker ?? 1.5,
  );
  if (!(whisker >= 0)) throw outOfRange(CALLER, 'whisker', whisker, 'zero or positive');
  const [present] = withoutMissing(CALLER, data);
  if (!present.length) return { q1: NaN, median: NaN, q3: NaN, low: NaN, high: NaN, outliers: [] };

  const { count, at, values } = readOrdered<Numeric>(CALLER, present);
  const method = readMethod(CALLER, 'linear');
  const quartiles = [1, 2, 3].map((quarters) => exactPoint(pointOf(method, [quarters, 4], count, at)));
  const [lower, , upper] = quartiles;
  const [q1, median, q3] = quartiles.map(toDouble);
  const reach = upper.minus(lower).times(whisker < Infinity ? asPrinted(whisker) : Ratio.of(whisker));

  const isBeyond = (fence: Ratio, side: 1 | -1): ((i: number) => boolean) => {
    const rough = toDouble(fence);
    // Rounding keeps order, so the doubles decide unless they are equal.
    return (i) =>
      side *
        (values.doubles[i] === rough ? compareValues(valueAt(values, i), fence) : values.doubles[i] - rough) >
      0;
  };
  const [isBelow, isAbove] = [isBeyond(lower.minus(reach), -1), isBeyond(upper.plus(reach), 1)];
  const box = { q1, median, q3, low: q1, high: q3, outliers: [] as number[] };
  for (let i = 0; i < count; i++) {
    // Adding 0 turns −0 into 0.
    const x = values.doubles[i] + 0;
    if (isBelow(i) || isAbove(i)) box.outliers.push(x);
    else if (x < box.low) box.low = x;
    else if (x > box.high) box.high = x;
  }
  box.outliers.sort((a, b) => a - b);
  return box;
}
