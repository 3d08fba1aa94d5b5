import { powerOfTwo } from '../arithmetic/float.js';
import { sumKernels } from '../kernels/sum.js';
import { pad, workspace } from '../kernels/workspace.js';

/** Bits that a guess at k may waste before a second pass is worth its time. */
const SLACK = 12;

/**
 * Sums a block as high + low into the workspace's first two places, and returns k. `high` is not
 * finite if a value is not, or is near overflow.
 *
 * Let the accumulator start at 1.5 · 2^k, where Σ|x| < 2^(k−1). It then stays between 2^k and
 * 2^(k+1), on a grid of 2^(k−52), so `high` is exact and so is each rounding error (FastTwoSum).
 * Those are at most 2^(k−53) each, and `low` is their rounded sum.
 *
 * The given k is a guess. `pass` runs the accumulator from a bias, and reports the least sound k third.
 */
export function sumBlock(k: number, pass: (bias: number) => void): number {
  const heap = workspace();
  pass(1.5 * powerOfTwo(k));
  if (k < heap[2] || k > heap[2] + SLACK) pass(1.5 * powerOfTwo((k = heap[2])));
  if (k > 1022) heap[0] = NaN;
  return k;
}

/** The same for a block of the workspace. The rounding errors are kept, from `rest` on. */
export function sumSlot(k: number, start: number, count: number, rest: number): number {
  pad(start, count, 0);
  return sumBlock(k, (bias) => sumKernels(count).sum(start, count, rest, bias));
}
