import { PAIRS_BINARY } from './binaries.generated.js';
import { PairForm, PairResults, RUN } from './layout.js';
import { lazyKernels, workspace } from './workspace.js';

/**
 * Cuts two blocks as `split` does and multiplies them as `cross` does, in one pass that stores no parts, and reports
 * the {@link PairResults} that the form needs. The shift of weights is their bias.
 */
function pairs(
  form: PairForm,
  xs: number,
  ys: number,
  count: number,
  xBias: number,
  xShift: number,
  yBias: number,
  yShift: number,
  productBias: number,
): void {
  const heap = workspace();
  // A call of `fill` takes as long as a few pairs do.
  for (let k = 0; k < PairResults.SecondLow + 1; k++) heap[k] = 0;
  for (let i = 0; i < count;) {
    let rRun = 0;
    let sRun = 0;
    let crossRun = 0;
    let squaresRun = 0;
    for (const stop = Math.min(i + RUN, count); i < stop; i++) {
      const x = heap[xs + i];
      const y = heap[ys + i];
      const a = x + xShift - xBias;
      const r = x - (x + xShift - xShift);
      const b = y + yShift - yBias;
      const s = y - (y + yShift - yShift);
      const ab = a * b;
      const low = a * s + r * (b + s);
      heap[PairResults.SumA] += a;
      heap[PairResults.SumB] += b;
      heap[PairResults.SumAA] += a * a;
      heap[PairResults.SumBB] += b * b;
      heap[PairResults.SumAB] += ab;
      if (y < 0) heap[PairResults.Least] = Math.min(heap[PairResults.Least], y);
      rRun += r;
      sRun += s;
      crossRun += low;
      if (form !== PairForm.WeightedSquares) continue;
      const p = ab + productBias - productBias;
      const rest = ab - p + low;
      heap[PairResults.Fractions] += y - Math.floor(y);
      heap[PairResults.SumPP] += p * p;
      heap[PairResults.SumPA] += p * a;
      heap[PairResults.SecondLow] += s * (b + y);
      squaresRun += rest * a + (p + rest) * r;
    }
    addRun(heap, PairResults.SumR, rRun);
    addRun(heap, PairResults.SumS, sRun);
    addRun(heap, PairResults.CrossLow, crossRun);
    addRun(heap, PairResults.SquaresLow, squaresRun);
  }
}

function addRun(heap: Float64Array, total: PairResults, run: number): void {
  heap[total + 1] += Math.abs((heap[total] += run));
}

export const pairKernels = /* @__PURE__ */ lazyKernels(PAIRS_BINARY, { pairs });
