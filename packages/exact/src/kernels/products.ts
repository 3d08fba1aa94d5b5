import { PRODUCTS_BINARY } from './binaries.generated.js';
import { lazyKernels, workspace } from './workspace.js';

/** Inexact terms are added in runs, and then the runs, to shorten the chains of roundings. */
const RUN = 32;

/**
 * Bounds the error of Σr, of Σar and of the low part of `cross`, relative to the sum of the terms'
 * magnitudes. A term meets at most 3 roundings of its own, 32 in its run and 64 among the runs:
 * fewer than 128, of 2^-53 each.
 */
export const RUN_ERROR = 1.4210854715202004e-14; // 2^-46

/**
 * Writes each x − (bias − shift) as a coarse part a, on the grid of the doubles near `bias`, and a
 * fine part r. Results: Σa, Σr, Σa², Σar, Σr². `fine` may be `values`.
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
  for (let i = 0; i < count;) {
    let fineRun = 0;
    let mixedRun = 0;
    for (const stop = Math.min(i + RUN, count); i < stop; i++) {
      const x = heap[values + i];
      const shifted = x + shift;
      const a = shifted - bias;
      const r = x - (shifted - shift);
      heap[coarse + i] = a;
      heap[fine + i] = r;
      coarseSum += a;
      fineRun += r;
      coarseSquares += a * a;
      mixedRun += a * r;
      fineSquares += r * r;
    }
    fineSum += fineRun;
    mixed += mixedRun;
  }
  heap[0] = coarseSum;
  heap[1] = fineSum;
  heap[2] = coarseSquares;
  heap[3] = mixed;
  heap[4] = fineSquares;
}

/** For two split blocks a + r and b + s. Results: Σab, and the rest of Σ(a + r)(b + s). */
function cross(coarseX: number, fineX: number, coarseY: number, fineY: number, count: number): void {
  const heap = workspace();
  let high = 0;
  let low = 0;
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
  }
  heap[0] = high;
  heap[1] = low;
}

/** Σxy, in any order. */
function dot(x: number, y: number, count: number): number {
  const heap = workspace();
  let total = 0;
  for (let i = 0; i < count; i++) total += heap[x + i] * heap[y + i];
  return total;
}

export const productKernels = /* @__PURE__ */ lazyKernels(PRODUCTS_BINARY, { split, cross, dot });
