// The arguments of the weighted functions.
import { outOfRange, StatisticsError, tagOf, requireSameLength, wrongType } from '../errors.js';
import { toDouble } from '../round/double.js';
import type { Ratio } from '../arithmetic/ratio.js';
import { type Column, columnsOf } from './column.js';
import { isKeyAndCollection, refuseSurplus } from './surplus.js';
import { readColumn, type Values } from './values.js';

/**
 * Turns both call forms, `(data, weights, …)` and `(map, …)`, into the first, with up to `extra`
 * arguments after the weights. Any more are refused.
 */
export function readWeighted<T>(
  caller: string,
  args: readonly [data: Iterable<T> | ReadonlyMap<T, unknown>, ...rest: unknown[]],
  extra: number,
  remedy?: string,
): [data: Iterable<T>, weights: unknown, ...extra: unknown[]] {
  const [data, ...rest] = args;
  if (tagOf(data) !== 'Map') {
    refuseSurplus(caller, args, 2 + extra, remedy);
    return [data as Iterable<T>, rest[0], ...rest.slice(1, 1 + extra)];
  }
  const isCallback = rest.length === 2 && isKeyAndCollection(rest[0], rest[1]);
  // The place of the weights may be held by a null.
  const first = rest[0] == null && rest.length > extra ? 1 : 0;
  if (!isCallback && extra < 2 && typeof rest[0] === 'object' && Symbol.iterator in Object(rest[0]))
    throw wrongType(caller, 'weights', rest[0], 'a Map brings its own weights');
  if (!isCallback) refuseSurplus(caller, args, 1 + first + extra, remedy);
  const map = data as ReadonlyMap<T, unknown>;
  return [
    partsOf(map, 0) as Iterable<T>,
    partsOf(map, 1),
    ...(isCallback ? [] : rest.slice(first, first + extra)),
  ];
}

/** Through the entries, as a subclass's `keys()` and `values()` need not keep step. */
function* partsOf(map: Iterable<unknown[]>, part: number): Generator<unknown> {
  for (const entry of map) yield entry[part];
}

/** Reads data and its weights: one for each value, none negative, and not all zero. */
export function readWithWeights(caller: string, data: unknown, weights: unknown): [Values, Values] {
  const values = readColumn(columnsOf(caller, ['data', 'weights'])[0], data);
  return [values, readWeights(caller, weights, values.doubles.length)];
}

/** Refuses a weight that is negative, infinite or NaN, among the first `count`. */
export function checkWeights(
  { column, doubles, ratios }: { column: Column; doubles: Float64Array; ratios?: (Ratio | undefined)[] },
  count: number,
  firstIndex = 0,
): void {
  for (let i = 0; i < count; i++) {
    const ratio = ratios?.[i];
    if (ratio ? ratio.sign() < 0 || !ratio.isFinite() : !(doubles[i] >= 0 && doubles[i] < Infinity)) {
      const weight = ratio ? toDouble(ratio) : doubles[i];
      throw outOfRange(column.caller, column.place(firstIndex + i), weight, 'finite and not negative');
    }
  }
}

/** Reads one weight for each of `count` values: none negative, and not all zero. */
export function readWeights(caller: string, weights: unknown, count: number): Values {
  const values = readColumn(columnsOf(caller, ['data', 'weights'])[1], weights);
  requireSameLength(caller, ['data', count], ['weights', values.doubles.length]);
  checkWeights(values, count);
  if (!values.doubles.some((_, i) => hasWeight(values, i))) throw zeroWeight(caller);
  return values;
}

/** Whether a weight is above zero. A decimal can be, though its nearest double is not. */
export function hasWeight({ doubles, ratios }: Values, index: number): boolean {
  return doubles[index] > 0 || ratios?.[index]?.sign() === 1;
}

export function zeroWeight(caller: string): StatisticsError {
  return new StatisticsError(`${caller}: needs data whose weights do not sum to zero`);
}
