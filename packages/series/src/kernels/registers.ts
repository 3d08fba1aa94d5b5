// Exact sums for a stride of steps, whatever the values' magnitudes. This kernel has no JavaScript twin, as the
// core's `RunningMoments` does the same job.
import { optionalKernels } from '@stats/exact/core';
import { REGISTERS_BINARY } from './binaries.generated.js';

export interface RegisterKernels {
  /**
   * Moves on the first 1, 2, 3 or 5 of the registers of Σx, Σxy, Σy, Σx² and Σy². With two, y is x.
   *
   * With `isRead`, it writes each step's count, and its totals: at XY_ARRAYS, Σx if that is the only register, or
   * else Σ(x − x̄)(y − ȳ); and with five registers, the two sums of squared deviations. A total of deviations has
   * a high part of 0 only if it is exactly 0. The high part at XY_ARRAYS is NaN while the window holds an infinity.
   */
  slide(registers: number, steps: number, isRead: boolean): void;
}

export const registerKernels = /* @__PURE__ */ optionalKernels<RegisterKernels>(REGISTERS_BINARY);
