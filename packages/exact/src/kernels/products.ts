import { U, UNDERFLOW_BOUND } from '../arithmetic/float.js';
import { PRODUCTS_BINARY } from './binaries.generated.js';
import { lazyKernels, workspace } from './workspace.js';

/**
 * Inexact terms are added in runs, and the runs into a total. A term meets at most 3 roundings of its
 * own and 7 in its run. Adding a run costs u times the new total, and the sum of those totals'
 * magnitudes is reported as the "drift". Terms of mixed signs keep it far below its worst case.
 */
export const RUN = 8;

/** Bounds the error of such a sum, given a bound on Σ|term|. */
export function runError(size: number, drift: number): number {
  // Adding up SIMD lanes is an eleventh rounding, and the margin is for those of the size and the drift.
  const runBound = 1.01 * U * (11 * size + drift);
  return runBound + UNDERFLOW_BOUND;
}

/**
 * Writes each x − (bias − shift) as a coarse part a, on the grid of the doubles near `bias`, and a
 * fine part r. Results: Σa, Σr, Σa², Σar, Σr², and the drifts of Σr and Σar. `fine` may be `values`,
 * and a `coarse` of 0 writes no parts.
 */
function split(
  values: number,
  count: number,
  coarse: number,
  fine: number,
  bias: number,
  shift: number,
): void {
  const heap = workspace();
  let coarseSum = 0;
  let fineSum = 0;
  let coarseSquares = 0;
  let mixed = 0;
  let fineSquares = 0;
  let fineDrift = 0;
  let mixedDrift = 0;
  for (let i = 0; i < count;) {
    let fineRun = 0;
    let mixedRun = 0;
    for (const stop = Math.min(i + RUN, count); i < stop; i++) {
      const x = heap[values + i];
      const shifted = x + shift;
      const a = shifted - bias;
      const r = x - (shifted - shift);
      if (coarse) {
        heap[coarse + i] = a;
        heap[fine + i] = r;
      }
      coarseSum += a;
      fineRun += r;
      coarseSquares += a * a;
      mixedRun += a * r;
      fineSquares += r * r;
    }
    fineSum += fineRun;
    mixed += mixedRun;
    fineDrift += Math.abs(fineSum);
    mixedDrift += Math.abs(mixed);
  }
  heap[0] = coarseSum;
  heap[1] = fineSum;
  heap[2] = coarseSquares;
  heap[3] = mixed;
  heap[4] = fineSquares;
  heap[5] = fineDrift;
  heap[6] = mixedDrift;
}

/** For two split blocks a + r and b + s. Results: Σab, the rest of Σ(a + r)(b + s), and its drift. */
function cross(coarseX: number, fineX: number, coarseY: number, fineY: number, count: number): void {
  const heap = workspace();
  let high = 0;
  let low = 0;
  let drift = 0;
  for (let i = 0; i < count;) {
    let run = 0;
    for (const stop = Math.min(i + RUN, count); i < stop; i++) {
      const a = heap[coarseX + i];
      const b = heap[coarseY + i];
      const s = heap[fineY + i];
      high += a * b;
      run += a * s + heap[fineX + i] * (b + s);
    }
    low += run;
    drift += Math.abs(low);
  }
  heap[0] = high;
  heap[1] = low;
  heap[2] = drift;
}

/** Σxy, in any order. */
function dot(x: number, y: number, count: number): number {
  const heap = workspace();
  let total = 0;
  for (let i = 0; i < count; i++) total += heap[x + i] * heap[y + i];
  return total;
}

/** Results: the largest magnitude, or NaN if a value is; a lower bound on the smallest that is not zero. */
function extremes(values: number, count: number): void {
  const heap = workspace();
  let largest = 0;
  let smallest = Infinity;
  for (let i = 0; i < count; i++) {
    const size = Math.abs(heap[values + i]);
    if (size > largest || Number.isNaN(size)) largest = size;
    if (size < smallest && size > 0) smallest = size;
  }
  heap[0] = largest;
  heap[1] = smallest;
}

export const productKernels = /* @__PURE__ */ lazyKernels(PRODUCTS_BINARY, { split, cross, dot, extremes });
