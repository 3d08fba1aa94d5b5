import { U, UNDERFLOW_BOUND, upperHalf } from '@stats/exact/arithmetic';
import { lazyKernels, workspace } from '@stats/exact/kernels';
import { SUM_BINARY } from './binaries.generated.js';
import { ENTERING, ENTRIES, LEAVING, SumState, TIE_DIVISOR, TIE_HIGH, TIE_LOW } from './layout.js';

/**
 * Moves a rolling sum on, and writes each step's sum or mean: NaN for too few values, and Infinity if it cannot
 * be settled. Returns how many steps it took before a value passed the limit. Each value is cut as a + b + c,
 * so that Σa and Σb are exact; docs/error-bounds.md has the grids, and the argument for `directFrom`.
 */
function moveSum(steps: number, minCount: number, directFrom: number, isMean: boolean): number {
  const heap = workspace();
  const coarseBias = heap[SumState.CoarseBias];
  const fineBias = heap[SumState.FineBias];
  const restBias = heap[SumState.RestBias];
  const limit = heap[SumState.Limit];
  let coarse = heap[SumState.Coarse];
  let fine = heap[SumState.Fine];
  let rest = heap[SumState.Rest];
  let drift = heap[SumState.RestDrift];
  let count = heap[SumState.Count];
  let withRest = heap[SumState.WithRest];
  let i = 0;
  for (; i < steps && !(Math.abs(heap[ENTERING + i]) > limit); i++) {
    const enters = !Number.isNaN(heap[ENTERING + i]);
    const leaves = !Number.isNaN(heap[LEAVING + i]);
    const into = enters ? heap[ENTERING + i] : 0;
    const out = leaves ? heap[LEAVING + i] : 0;
    const aIn = into + coarseBias - coarseBias;
    const aOut = out + coarseBias - coarseBias;
    const bIn = into - aIn + fineBias - fineBias;
    const bOut = out - aOut + fineBias - fineBias;
    const cIn = into - aIn - bIn;
    const cOut = out - aOut - bOut;
    coarse += aIn - aOut;
    fine += bIn - bOut;
    count += +enters - +leaves;
    withRest += +(cIn !== 0) - +(cOut !== 0);
    rest = withRest > 0 ? rest + (cIn - cOut) : 0;
    // Once a rest has been off the third grid, each change is rounded, and so is the new total.
    const isRounded = drift > 0 || cIn !== cIn + restBias - restBias;
    drift = withRest > 0 && isRounded ? drift + (Math.abs(cIn - cOut) + Math.abs(rest)) : 0;

    const divisor = isMean ? count : 1;
    const onGrid = coarse / divisor + coarseBias - coarseBias;
    let entry = onGrid + (coarse - onGrid * divisor + fine) / divisor;
    if (count < minCount) entry = NaN;
    else if (withRest > 0 || Math.abs(entry) < directFrom) {
      // `coarse` is a multiple of the ulp of `fine`, so FastTwoSum gives the error of their sum.
      const high = coarse + fine;
      const roundedOff = fine - (high - coarse);
      const low = roundedOff + rest;
      // The quotient has 26 bits and the divisor at most 27, so their product and `left` are exact.
      const quotient = upperHalf(high / divisor);
      const left = high - quotient * divisor;
      const correction = (left + low) / divisor;
      // Σc is within u times its drift. `low` is rounded once, and the correction at most four times with the test.
      // Only a rest can be so small that dividing it underflows.
      const slackBound =
        (8 * U * (Math.abs(left) + Math.abs(low) + drift)) / divisor +
        (isMean && withRest > 0 ? UNDERFLOW_BOUND : 0);
      entry = quotient + (correction - slackBound);
      if (entry !== quotient + (correction + slackBound)) {
        entry = Infinity;
        heap[SumState.HasUnsettled] = 1;
        heap[TIE_HIGH + i] = high;
        // `roundedOff` is a multiple of the ulp of `rest`, so FastTwoSum tells whether `low` is exact.
        heap[TIE_LOW + i] = drift === 0 && low - roundedOff === rest ? low : NaN;
        heap[TIE_DIVISOR + i] = divisor;
      }
    }
    heap[ENTRIES + i] = entry;
  }
  heap[SumState.Coarse] = coarse;
  heap[SumState.Fine] = fine;
  heap[SumState.Rest] = rest;
  heap[SumState.RestDrift] = drift;
  heap[SumState.Count] = count;
  heap[SumState.WithRest] = withRest;
  return i;
}

export const sumKernels = /* @__PURE__ */ lazyKernels(SUM_BINARY, { moveSum });
