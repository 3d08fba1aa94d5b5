import type { CallbackArguments, Numeric, Result } from '@stats/exact';
import {
  type KindOf,
  readChoice,
  readIntervals,
  readOptional,
  readOptions,
  readOrdered,
  roundPoint,
  type Value,
} from '@stats/exact/core';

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

/** n times the zero-based position of cut point i in sorted data of some size. */
type Position = (i: bigint, n: bigint, size: bigint) => bigint;

const METHODS: Record<NonNullable<QuantileOptions['method']>, Position> = {
  exclusive: (i, n, size) => i * (size + 1n) - n,
  inclusive: (i, _, size) => i * (size - 1n),
};

/**
 * The n − 1 cut points that divide the data into n intervals of equal probability. As in Python,
 * `'exclusive'` extrapolates on short data, and a single point is repeated.
 *
 * @throws {@link StatisticsError} for no data, an unknown method, or an `n` that is not a whole
 * number from 1 to 10^7 + 1.
 * @example
 * quantiles([1, 2, 3, 4, 5, 6, 7, 8, 9]); // => [2.5, 5, 7.5]
 */
export function quantiles<T extends Numeric>(
  data: Iterable<T>,
  ...rest: [options?: QuantileOptions | null] | CallbackArguments
): Result<T>[] {
  const cut = readCuts('quantiles', readOptional('quantiles', rest));
  const { kind, count, at } = readOrdered('quantiles', data);
  return cut(kind, BigInt(count), (rank) => at(Number(rank)));
}

/** Checks the options, and gives the function that cuts sorted data of any size by them. */
export function readCuts(
  caller: string,
  options: QuantileOptions | undefined,
): <T>(kind: KindOf<T>, size: bigint, at: (rank: bigint) => Value) => Result<T>[] {
  const { n, method } = readOptions(caller, options, ['n', 'method']);
  const whole = BigInt(readIntervals(caller, n));
  const positionOf = readChoice(caller, 'method', method ?? 'exclusive', METHODS);
  return (kind, size, at) => {
    const cuts = [];
    for (let i = 1n; i < whole; i++) {
      const position = positionOf(i, whole, size);
      // Beyond either end, the line through the last two points goes on.
      let rank = position / whole;
      if (rank > size - 2n) rank = size - 2n;
      if (rank < 0n) rank = 0n;
      const low = at(rank);
      const high = size > 1n ? at(rank + 1n) : low;
      cuts.push(roundPoint(kind, { low, high, part: position - rank * whole, whole }));
    }
    return cuts;
  };
}
