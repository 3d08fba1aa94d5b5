import { requireCount } from '../errors.js';
import { insertionSort } from '../kernels/insertion-sort.js';
import { sortKernels } from '../kernels/sort.js';
import { pad, slot, workspace } from '../kernels/workspace.js';
import type { Kind, KindOf } from '../number-types/kind.js';
import { copyBlock, isNumberList, type NumberList } from '../read/blocks.js';
import { Column, kindOf, type Value } from '../read/column.js';
import { compareAt, hasNaN, type Rankable, readColumn, valueAt, type Values } from '../read/values.js';
import { SMALL_RANGE } from './partition.js';
import { selectorBy } from './select-by.js';
import { Span } from './span.js';

/** The value at a zero-based rank of the sorted data. With a NaN in the data, every rank gives NaN. */
export type OrderStatistics = (rank: number) => Value;

/** Data that is ready to be asked for its order statistics. */
export interface Ordered<T> {
  kind: KindOf<T>;
  count: number;
  at: OrderStatistics;
}

/** Reads data, which must not be empty, for a statistic that depends on its order. */
export function readOrdered<T>(caller: string, data: Iterable<T>): Ordered<T> & { values: Values };
export function readOrdered(
  caller: string,
  data: unknown,
): { kind: Kind; count: number; at: OrderStatistics; values: Values };
export function readOrdered(caller: string, data: unknown): Ordered<unknown> & { values: Values } {
  const values = readColumn(new Column(caller, 'data'), data, true);
  const count = values.doubles.length;
  requireCount(caller, count, 1);
  return { kind: kindOf<unknown>(values.column), count, at: orderStatistics(values), values };
}

/** Up to this many numbers, sorting them all is quicker than selecting a few. */
const MOST_TO_SORT = 512;

/** The same without the values. A short list is then sorted in the workspace, so nothing else may use that meanwhile. */
export function orderOf<T>(caller: string, data: Iterable<T>): Ordered<T> {
  const heap = workspace();
  const start = slot(0);
  const count = isNumberList(data) ? data.length : Infinity;
  if (count > MOST_TO_SORT || !copyBlock(data as NumberList, 0, count, heap, start))
    return readOrdered(caller, data);
  pad(start, count, Infinity);
  // A sort takes several steps for each value, so its kernel pays sooner than the others.
  const isOrdered = sortKernels(4 * count).sort(start, count);
  return { kind: 'number' as KindOf<T>, count, at: (rank) => (isOrdered ? heap[start + rank] + 0 : NaN) };
}

/** The same for numbers that we have made, which are rearranged and not copied. */
export function orderInPlace(doubles: Float64Array): Ordered<number> {
  return { kind: 'number' as KindOf<number>, count: doubles.length, at: orderStatistics({ doubles }) };
}

/** Selects ranks as they are asked for. It may rearrange the values. */
function orderStatistics(values: Rankable): OrderStatistics {
  const { doubles, ratios } = values;
  if (hasNaN(doubles)) return () => NaN;
  if (ratios) {
    const indexAt = selectorBy(doubles.length, (i, j) => compareAt(values, i, j));
    return (rank) => valueAt(values, indexAt(rank));
  }
  const whole = new Span(doubles);
  // Neighbouring ranks mostly lie in the same span.
  let sorted: Span | undefined;
  return (rank) => {
    if (!sorted || rank < sorted.from || rank >= sorted.to) sorted = sortAround(whole, rank);
    // Adding 0 turns −0 into 0. They tie, so which of them comes up would depend on the order.
    return doubles[rank] + 0;
  };
}

/** A part of a span that holds the rank, and is in order. */
function sortAround(span: Span, rank: number): Span {
  while (!span.isConstant()) {
    if (span.to - span.from <= SMALL_RANGE) {
      insertionSort(span.keys, span.from, span.to);
      break;
    }
    const parts = span.split();
    span = parts[rank < parts[0].to ? 0 : 1];
  }
  return span;
}
