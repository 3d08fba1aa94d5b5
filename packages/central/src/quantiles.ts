import type { CallbackArguments, Numeric, Result } from '@stats/exact';
import { orderOf, roundPoint } from '@stats/exact/order';
import { readChoice, readIntervals, readOptional, readOptions } from '@stats/exact/read';

/**
 * Options of {@link quantiles} and {@link weightedQuantiles}.
 *
 * @example
 * quantiles([1, 2, 3, 4, 5], { n: 2, method: 'inclusive' }); // => [3]
 */
export interface QuantileOptions {
  /** How many intervals to make: 4 (the default) for quartiles, 10 for deciles. */
  n?: number | null;
  /**
   * `'exclusive'` (the default) takes the data as a sample of a population that reaches beyond it.
   * `'inclusive'` takes its least and greatest values as the 0th and 100th percentiles.
   */
  method?: 'exclusive' | 'inclusive' | null;
}

/** Cut point i of n lies at the zero-based position i · (size + widening) / n − (widening + 1) / 2. */
const WIDENINGS = { exclusive: 1, inclusive: -1 };

/**
 * The n − 1 cut points that divide the data into n intervals of equal probability. As in Python,
 * `'exclusive'` extrapolates on short data, and a single point is repeated. For cut points within the data, as for latencies, use {@link percentile}.
 *
 * @throws `StatisticsError` for no data, an unknown method, or an `n` that is not a whole
 * number from 1 to 10^7 + 1.
 * @example
 * quantiles([1, 2, 3, 4, 5, 6, 7, 8, 9]); // => [2.5, 5, 7.5]
 * quantiles([100, 200, 300, 900], { n: 20 })[18]; // => 1350
 */
export function quantiles<T extends Numeric = number>(
  data: Iterable<T>,
  ...rest: [options?: QuantileOptions | null] | CallbackArguments
): Result<T>[] {
  const [n, widening] = readCuts('quantiles', readOptional('quantiles', data, rest));
  const { kind, count, at } = orderOf('quantiles', data);
  // In two parts, so that no product passes 2^53.
  const step = Math.floor((count + widening) / n);
  const excess = count + widening - step * n;
  const cuts: Result<T>[] = [];
  for (let i = 1; i < n; i++) {
    const carried = Math.floor((i * excess) / n);
    const floor = i * step + carried - (widening + 1) / 2;
    // Beyond either end, the line through the last two points goes on.
    const rank = Math.max(Math.min(floor, count - 2), 0);
    const part = i * excess + (floor - rank - carried) * n;
    cuts.push(roundPoint(kind, { low: at(rank), high: at(Math.min(rank + 1, count - 1)), part, whole: n }));
  }
  return cuts;
}

/** The number of intervals, and what the method adds to the size of the data. */
export function readCuts(
  caller: string,
  options: QuantileOptions | undefined,
): [n: number, widening: number] {
  const { n, method } = readOptions(caller, options, ['n', 'method']);
  return [readIntervals(caller, n), readChoice(caller, 'method', method ?? 'exclusive', WIDENINGS)];
}
