import { U, UNDERFLOW_BOUND } from '../arithmetic/float.js';
import { PRODUCTS_BINARY } from './binaries.generated.js';
import { CrossResults, MagnitudeResults, RUN, SplitResults } from './layout.js';
import { lazyKernels, workspace } from './workspace.js';

/**
 * Bounds the error of a sum that a kernel takes in runs of {@link RUN} terms, given a bound on Σ|term|.
 *
 * A term is rounded at most 3 times as it is formed, 7 times within its run and once as the two lanes are
 * added, which costs 11u · Σ|term|. Adding a run to the total costs u times the new total (Higham 2002,
 * eq. 4.3), and the kernel reports the sum of those totals' magnitudes as the drift.
 */
export function runError(size: number, drift: number): number {
  // The 1% covers the second-order terms, and the roundings in the size and the drift themselves.
  const runBound = 1.01 * U * (11 * size + drift);
  return runBound + UNDERFLOW_BOUND;
}

/**
 * Cuts each x − (bias − shift) into a coarse part a, on the grid of the doubles near `bias`, and a fine
 * part r, and reports {@link SplitResults}. It writes the parts unless `coarse` is 0. `fine` may be `values`.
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
  heap[SplitResults.CoarseSum] = coarseSum;
  heap[SplitResults.FineSum] = fineSum;
  heap[SplitResults.CoarseSquares] = coarseSquares;
  heap[SplitResults.Mixed] = mixed;
  heap[SplitResults.FineSquares] = fineSquares;
  heap[SplitResults.FineSumDrift] = fineDrift;
  heap[SplitResults.MixedDrift] = mixedDrift;
}

/** Multiplies two blocks that `split` has cut, and reports {@link CrossResults}. */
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
  heap[CrossResults.High] = high;
  heap[CrossResults.Low] = low;
  heap[CrossResults.LowDrift] = drift;
}

/** Σxy, in any order. */
function dot(x: number, y: number, count: number): number {
  const heap = workspace();
  let total = 0;
  for (let i = 0; i < count; i++) total += heap[x + i] * heap[y + i];
  return total;
}

/** Reports {@link MagnitudeResults}. */
function magnitudes(values: number, count: number): void {
  const heap = workspace();
  let largest = 0;
  let smallest = Infinity;
  for (let i = 0; i < count; i++) {
    const size = Math.abs(heap[values + i]);
    if (size > largest || Number.isNaN(size)) largest = size;
    if (size < smallest && size > 0) smallest = size;
  }
  heap[MagnitudeResults.Largest] = largest;
  heap[MagnitudeResults.Smallest] = smallest;
}

export const productKernels = /* @__PURE__ */ lazyKernels(PRODUCTS_BINARY, { split, cross, dot, magnitudes });
