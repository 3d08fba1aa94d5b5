// The steps of quickselect and quicksort, on doubles that are not NaN. Ranges are [from, to).
import { insertionSort } from '../kernels/insertion-sort.js';

/** Ranges up to this size are sorted by insertion. */
export const SMALL_RANGE = 16;

/** Sound pivots do not go this deep. Data built to defeat ours does, and then meets random ones. */
const MAX_FIXED_DEPTH = 48;

/** The median of a few values from scattered places of a range. */
export function choosePivot(keys: Float64Array, from: number, to: number, depth: number): number {
  const seed = depth > MAX_FIXED_DEPTH ? (Math.random() * 0x7fffffff) | 0 : from + to;
  if (to - from < 512) return sampleMedian(keys, from, to, seed);
  return middleOfThree(
    sampleMedian(keys, from, to, seed),
    sampleMedian(keys, from, to, seed + 3),
    sampleMedian(keys, from, to, seed + 6),
  );
}

function sampleMedian(keys: Float64Array, from: number, to: number, seed: number): number {
  const size = to - from;
  return middleOfThree(
    keys[from + scatter(seed, size)],
    keys[from + scatter(seed + 1, size)],
    keys[from + scatter(seed + 2, size)],
  );
}

/** An index below `size`. Successive seeds step by the golden ratio, so they spread evenly. */
export function scatter(seed: number, size: number): number {
  return Math.floor(((Math.imul(seed, 0x9e3779b9) >>> 0) / 2 ** 32) * size);
}

function middleOfThree(a: number, b: number, c: number): number {
  return a < b ? (b < c ? b : a < c ? c : a) : a < c ? a : b < c ? c : b;
}

/**
 * Moves the keys below the pivot to the front, with their payload, and returns where the rest starts.
 * It swaps always and counts the comparison, so there is no branch to mispredict.
 */
export function partitionBelow(
  keys: Float64Array,
  from: number,
  to: number,
  pivot: number,
  payload?: Float64Array,
): number {
  let boundary = from | 0;
  let i = boundary;
  // Unrolled, so that four keys share the checks of the array. `| 0` spares the checks for overflow.
  for (const last = payload ? 0 : to - 3; i < last; i = (i + 4) | 0) {
    boundary = moveToBoundary(keys, i, boundary, pivot);
    boundary = moveToBoundary(keys, (i + 1) | 0, boundary, pivot);
    boundary = moveToBoundary(keys, (i + 2) | 0, boundary, pivot);
    boundary = moveToBoundary(keys, (i + 3) | 0, boundary, pivot);
  }
  for (; i < to; i++) {
    if (payload) swap(payload, i, boundary);
    boundary = moveToBoundary(keys, i, boundary, pivot);
  }
  return boundary;
}

/** Swaps a key to the boundary, and returns the boundary moved past it if it is below the pivot. */
function moveToBoundary(keys: Float64Array, i: number, boundary: number, pivot: number): number {
  const key = keys[i];
  keys[i] = keys[boundary];
  keys[boundary] = key;
  return (boundary + +(key < pivot)) | 0;
}

/** Like {@link partitionBelow}, for the keys equal to the pivot. It peels off runs of duplicates. */
export function partitionEqual(
  keys: Float64Array,
  from: number,
  to: number,
  pivot: number,
  payload?: Float64Array,
): number {
  let boundary = from;
  for (let i = from; i < to; i++) {
    const key = keys[i];
    swap(keys, i, boundary);
    if (payload) swap(payload, i, boundary);
    boundary += +(key === pivot);
  }
  return boundary;
}

function swap(values: Float64Array, i: number, j: number): void {
  const value = values[i];
  values[i] = values[j];
  values[j] = value;
}

/** Puts the key of this rank in its sorted place, with no larger key before it and no smaller after. */
export function select(keys: Float64Array, from: number, to: number, rank: number): number {
  for (let depth = 0; to - from > SMALL_RANGE; depth++) {
    const pivot = choosePivot(keys, from, to, depth);
    let boundary = partitionBelow(keys, from, to, pivot);
    if (boundary === from) {
      boundary = partitionEqual(keys, from, to, pivot);
      if (rank < boundary) return pivot;
    }
    if (rank < boundary) to = boundary;
    else from = boundary;
  }
  insertionSort(keys, from, to);
  return keys[rank];
}
