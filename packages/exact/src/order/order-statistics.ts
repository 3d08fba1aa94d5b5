import type { Value } from '../read/column.js';
import { compareAt, hasNaN, valueAt, type Values } from '../read/values.js';
import { insertionSort, SMALL_RANGE } from './partition.js';
import { selectorBy } from './select-by.js';
import { Span } from './span.js';

/** The value at a zero-based rank of the sorted data. With a NaN in the data, every rank gives NaN. */
export type OrderStatistics = (rank: number) => Value;

/** Selects ranks as they are asked for. It may rearrange the values. */
export function orderStatistics(values: Values): OrderStatistics {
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
