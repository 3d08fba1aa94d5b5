import type { CallbackArguments, Numeric } from '@stats/exact';
import { rankValues } from '@stats/exact/order';
import {
  Column,
  hasNaN,
  inOwnRows,
  readChoice,
  readColumn,
  readFlag,
  readOptional,
  readOptions,
  SKIP_MISSING,
} from '@stats/exact/read';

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
  /** Whether to leave out `null`, `undefined` and NaN. Each rank stays in its row, and a gap's is NaN. The default is false. */
  skipMissing?: boolean | null;
}

const TIES = { average: 'average', min: 'min', max: 'max', dense: 'dense', ordinal: 'ordinal' } as const;

/**
 * With `skipMissing`, the data may have gaps.
 *
 * @example
 * [...ranks([30, null, 10], { skipMissing: true })]; // => [2, NaN, 1]
 */
export function ranks(
  data: Iterable<Numeric | null | undefined>,
  options: RankOptions & { skipMissing: true },
): Float64Array;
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
): Float64Array;
export function ranks(
  data: unknown,
  ...rest: [options?: RankOptions | null] | CallbackArguments
): Float64Array {
  const { ties, skipMissing } = readOptions('ranks', readOptional('ranks', data, rest), [
    'ties',
    'skipMissing',
  ]);
  const way = readChoice('ranks', 'ties', ties ?? 'average', TIES);
  const column = new Column('ranks', 'data');
  column.gaps = SKIP_MISSING;
  const ranksOf = (given: unknown): Float64Array => {
    const values = readColumn(column, given);
    return hasNaN(values.doubles) ? values.doubles.map(() => NaN) : rankValues(values, way);
  };
  return readFlag('ranks', 'skipMissing', skipMissing) ? inOwnRows(column, data, ranksOf) : ranksOf(data);
}
