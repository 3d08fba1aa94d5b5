import { bits } from '../arithmetic/float.js';
import type { Ratio } from '../arithmetic/ratio.js';
import type { Column } from '../read/column.js';
import { compareValues, hasNaN, type Rankable, readColumn } from '../read/values.js';
import { SMALL_RANGE } from './partition.js';
import { Span } from './span.js';

/** Below this many values, counting passes cost more than they save. */
const LEAST_FOR_RADIX = 2000;

type Ties = 'average' | 'min' | 'max' | 'dense' | 'ordinal';

/** The average ranks of an input. With a NaN the values stay as they are, which makes a statistic of them NaN. */
export function readRanks(column: Column, data: unknown): Float64Array {
  const values = readColumn(column, data);
  return hasNaN(values.doubles) ? values.doubles : averageRanks(values);
}

/** Each value's rank, from 1, with ties sharing their average. The values must not be NaN, and get rearranged if all are doubles. */
export function averageRanks(values: Rankable): Float64Array {
  return rankValues(values, 'average');
}

/** The same, with ties ranked in any way. */
export function rankValues(values: Rankable, ties: Ties): Float64Array {
  const { ratios } = values;
  // Doubles that stand beside ratios must keep their places.
  const doubles = ratios ? values.doubles.slice() : values.doubles;
  const count = doubles.length;
  const indices = new Float64Array(count);
  for (let i = 0; i < count; i++) indices[i] = i;
  if (count < LEAST_FOR_RADIX) sort(new Span(doubles, indices), indices);
  else sortByRadix(doubles, indices);
  const steps = ratios && sortEqualDoubles(doubles, indices, ratios);

  const ranks = new Float64Array(count);
  for (let from = 0, to = 1, dense = 1; from < count; from = to++, dense++) {
    while (to < count && doubles[from] === doubles[to] && !steps?.[to]) to++;
    const isOrdinal = ties === 'ordinal';
    if (isOrdinal && to - from > 1) indices.subarray(from, to).sort();
    const shared =
      ties === 'average' ? (from + 1 + to) / 2 : ties === 'dense' ? dense : ties === 'max' ? to : from + 1;
    for (let i = from; i < to; i++) ranks[indices[i]] = isOrdinal ? i + 1 : shared;
  }
  return ranks;
}

/**
 * Rounding keeps order, so only values that round alike need their exact values. Sorts each run of those,
 * and marks the places in it where the value rises.
 */
function sortEqualDoubles(
  doubles: Float64Array,
  indices: Float64Array,
  ratios: (Ratio | undefined)[],
): Uint8Array {
  const steps = new Uint8Array(doubles.length);
  for (let from = 0, to = 1; from < doubles.length; from = to++) {
    const rounded = doubles[from];
    while (to < doubles.length && doubles[to] === rounded) to++;
    if (to - from === 1) continue;
    const run = indices.subarray(from, to);
    if (!run.some((i) => ratios[i])) continue;
    const compare = (i: number, j: number): number =>
      compareValues(ratios[i] ?? rounded, ratios[j] ?? rounded);
    run.sort(compare);
    for (let i = 1; i < run.length; i++) steps[from + i] = compare(run[i], run[i - 1]);
  }
  return steps;
}

/**
 * Sorts by the upper 32 bits of each key, in three counting passes from the lowest digit up, and then
 * by comparison within each run that shares them.
 */
function sortByRadix(keys: Float64Array, indices: Float64Array): void {
  const count = keys.length;
  // Each entry is those bits, made to order as the keys do, and then an index.
  let entries = new Uint32Array(2 * count);
  let spare = new Uint32Array(2 * count);
  for (let i = 0; i < count; i++) {
    bits.setFloat64(0, keys[i] + 0, true);
    const upper = bits.getInt32(4, true);
    entries[2 * i] = upper ^ ((upper >> 31) | (1 << 31));
    entries[2 * i + 1] = i;
  }
  for (const shift of [0, 11, 22]) {
    distribute(entries, spare, shift);
    [entries, spare] = [spare, entries];
  }
  const unsorted = new Float64Array(spare.buffer);
  unsorted.set(keys);
  for (let i = 0; i < count; i++) keys[i] = unsorted[(indices[i] = entries[2 * i + 1])];
  for (let from = 0, to = 1; from < count; from = to++) {
    while (to < count && entries[2 * to] === entries[2 * from]) to++;
    if (to - from > 1) sort(new Span(keys, indices, -Infinity, Infinity, from, to), indices);
  }
}

function distribute(entries: Uint32Array, target: Uint32Array, shift: number): void {
  const next = new Uint32Array(2049);
  for (let i = 0; i < entries.length; i += 2) next[((entries[i] >>> shift) & 2047) + 1] += 2;
  for (let digit = 1; digit < 2048; digit++) next[digit] += next[digit - 1];
  for (let i = 0; i < entries.length; i += 2) {
    const at = (next[(entries[i] >>> shift) & 2047] += 2);
    target[at - 2] = entries[i];
    target[at - 1] = entries[i + 1];
  }
}

function sort(span: Span, payload: Float64Array): void {
  const { keys, from, to } = span;
  if (span.isConstant()) return;
  if (to - from > SMALL_RANGE) {
    for (const part of span.split()) sort(part, payload);
    return;
  }
  for (let i = from + 1; i < to; i++) {
    const key = keys[i];
    const carried = payload[i];
    let j = i;
    for (; j > from && keys[j - 1] > key; j--) {
      keys[j] = keys[j - 1];
      payload[j] = payload[j - 1];
    }
    keys[j] = key;
    payload[j] = carried;
  }
}
