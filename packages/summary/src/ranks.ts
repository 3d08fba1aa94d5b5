import type { CallbackArguments, Numeric } from '@stats/exact';
import { hasNaN, rankValues, readChoice, readOptional, readOptions, readValues } from '@stats/exact/core';

/**
 * Options of {@link ranks}.
 *
 * @example
 * [...ranks([5, 7, 5], { ties: 'dense' })]; // => [1, 2, 1]
 */
export interface RankOptions {
  /**
   * Equal values share the `'average'` (the default), the `'min'` or the `'max'` of their ranks.
   * `'dense'` leaves no rank out after them, and `'ordinal'` ranks them in their order.
   */
  ties?: 'average' | 'min' | 'max' | 'dense' | 'ordinal' | null;
}

const TIES = { average: 'average', min: 'min', max: 'max', dense: 'dense', ordinal: 'ordinal' } as const;

/**
 * Each value's rank, counted from 1 for the least. One NaN makes every rank NaN.
 *
 * @throws `StatisticsError` for an unknown way to rank ties.
 * @example
 * [...ranks([30, 10, 30, 20])]; // => [3.5, 1, 3.5, 2]
 */
export function ranks(
  data: Iterable<Numeric>,
  ...rest: [options?: RankOptions | null] | CallbackArguments
): Float64Array {
  const { ties } = readOptions('ranks', readOptional('ranks', rest), ['ties']);
  const way = readChoice('ranks', 'ties', ties ?? 'average', TIES);
  const values = readValues('ranks', 'data', data);
  return hasNaN(values.doubles) ? values.doubles.map(() => NaN) : rankValues(values, way);
}
