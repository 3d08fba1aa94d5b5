import { scaleRounded } from '@stats/exact/core';
import type { Frame } from '../frame.js';
import { ENTRIES, TotalArrays, XX_ARRAYS, XY_ARRAYS, YY_ARRAYS } from '../kernels/layout.js';
import { momentKernels } from '../kernels/moments.js';
import { type MomentForm, roundMoments } from './moment-rounding.js';
import type { RegisterFormula } from './register-slider.js';

/** Rolling variances, covariances and correlations, from exact sums. */
export class RegisterMoments implements RegisterFormula {
  readonly registers: number;
  readonly heap: Float64Array;
  private readonly kernels: ReturnType<typeof momentKernels>;

  constructor(
    private readonly frame: Frame,
    private readonly form: MomentForm,
  ) {
    this.registers = form === 'correlation' ? 5 : frame.y === frame.x ? 2 : 3;
    this.kernels = momentKernels(frame.x.length);
    this.heap = this.kernels.heap;
  }

  round(heap: Float64Array, from: number, to: number, entries: Float64Array): number {
    const { frame, form } = this;
    // Each step has a unit of its own, so the entries are rounded first and scaled afterwards.
    roundMoments(this.kernels, form, to - from, frame.minCount, 0);
    const isCorrelation = form === 'correlation';
    const isRoot = !isCorrelation && form.isRoot;
    let misses = 0;
    for (let i = 0; i < to - from; i++) {
      const rounded = heap[ENTRIES + i];
      // A zero needs no scaling, and nor does the NaN of too few values.
      let entry = rounded;
      if (rounded === Infinity) {
        entry = entryOfZero(heap, i, isCorrelation);
        if (entry === Infinity) misses++;
      } else if (rounded) {
        const at = TotalArrays.Exponent + i;
        const spreads = isCorrelation ? (heap[XX_ARRAYS + at] + heap[YY_ARRAYS + at]) >> 1 : 0;
        entry = scaleRounded(rounded, (heap[XY_ARRAYS + at] >> +isRoot) - spreads);
        // Scaling cannot round a value that lies midway between two subnormals.
        if (Number.isNaN(entry)) {
          entry = Infinity;
          misses++;
        }
      }
      entries[from + i] = entry;
    }
    return misses;
  }
}

/** The entry of a step if a total of exactly zero decides it, which no rounding test can; or else Infinity. */
function entryOfZero(heap: Float64Array, step: number, isCorrelation: boolean): number {
  const at = TotalArrays.High + step;
  if (isCorrelation && (heap[XX_ARRAYS + at] === 0 || heap[YY_ARRAYS + at] === 0)) return NaN;
  return heap[XY_ARRAYS + at] === 0 ? 0 : Infinity;
}
