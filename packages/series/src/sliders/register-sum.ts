import { scaleRounded, settleQuotient } from '@stats/exact/core';
import type { Frame } from '../frame.js';
import { SeriesArrays, TotalArrays, X_ARRAYS, XY_ARRAYS } from '../kernels/layout.js';
import type { RegisterFormula } from './register-slider.js';

/** A rolling sum or mean, from exact sums. */
export class RegisterSum implements RegisterFormula {
  readonly registers = 1;

  constructor(
    private readonly frame: Frame,
    private readonly isMean: boolean,
  ) {}

  round(heap: Float64Array, from: number, to: number, entries: Float64Array): number {
    const { isMean } = this;
    const { minCount } = this.frame;
    let misses = 0;
    for (let i = 0; i < to - from; i++) {
      const count = heap[X_ARRAYS + SeriesArrays.Count + i];
      const at = XY_ARRAYS + i;
      const high = heap[at + TotalArrays.High];
      const low = heap[at + TotalArrays.Low];
      const error = heap[at + TotalArrays.Error];
      const rounded = isMean ? settleQuotient(high, low, error, count) : settleSum(high, low, error);
      const entry = scaleRounded(rounded, heap[at + TotalArrays.Exponent] | 0);
      const isMiss = count >= minCount && Number.isNaN(entry);
      entries[from + i] = count < minCount ? NaN : isMiss ? Infinity : entry;
      misses += +isMiss;
    }
    return misses;
  }
}

/** The double nearest to high + low ± error, or NaN. `low` and `error` are whole and small enough to add exactly. */
function settleSum(high: number, low: number, error: number): number {
  const below = high + (low - error);
  return below === high + (low + error) ? below : NaN;
}
