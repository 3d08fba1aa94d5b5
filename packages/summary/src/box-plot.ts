import type { CallbackArguments, Numeric, PercentileMethod } from '@stats/exact';
import { orderOf, pointOf, readMethod, roundPoint } from '@stats/exact/order';
import {
  outOfRange,
  PASSES_OVER_GAPS,
  readNumber,
  readOptional,
  readOptions,
  type Value,
} from '@stats/exact/read';
import { Fences, numberOf, type Point } from './fences.js';
import { withoutMissing } from './without-missing.js';

const CALLER = 'boxPlot';

/** The methods that take the medians of the two halves. */
const BY_HALVES = ['hinges', 'halves'];

/**
 * Options of {@link boxPlot}.
 *
 * @example
 * boxPlot([1, 2, 3, 4, 9], { whisker: 3 }).outliers; // => []
 * boxPlot([1, 2, 3, 4, 5, 6], { method: 'hinges' }).q1; // => 2
 */
export interface BoxPlotOptions {
  /** How many interquartile ranges beyond the box a whisker may reach. The default is 1.5. `Infinity` leaves no outliers. */
  whisker?: number | null;
  /**
   * How the quartiles are found: by a method of `quantile`, of which the default is `'linear'`, or as Tukey's `'hinges'`. Those
   * are the medians of the two halves, which share the middle value of an odd count, as in R's `boxplot`. With `'halves'` they
   * leave it out, as school textbooks and the TI-84 do.
   */
  method?: PercentileMethod | 'hinges' | 'halves' | null;
}

/**
 * The numbers of a box and its whiskers. With no values they are NaN.
 *
 * @example
 * const { low, high }: BoxPlot = boxPlot([1, 2, 3, 4, 9]);
 * [low, high]; // => [1, 4]
 */
export interface BoxPlot {
  /** The first quartile, or the lower hinge. */
  q1: number;
  /** The median. */
  median: number;
  /** The third quartile, or the upper hinge. */
  q3: number;
  /** The end of the lower whisker: the least value that is no outlier, or `q1` if that is less. */
  low: number;
  /** The end of the upper whisker: the greatest value that is no outlier, or `q3` if that is greater. */
  high: number;
  /** The values beyond the whiskers' reach, in rising order. */
  outliers: number[];
}

/**
 * Tukey's box plot. A value is an outlier only if it is beyond the whiskers' reach both exactly and in the decimals that
 * the data print as, so rounding makes none. Like {@link summarize}, it leaves gaps out, and serves groups of any size.
 *
 * @throws `StatisticsError` for a negative `whisker`, or an unknown method.
 * @example
 * boxPlot([1, 2, null, 3, 4, 9]); // => { q1: 2, median: 3, q3: 4, low: 1, high: 4, outliers: [9] }
 * boxPlot([1.1, 1.2, 1.3, 1.4, 1.7]).outliers; // => []
 */
export function boxPlot(
  data: Iterable<Numeric | null | undefined>,
  ...rest: [options?: BoxPlotOptions | null] | CallbackArguments
): BoxPlot {
  const options = readOptions(
    CALLER,
    readOptional(CALLER, data, rest),
    ['whisker', 'method'],
    PASSES_OVER_GAPS,
  );
  const method = BY_HALVES.includes(options.method!)
    ? undefined
    : readMethod(CALLER, options.method, BY_HALVES);
  const whisker = readNumber(CALLER, 'whisker', options.whisker ?? 1.5);
  if (!(whisker >= 0)) throw outOfRange(CALLER, 'whisker', whisker, 'zero or positive');
  const [present] = withoutMissing(CALLER, data);
  if (!present.length) return { q1: NaN, median: NaN, q3: NaN, low: NaN, high: NaN, outliers: [] };

  const { count, at } = orderOf<Numeric>(CALLER, present);
  const quartiles = method
    ? [1, 2, 3].map((quarters) => pointOf(method, [quarters, 4], count, at))
    : hingesOf(count, at, options.method === 'hinges');
  const [q1, median, q3] = quartiles.map((point) => roundPoint('number', point) as number);
  const fences = new Fences(quartiles[0], quartiles[2], q1, q3, whisker);

  // The ranks of the first and the last value that are no outliers.
  const first = runLength(count, (i) => fences.excludes(at(i), -1));
  const last = count - 1 - runLength(count, (i) => fences.excludes(at(count - 1 - i), 1));
  const outliers = [];
  for (let rank = 0; rank < first; rank++) outliers.push(numberOf(at(rank)));
  for (let rank = last + 1; rank < count; rank++) outliers.push(numberOf(at(rank)));
  // With two values and a short whisker, both may be outliers.
  const [least, greatest] = first <= last ? [numberOf(at(first)), numberOf(at(last))] : [q1, q3];
  return { q1, median, q3, low: Math.min(q1, least), high: Math.max(q3, greatest), outliers };
}

/**
 * How many indices from 0 on pass a test that, once failed, fails for the rest. A test near a fence is slow, so this takes
 * steps that grow and then bisects.
 */
function runLength(count: number, passes: (index: number) => boolean): number {
  let [low, high] = [0, 0];
  while (high < count && passes(high)) [low, high] = [high + 1, Math.min(2 * high + 1, count)];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (passes(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The medians of the lower half, of all the values, and of the upper half. */
function hingesOf(count: number, at: (rank: number) => Value, sharesMiddle: boolean): Point[] {
  const half = sharesMiddle || count === 1 ? Math.ceil(count / 2) : Math.floor(count / 2);
  const lower = (half - 1) / 2;
  return [lower, (count - 1) / 2, count - 1 - lower].map((rank) => ({
    low: at(Math.floor(rank)),
    high: at(Math.ceil(rank)),
    part: 1,
    whole: 2,
  }));
}
