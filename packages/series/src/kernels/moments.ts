// The passes of the rolling variance, covariance and correlation over a stride of steps: cut each series,
// multiply two of them or one by itself, and round. docs/error-bounds.md has the argument for each bound.
import { U, upperHalf } from '@stats/exact/arithmetic';
import { lazyKernels, workspace } from '@stats/exact/kernels';
import { MOMENTS_BINARY } from './binaries.generated.js';
import {
  ENTRIES,
  MOST_SQUARES,
  TotalArrays,
  ProductState,
  SeriesArrays,
  SeriesState,
  WHOLE_BIAS,
} from './layout.js';

/**
 * Cuts the deviations that enter and leave as a + b + c, and writes them and their running sums to the arrays at
 * `x`. Returns how many steps it took before Σa² grew too large.
 */
function cut(state: number, x: number, steps: number): number {
  const heap = workspace();
  cutValues(heap, state, x + SeriesArrays.Entering, x + SeriesArrays.EnteringA, steps);
  cutValues(heap, state, x + SeriesArrays.Leaving, x + SeriesArrays.LeavingA, steps);
  const base = heap[state + SeriesState.SumCBase];
  let count = heap[state + SeriesState.Count];
  let sumA = heap[state + SeriesState.SumA];
  let sumB = heap[state + SeriesState.SumB];
  let sumC = heap[state + SeriesState.SumC];
  let drift = heap[state + SeriesState.SumCDrift];
  let sumAA = heap[state + SeriesState.SumAA];
  let i = x;
  for (; i < x + steps; i++) {
    const aIn = heap[i + SeriesArrays.EnteringA];
    const aOut = heap[i + SeriesArrays.LeavingA];
    sumAA += aIn * aIn - aOut * aOut;
    if (!(sumAA < MOST_SQUARES)) break;
    count += +Number.isNaN(heap[i + SeriesArrays.Leaving]) - +Number.isNaN(heap[i + SeriesArrays.Entering]);
    sumA += aIn - aOut;
    sumB += heap[i + SeriesArrays.EnteringB] - heap[i + SeriesArrays.LeavingB];
    sumC += heap[i + SeriesArrays.EnteringC] - heap[i + SeriesArrays.LeavingC];
    drift += Math.abs(sumC);
    const inverse = 1 / count;
    const centre = sumA * inverse + WHOLE_BIAS - WHOLE_BIAS;
    heap[i + SeriesArrays.Count] = count;
    heap[i + SeriesArrays.SumA] = sumA;
    heap[i + SeriesArrays.SumB] = sumB;
    heap[i + SeriesArrays.SumC] = base + sumC;
    heap[i + SeriesArrays.Centre] = centre;
    heap[i + SeriesArrays.MeanOffset] = (sumA - count * centre + sumB + (base + sumC)) * inverse;
  }
  heap[state + SeriesState.Count] = count;
  heap[state + SeriesState.SumA] = sumA;
  heap[state + SeriesState.SumB] = sumB;
  heap[state + SeriesState.SumC] = sumC;
  heap[state + SeriesState.SumCDrift] = drift;
  heap[state + SeriesState.SumAA] = sumAA;
  return i - x;
}

/** Writes the parts a, b and c of some values to three arrays in a row. A gap's parts are zero. */
function cutValues(heap: Float64Array, state: number, values: number, parts: number, steps: number): void {
  const scale = heap[state + SeriesState.Scale];
  const offset = heap[state + SeriesState.Offset];
  const shift = heap[state + SeriesState.Shift];
  const fineBias = heap[state + SeriesState.FineBias];
  for (let i = 0; i < steps; i++) {
    const scaled = heap[values + i] * scale - offset;
    const isGap = Number.isNaN(scaled);
    const shifted = scaled + shift;
    const bc = isGap ? 0 : scaled - (shifted - shift);
    const b = bc + fineBias - fineBias;
    heap[parts + i] = isGap ? 0 : shifted - WHOLE_BIAS;
    heap[parts + i + (SeriesArrays.EnteringB - SeriesArrays.EnteringA)] = b;
    heap[parts + i + (SeriesArrays.EnteringC - SeriesArrays.EnteringA)] = bc - b;
  }
}

/**
 * Moves on the sums of the products of the series whose arrays are at `x` and `y`, and writes each step's
 * Σ(d − d̄)(e − ē) to the arrays at `out`. `restDrift` is the larger drift of their Σc.
 */
function multiply(
  state: number,
  x: number,
  y: number,
  out: number,
  steps: number,
  smallError: number,
  restDrift: number,
): void {
  const heap = workspace();
  const base = heap[state + ProductState.SumZBase];
  let aa = heap[state + ProductState.SumAA];
  let ab = heap[state + ProductState.SumAB];
  let bb = heap[state + ProductState.SumBB];
  let z = heap[state + ProductState.SumZ];
  let drift = heap[state + ProductState.SumZDrift];
  for (let i = x, j = y, k = out; k < out + steps; i++, j++, k++) {
    const xaIn = heap[i + SeriesArrays.EnteringA];
    const xbIn = heap[i + SeriesArrays.EnteringB];
    const xcIn = heap[i + SeriesArrays.EnteringC];
    const yaIn = heap[j + SeriesArrays.EnteringA];
    const ybIn = heap[j + SeriesArrays.EnteringB];
    const ycIn = heap[j + SeriesArrays.EnteringC];
    const xaOut = heap[i + SeriesArrays.LeavingA];
    const xbOut = heap[i + SeriesArrays.LeavingB];
    const xcOut = heap[i + SeriesArrays.LeavingC];
    const yaOut = heap[j + SeriesArrays.LeavingA];
    const ybOut = heap[j + SeriesArrays.LeavingB];
    const ycOut = heap[j + SeriesArrays.LeavingC];
    aa += xaIn * yaIn - xaOut * yaOut;
    ab += xaIn * ybIn + xbIn * yaIn - (xaOut * ybOut + xbOut * yaOut);
    bb += xbIn * ybIn - xbOut * ybOut;
    z +=
      xcIn * (yaIn + ybIn + ycIn) +
      (xaIn + xbIn) * ycIn -
      (xcOut * (yaOut + ybOut + ycOut) + (xaOut + xbOut) * ycOut);
    drift += Math.abs(z);

    // The sum about the whole centres p and q, less n times the product of the means' offsets from them.
    const count = heap[i + SeriesArrays.Count];
    const p = heap[i + SeriesArrays.Centre];
    const q = heap[j + SeriesArrays.Centre];
    const mixed = ab - p * heap[j + SeriesArrays.SumB] - q * heap[i + SeriesArrays.SumB];
    const rests = p * heap[j + SeriesArrays.SumC] + q * heap[i + SeriesArrays.SumC];
    const offsets = heap[i + SeriesArrays.MeanOffset] * heap[j + SeriesArrays.MeanOffset] * count;
    const low = mixed + (bb + (base + z) - rests - offsets);
    const driftBound = 6 * U * (drift + (Math.abs(p) + Math.abs(q) + 3) * restDrift);
    heap[k + TotalArrays.High] =
      aa - p * heap[j + SeriesArrays.SumA] - q * (heap[i + SeriesArrays.SumA] - count * p);
    heap[k + TotalArrays.Low] = low;
    heap[k + TotalArrays.Error] = 3 * U * Math.abs(low) + smallError + driftBound;
  }
  heap[state + ProductState.SumAA] = aa;
  heap[state + ProductState.SumAB] = ab;
  heap[state + ProductState.SumBB] = bb;
  heap[state + ProductState.SumZ] = z;
  heap[state + ProductState.SumZDrift] = drift;
}

/**
 * Writes each step's products over n − ddof, or the root of that, times the two units, which are powers of two.
 * The entry is NaN for too few values, and Infinity if it cannot be settled. Returns 1 if any could not be.
 */
function divide(
  x: number,
  products: number,
  steps: number,
  minCount: number,
  ddof: number,
  isRoot: boolean,
  unit: number,
  secondUnit: number,
): number {
  const heap = workspace();
  let hasUnsettled = 0;
  for (let i = 0; i < steps; i++) {
    const count = heap[x + SeriesArrays.Count + i];
    const high = heap[products + TotalArrays.High + i];
    const low = heap[products + TotalArrays.Low + i];
    const inverse = 1 / (count - ddof);
    const rough = (high + low) * inverse;
    // With 26 bits, its product with the divisor is exact, and so is the square of the root below.
    let leading = upperHalf(rough);
    let correction = (high - leading * (count - ddof) + low) * inverse;
    const quotientBound = heap[products + TotalArrays.Error + i] * inverse + 2 ** -22 * U * Math.abs(leading);
    let slack = quotientBound;
    if (isRoot) {
      const roughRoot = Math.sqrt(rough);
      const root = upperHalf(roughRoot);
      const factor = 1 / (root + roughRoot);
      correction = (leading - root * root + correction) * factor;
      slack *= 4 * factor;
      leading = root;
    }
    const below = leading + (correction - slack);
    const entry = below * unit * secondUnit;
    // A subnormal would be rounded twice.
    const isSettled = below === leading + (correction + slack) && Math.abs(entry) > 2 ** -1022;
    heap[ENTRIES + i] = count < minCount ? NaN : isSettled ? entry : Infinity;
    hasUnsettled |= +(!isSettled && count >= minCount);
  }
  return hasUnsettled;
}

/** Writes each step's xy / √(xx · yy), in the same way. */
function correlate(x: number, xy: number, xx: number, yy: number, steps: number, minCount: number): number {
  const heap = workspace();
  let hasUnsettled = 0;
  for (let i = 0; i < steps; i++) {
    const xHigh = heap[xx + TotalArrays.High + i];
    const xLow = heap[xx + TotalArrays.Low + i];
    const yHigh = heap[yy + TotalArrays.High + i];
    const yLow = heap[yy + TotalArrays.Low + i];
    const high = heap[xy + TotalArrays.High + i];
    const low = heap[xy + TotalArrays.Low + i];
    const a = xHigh + xLow;
    const b = yHigh + yLow;
    // The leading parts have 26 bits, so their products are exact.
    const aLeading = upperHalf(a);
    const bLeading = upperHalf(b);
    const roughRoot = Math.sqrt(a * b);
    const root = upperHalf(roughRoot);
    const productRest = aLeading * (yHigh - bLeading + yLow) + (xHigh - aLeading + xLow) * b;
    const rootRest = (aLeading * bLeading - root * root + productRest) / (root + roughRoot);
    const inverse = 1 / roughRoot;
    const leading = upperHalf((high + low) * inverse);
    const correction = (high - leading * root + low - leading * rootRest) * inverse;
    const spreadsError =
      heap[xx + TotalArrays.Error + i] * Math.abs(b) + heap[yy + TotalArrays.Error + i] * Math.abs(a);
    const correlationBound =
      heap[xy + TotalArrays.Error + i] * inverse +
      Math.abs(leading) * (spreadsError * inverse * inverse + 2 ** -20 * U);
    const below = leading + (correction - correlationBound);
    const isSettled = below === leading + (correction + correlationBound);
    const isTooFew = heap[x + SeriesArrays.Count + i] < minCount;
    heap[ENTRIES + i] = isTooFew ? NaN : isSettled ? below : Infinity;
    hasUnsettled |= +(!isSettled && !isTooFew);
  }
  return hasUnsettled;
}

export const momentKernels = /* @__PURE__ */ lazyKernels(MOMENTS_BINARY, {
  cut,
  multiply,
  divide,
  correlate,
});
