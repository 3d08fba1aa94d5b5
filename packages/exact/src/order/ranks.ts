import { compareAt, type Values } from '../read/values.js';
import { SMALL_RANGE } from './partition.js';
import { Span } from './span.js';

type Ties = 'average' | 'min' | 'max' | 'dense' | 'ordinal';

/** Each value's rank, from 1, with ties sharing their average. The values must not be NaN, and get rearranged. */
export function averageRanks(values: Values): Float64Array {
  return rankValues(values, 'average');
}

/** The same, with ties ranked in any way. */
export function rankValues(values: Values, ties: Ties): Float64Array {
  const { doubles, ratios } = values;
  const count = doubles.length;
  const indices = new Float64Array(count);
  for (let i = 0; i < count; i++) indices[i] = i;
  if (ratios) indices.sort((i, j) => compareAt(values, i, j));
  else sort(new Span(doubles, indices), indices);

  const ranks = new Float64Array(count);
  for (let from = 0, to = 1, dense = 1; from < count; from = to++, dense++) {
    while (
      to < count &&
      (ratios ? compareAt(values, indices[from], indices[to]) === 0 : doubles[from] === doubles[to])
    )
      to++;
    const isOrdinal = ties === 'ordinal';
    if (isOrdinal && to - from > 1) indices.subarray(from, to).sort();
    const shared =
      ties === 'average' ? (from + 1 + to) / 2 : ties === 'dense' ? dense : ties === 'max' ? to : from + 1;
    for (let i = from; i < to; i++) ranks[indices[i]] = isOrdinal ? i + 1 : shared;
  }
  return ranks;
}

function sort(span: Span, cargo: Float64Array): void {
  const { keys, from, to } = span;
  if (span.isConstant()) return;
  if (to - from > SMALL_RANGE) {
    for (const part of span.split()) sort(part, cargo);
    return;
  }
  for (let i = from + 1; i < to; i++) {
    const key = keys[i];
    const carried = cargo[i];
    let j = i;
    for (; j > from && keys[j - 1] > key; j--) {
      keys[j] = keys[j - 1];
      cargo[j] = cargo[j - 1];
    }
    keys[j] = key;
    cargo[j] = carried;
  }
}
