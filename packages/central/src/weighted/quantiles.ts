import type { CallbackArguments, Mixed, Numeric, Result } from '@stats/exact';
import { roundPoint } from '@stats/exact/order';
import { readWeighted } from '@stats/exact/read';
import { type QuantileOptions, readCuts } from '../quantiles.js';
import { WeightedOrder } from './order.js';

const CALLER = 'weightedQuantiles';

/**
 * The {@link quantiles} of the data with each value repeated by its weight, which must be whole.
 * It takes weights as {@link weightedMean} does, and then the options.
 *
 * @throws `StatisticsError` as those two do, and for a weight that is not whole.
 * @example
 * weightedQuantiles([1, 4], [1, 4], { n: 5 }); // => [1.6, 4, 4, 4]
 */
export function weightedQuantiles<T extends Numeric = number, W extends Numeric = number>(
  ...args:
    | [data: Iterable<NonNullable<T>>, weights: Iterable<W>, options?: QuantileOptions | null]
    | [map: ReadonlyMap<T, W>, options?: QuantileOptions | null]
    | [map: ReadonlyMap<T, W>, ...callback: CallbackArguments]
): Result<Mixed<T, W>>[] {
  const [data, weights, options] = readWeighted<Mixed<T, W>>(CALLER, args, 1);
  const [whole, widening] = readCuts(CALLER, options as QuantileOptions | undefined).map(BigInt);
  const order = new WeightedOrder(CALLER, data, weights);
  const size = order.repeatedCount('weightedQuantile() takes any weights');
  const cuts = [];
  // As in `quantiles`, but the size may be beyond 2^53.
  for (let i = 1n; i < whole; i++) {
    const position = i * (size + widening) - (widening > 0n ? whole : 0n);
    const rank = position / whole < size - 1n ? position / whole : size - 2n;
    cuts.push(roundPoint(order.kind, { ...order.neighbours(rank), part: position - rank * whole, whole }));
  }
  return cuts;
}
