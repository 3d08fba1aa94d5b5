import { sumError } from '../arithmetic/float.js';
import { POWER_COUNT } from '../kernels/layout.js';
import { powerKernels } from '../kernels/powers.js';
import { BLOCK, pad, slot, workspace } from '../kernels/workspace.js';
import { copyBlock } from '../read/blocks.js';

/** Terms to add plainly before a compensated step. */
const PLAIN_RUN = 256;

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
  const [valuesAt, weightsAt] = [slot(0), slot(1)];
  const sums = Array<number>(POWER_COUNT).fill(0);
  const roundingErrors = sums.slice();
  for (let start = 0; start < values.length; start += BLOCK) {
    const count = Math.min(values.length - start, BLOCK);
    copyBlock(values, start, count, heap, valuesAt);
    if (weights) copyBlock(weights, start, count, heap, weightsAt);
    else heap.fill(1, weightsAt, weightsAt + count);
    pad(valuesAt, count, centre);
    pad(weightsAt, count, 0);
    for (let i = 0; i < count; i += PLAIN_RUN) {
      powerKernels(values.length).powers(
        valuesAt + i,
        weightsAt + i,
        Math.min(count - i, PLAIN_RUN),
        centre,
        radius,
      );
      for (let k = 0; k < POWER_COUNT; k++) {
        const total = sums[k] + heap[k];
        roundingErrors[k] += sumError(sums[k], heap[k], total);
        sums[k] = total;
      }
    }
  }
  for (let k = 0; k < POWER_COUNT; k++) sums[k] += roundingErrors[k];
  return sums;
}
