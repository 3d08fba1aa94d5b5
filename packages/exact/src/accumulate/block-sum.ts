import { exponentOf, powerOfTwo } from '../arithmetic/float.js';
import { sumKernels } from '../kernels/sum.js';
import { pad, workspace } from '../kernels/workspace.js';
import type { Register } from './register.js';

/**
 * Sums blocks of the workspace into two doubles, `high + low`, which is nearly always exact.
 *
 * Let the accumulator start at 1.5 · 2^k, where Σ|x| < 2^(k−1). It then stays between 2^k and
 * 2^(k+1), on a grid of g = 2^(k−52), so `high` is exact and so is each rounding error (FastTwoSum).
 * Those are at most g/2 each and multiples of the smallest value's ulp, so their sum `low` is exact
 * too if count · g/2 ≤ smallest. Otherwise each addition to it costs at most u · count · g/2.
 */
export class BlockSum {
  high = 0;
  low = 0;
  /** Bounds the error of `high + low`. Not finite if a value is not, or is near overflow. */
  error = 0;
  largest = 0;
  smallest = 0;
  /** Kept from block to block, as the last one's usually fits. */
  #k = 0;

  run(start: number, count: number): void {
    const heap = workspace();
    const kernels = sumKernels(count);
    pad(start, count, 0);
    kernels.sum(start, count, 1.5 * powerOfTwo(this.#k));
    // largest < 2^(e+1) and count ≤ 2^11, so Σ|x| < 2^(e+12).
    const leastK = exponentOf(heap[2]) + 13;
    if (this.#k < leastK || this.#k > leastK + 6) {
      this.#k = leastK + 2;
      kernels.sum(start, count, 1.5 * powerOfTwo(this.#k));
    }
    this.high = heap[0];
    this.low = heap[1];
    this.largest = heap[2];
    this.smallest = heap[3];
    const lowBound = count * powerOfTwo(this.#k - 53);
    if (this.#k > 1022 || Number.isNaN(this.high)) this.error = Infinity;
    else this.error = lowBound <= this.smallest ? 0 : count * lowBound * 2.3e-16;
  }

  /** Adds the block of the last run to a register exactly. Its values must be finite. */
  addTo(register: Register, start: number, count: number): void {
    if (this.error === 0) {
      register.add(this.high);
      register.add(this.low);
    } else {
      const heap = workspace();
      for (let i = start; i < start + count; i++) register.add(heap[i]);
    }
  }
}
