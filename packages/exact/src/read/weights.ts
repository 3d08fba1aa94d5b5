// The arguments of the weighted functions.
import { outOfRange, StatisticsError, tagOf, requireSameLength, wrongType } from '../errors.js';
import { toDouble } from '../round/double.js';
import type { Ratio } from '../arithmetic/ratio.js';
import { isMapCall } from './arguments.js';
import type { Column } from './column.js';
import { readValues, type Values } from './values.js';

/** Turns both call forms, `(data, weights, options)` and `(map, options)`, into the first. */
export function weightedArguments(
  caller: string,
  [data, ...rest]: readonly unknown[],
): [data: unknown, weights: unknown, options?: unknown] {
  if (tagOf(data) !== 'Map') return [data, rest[0], rest[1]];
  const options = isMapCall(rest) ? undefined : (rest[0] ?? rest[1]);
  if (Symbol.iterator in Object(options))
    throw wrongType(caller, 'weights', options, 'a Map brings its own weights');
  const map = data as Map<unknown, unknown>;
  return [map.keys(), map.values(), options];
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
  const values = readValues(caller, 'weights', weights);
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
