import { sumError } from '@stats/exact/arithmetic';
import { workspace } from '@stats/exact/kernels';
import { POWER_COUNT } from './kernels/layout.js';
import { powerKernels } from './kernels/powers.js';

/** Terms to add plainly before a compensated step. */
const PLAIN_RUN = 256;

/** Where a run lies in the workspace. The kernel reads two values at a time. */
const VALUES = 16;
const WEIGHTS = 280;

/**
 * Σ w·t^k for k from 0 to 15, where t = (centre − x) / radius, for series expansions. If every
 * |t| ≤ 1, each is within 301u · Σw. The two roundings in t count 15 times in t^15, the 15 products add one
 * each, a term meets at most 255 additions in its run, and the compensated sum of the runs is rounded once.
 */
export function powerSums(
  values: Float64Array,
  weights: Float64Array | undefined,
  centre: number,
  radius: number,
): number[] {
  const heap = workspace();
  const sums = Array<number>(POWER_COUNT).fill(0);
  const roundingErrors = sums.slice();
  for (let start = 0; start < values.length; start += PLAIN_RUN) {
    const count = Math.min(values.length - start, PLAIN_RUN);
    heap.set(values.subarray(start, start + count), VALUES);
    if (weights) heap.set(weights.subarray(start, start + count), WEIGHTS);
    else heap.fill(1, WEIGHTS, WEIGHTS + count);
    heap[VALUES + count] = centre;
    heap[WEIGHTS + count] = 0;
    powerKernels(values.length).powers(VALUES, WEIGHTS, count, centre, radius);
    for (let k = 0; k < POWER_COUNT; k++) {
      const total = sums[k] + heap[k];
      roundingErrors[k] += sumError(sums[k], heap[k], total);
      sums[k] = total;
    }
  }
  for (let k = 0; k < POWER_COUNT; k++) sums[k] += roundingErrors[k];
  return sums;
}
