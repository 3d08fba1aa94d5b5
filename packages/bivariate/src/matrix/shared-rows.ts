// The statistic of two columns of doubles, over the rows where neither has a NaN.
import { evaluate, settled, shortPair, shortVariance } from '@stats/exact/core';
import { isCorrelation, type OfPairs } from './square.js';

/** Up to this many rows, allocating buffers would be much of the time, so one set serves every call. */
const MOST_FOR_KEPT = 1024;

/** Where the shared rows are gathered, and where `rankAgain` counts them. */
export interface Buffers {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly tally: Float64Array;
}

let kept: Buffers | undefined;

export function buffersFor(rows: number): Buffers {
  return rows > MOST_FOR_KEPT ? allocate(rows) : (kept ??= allocate(MOST_FOR_KEPT));
}

function allocate(rows: number): Buffers {
  const all = new Float64Array(3 * rows);
  return { x: all.subarray(0, rows), y: all.subarray(rows, 2 * rows), tally: all.subarray(2 * rows) };
}

/**
 * NaN if the rows are fewer than two. With `areRanks`, each column holds its ranks, and they are taken again among
 * those rows. The columns must be our own copies, as a getter could call us while the buffers are in use.
 */
export function ofSharedRows(
  statistic: OfPairs,
  xs: ArrayLike<number>,
  ys: ArrayLike<number>,
  areRanks: boolean,
  { x, y, tally }: Buffers,
): number {
  const rows = xs.length;
  let count = 0;
  for (let i = 0; i < rows; i++) {
    // The plus signs spare V8 from boxing the values when it has met several kinds of array here.
    const a = +xs[i];
    const b = +ys[i];
    x[count] = a;
    y[count] = b;
    if (!Number.isNaN(a) && !Number.isNaN(b)) count++;
  }
  if (count < 2) return NaN;
  if (areRanks && xs !== ys) {
    rankAgain(x, count, tally, rows);
    rankAgain(y, count, tally, rows);
  }
  const quick =
    xs === ys ? shortDiagonal(statistic, x, count) : shortPair(x, y, isCorrelation(statistic), count);
  return settled(quick) ?? evaluate(statistic, x.subarray(0, count), y.subarray(0, count));
}

/**
 * Turns some of the ranks from 1 to `most` into ranks among themselves, by counting. Ties in places p to q have a
 * rank between those, so its whole part tells one group of ties from another.
 */
function rankAgain(ranks: Float64Array, count: number, tally: Float64Array, most: number): void {
  tally.fill(0, 0, most);
  for (let i = 0; i < count; i++) tally[Math.floor(ranks[i]) - 1]++;
  for (let group = 0, below = 0; group < most; group++) {
    const ties = tally[group];
    tally[group] = below + (ties + 1) / 2;
    below += ties;
  }
  for (let i = 0; i < count; i++) ranks[i] = tally[Math.floor(ranks[i]) - 1];
}

/** The statistic of a short list with itself, or NaN where it takes the general way. */
function shortDiagonal(statistic: OfPairs, x: Float64Array, count: number): number {
  const variance = shortVariance(x, count, count - 1, false);
  if (!isCorrelation(statistic)) return variance;
  return variance > 0 ? 1 : NaN;
}
