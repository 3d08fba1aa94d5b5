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
      const rounded = settleQuotient(
        heap[at + TotalArrays.High],
        heap[at + TotalArrays.Low],
        heap[at + TotalArrays.Error],
        isMean ? count : 1,
      );
      const entry = scaleRounded(rounded, heap[at + TotalArrays.Exponent] | 0);
      const isMiss = count >= minCount && Number.isNaN(entry);
      entries[from + i] = count < minCount ? NaN : isMiss ? Infinity : entry;
      misses += +isMiss;
    }
    return misses;
  }
}
