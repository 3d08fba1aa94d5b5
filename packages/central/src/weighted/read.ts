import { columnsOf, readColumn, readWeights, requireIterable, type Values } from '@stats/exact/read';

/** Reads data and its weights: one for each value, none negative, and not all zero. The copies are for this call only. */
export function readWithWeights(caller: string, data: unknown, weights: unknown): [Values, Values] {
  requireIterable(caller, 'weights', weights);
  const values = readColumn(columnsOf(caller, ['data', 'weights'])[0], data, true);
  return [values, readWeights(caller, weights, values.doubles.length, true)];
}
