import { requireCount } from '../errors.js';
import { kindOf, type Value } from '../read/column.js';
import { compareAt, hasNaN, readValues, valueAt, type Values } from '../read/values.js';
import type { Kind, KindOf } from '../number-types/kind.js';
import { insertionSort, SMALL_RANGE } from './partition.js';
import { selectorBy } from './select-by.js';
import { Span } from './span.js';

/** The value at a zero-based rank of the sorted data. With a NaN in the data, every rank gives NaN. */
export type OrderStatistics = (rank: number) => Value;

/** Data that is ready to be asked for its order statistics. */
export interface Ordered<T> {
  kind: KindOf<T>;
  count: number;
  at: OrderStatistics;
  values: Values;
}

/** Reads data, which must not be empty, for a statistic that depends on its order. */
export function readOrdered<T>(caller: string, data: Iterable<T>): Ordered<T>;
export function readOrdered(caller: string, data: unknown): Omit<Ordered<unknown>, 'kind'> & { kind: Kind };
export function readOrdered(caller: string, data: unknown): Ordered<unknown> {
  const values = readValues(caller, 'data', data);
  const count = values.doubles.length;
  requireCount(caller, count, 1);
  return { kind: kindOf<unknown>(values.column), count, at: orderStatistics(values), values };
}

/** Selects ranks as they are asked for. It may rearrange the values. */
function orderStatistics(values: Values): OrderStatistics {
  const { doubles, ratios } = values;
  if (hasNaN(doubles)) return () => NaN;
  if (ratios) {
    const indexAt = selectorBy(doubles.length, (i, j) => compareAt(values, i, j));
    return (rank) => valueAt(values, indexAt(rank));
  }
  const whole = new Span(doubles);
  return (rank) => {
    let span = whole;
    while (!span.isConstant()) {
      if (span.to - span.from <= SMALL_RANGE) {
        insertionSort(doubles, span.from, span.to);
        break;
      }
      const parts = span.split();
      span = parts[rank < parts[0].to ? 0 : 1];
    }
    // Adding 0 turns −0 into 0. They tie, so which of them comes up would depend on the order.
    return doubles[rank] + 0;
  };
}
