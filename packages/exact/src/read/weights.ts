// The arguments of the weighted functions.
import type { Ratio } from '../arithmetic/ratio.js';
import {
  asksToSkipMissing,
  noSkipMissing,
  requireSameLength,
  StatisticsError,
  tagOf,
  wrongType,
} from '../errors.js';
import { DELETE_ENTRIES, gapRemedy } from '../remedies.js';
import { type Column, columnsOf, valueOutOfRange } from './column.js';
import { MapPart } from './map-part.js';
import { readOptionalAt, refuseAllButIndex, refuseSurplus } from './surplus.js';
import { readColumn, type Values } from './values.js';

/**
 * Turns both call forms, `(data, weights, …)` and `(map, …)`, into the first, with up to `extra` arguments after the weights.
 * The last of those is optional, and any more are refused.
 */
export function readWeighted<T>(
  caller: string,
  args: readonly [data: Iterable<T> | ReadonlyMap<T, unknown>, ...rest: unknown[]],
  extra: number,
  remedy?: string,
): [data: Iterable<T>, weights: unknown, ...extra: unknown[]] {
  const data = args[0];
  const weights = args[1];
  // The usual call needs none of the checks below.
  if (args.length === 2 && Array.isArray(data) && Array.isArray(weights))
    return [data as Iterable<T>, weights];
  const isMap = tagOf(data) === 'Map';
  const gaps = isMap ? DELETE_ENTRIES : gapRemedy(['data', 'weights']);
  const first = isMap ? 1 : 2;
  const last = first + extra - 1;
  if (
    isMap &&
    extra < 2 &&
    args.length === 2 &&
    typeof weights === 'object' &&
    Symbol.iterator in Object(weights)
  )
    throw wrongType(caller, 'weights', weights, 'a Map brings its own weights');
  if (args.slice(1, last + 1).some(asksToSkipMissing)) throw noSkipMissing(caller, gaps);
  const given = extra ? [...args.slice(first, last), readOptionalAt(caller, args, last, remedy, gaps)] : [];
  if (!extra && isMap) refuseAllButIndex(caller, args, remedy ?? 'a Map brings its own weights', gaps);
  else if (!extra) refuseSurplus(caller, args, 2, remedy, gaps);
  if (!isMap) return [data as Iterable<T>, weights, ...given];
  const map = data as ReadonlyMap<T, unknown>;
  return [new MapPart(map, 0) as Iterable<T>, new MapPart(map, 1), ...given];
}

/** Refuses a weight that is negative, infinite or NaN, among the first `count`. */
export function checkWeights(
  { column, doubles, ratios }: { column: Column; doubles: Float64Array; ratios?: (Ratio | undefined)[] },
  count: number,
  firstIndex = 0,
): void {
  for (let i = 0; i < count; i++) {
    const ratio = ratios?.[i];
    if (ratio ? ratio.sign() < 0 || !ratio.isFinite() : !(doubles[i] >= 0 && doubles[i] < Infinity))
      throw valueOutOfRange(column, ratio ?? doubles[i], 'finite and not negative', firstIndex + i);
  }
}

/** Reads one weight for each of `count` values: none negative, and not all zero. */
export function readWeights(caller: string, weights: unknown, count: number, isPassing = false): Values {
  const values = readColumn(columnsOf(caller, ['data', 'weights'])[1], weights, isPassing);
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
