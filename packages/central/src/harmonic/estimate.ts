// The correctly rounded Σw / Σ(w/x) of numbers, if an estimate settles it.
import {
  Ball,
  exponentOf,
  nearest,
  powerOfTwo,
  productError,
  settled,
  sumError,
  U,
  UNDERFLOW_BOUND,
} from '@stats/exact/arithmetic';
import { lazyKernels, workspace } from '@stats/exact/kernels';
import { columnsOf, copyBlock, forEachBlock, type NumberList, requireEqualLengths } from '@stats/exact/read';
import { RECIPROCALS_BINARY } from '../kernels/binaries.generated.js';
import { Reciprocals } from '../kernels/layout.js';
import { nearestScaled } from '../nearest-scaled.js';

/**
 * The relative error of a block's sums. Each of 2^11 steps adds at most u of the sum and u of one term to the low
 * part, which so stays within about 2^11 · u of the sum. It is rounded twice a step, which costs 2^23 · u².
 */
const BLOCK_BOUND = 2 ** 24 * U * U;

/** A term below this is left out and counted as error. The others have exact rounding errors. */
const NEGLIGIBLE = 1e-130;

/** Values in one call of the kernel. */
const STRIDE = 2048;

const kernels = /* @__PURE__ */ lazyKernels<{ reciprocals(count: number): number } | undefined>(
  RECIPROCALS_BINARY,
  undefined,
);

/** A rougher and quicker estimate, for a list without weights. */
export function estimateWithKernel(data: NumberList): number | undefined {
  // Even a short list takes the kernel, which is twice as quick as reading it by blocks.
  const found = kernels(STRIDE);
  if (!found) return undefined;
  const heap = workspace();
  let total = new Ball(0);
  for (let start = 0; start < data.length; start += STRIDE) {
    const count = Math.min(data.length - start, STRIDE);
    if (!copyBlock(data, start, count, heap, Reciprocals.Values)) return undefined;
    // This pads an odd count. Its reciprocal is within the bound for underflow.
    heap[Reciprocals.Values + count] = 2 ** 1020;
    if (!found.reciprocals(count)) return undefined;
    for (let lane = 0; lane < 2; lane++) {
      const high = heap[Reciprocals.High + lane];
      // Each reciprocal is cut to 26 bits, so the low terms come to under 2^-25 of the sum. Each is rounded
      // at most 4 times as it is formed, and once in each of the lane's count / 2 additions.
      const lowBound = high * 2 ** -25 * (count / 2 + 8) * U;
      total = total.plus(new Ball(high, heap[Reciprocals.Low + lane], lowBound + UNDERFLOW_BOUND));
    }
  }
  return settled(nearest(new Ball(data.length).over(total)));
}

/** `inputs` is the data and perhaps its weights. They are multiplied by 2^−exponent and by `weightScale`. */
export function estimateHarmonicMean(inputs: unknown[], exponent = 0, weightScale = 1): number | undefined {
  const valueScale = powerOfTwo(-exponent);
  let totalWeight = new Ball(0);
  let reciprocals = new Ball(0);
  const columns = columnsOf('harmonicMean', ['data', 'weights'].slice(0, inputs.length));
  forEachBlock(columns, inputs, (values, weights?) => {
    if (weights) requireEqualLengths(values, weights);
    const sums = Number.isNaN(reciprocals.high)
      ? undefined
      : sumReciprocals(values.doubles, valueScale, weights?.doubles, weightScale, values.count);
    totalWeight = totalWeight.plus(sums?.weight ?? new Ball(NaN));
    reciprocals = reciprocals.plus(sums?.reciprocals ?? new Ball(NaN));
  });
  return columns.every((column) => column.isPlain())
    ? settled(nearestScaled(totalWeight.over(reciprocals), exponent))
    : undefined;
}

/** For extreme magnitudes: scales the least value and the heaviest weight to near 1 first. */
export function estimateScaled(values: Float64Array, weights?: Float64Array): number | undefined {
  let least = Infinity;
  let heaviest = 0;
  for (let i = 0; i < values.length; i++) {
    const weight = weights ? weights[i] : 1;
    if (values[i] < least && weight > 0) least = values[i];
    if (weight > heaviest) heaviest = weight;
  }
  return estimateHarmonicMean(
    weights ? [values, weights] : [values],
    Math.min(exponentOf(least), 1022),
    powerOfTwo(-exponentOf(heaviest)),
  );
}

function sumReciprocals(
  values: Float64Array,
  valueScale: number,
  weights: Float64Array | undefined,
  weightScale: number,
  count: number,
): { weight: Ball; reciprocals: Ball } | undefined {
  let weightHigh = weights ? 0 : count;
  let weightLow = 0;
  let high = 0;
  let low = 0;
  for (let i = 0; i < count; i++) {
    const x = values[i] * valueScale;
    const inverse = 1 / x;
    let weight = 1;
    let term = inverse;
    if (weights) {
      if (!(weights[i] >= 0)) return undefined;
      if (weights[i] === 0 && values[i] >= 0) continue;
      weight = weights[i] * weightScale;
      term = weight / x;
      const next = weightHigh + weight;
      weightLow += sumError(weightHigh, weight, next);
      weightHigh = next;
    }
    // Zero, negative, NaN, or so small that the remainder below could underflow.
    if (!(x > 1e-100)) return undefined;
    if (term < NEGLIGIBLE) continue;
    const product = term * x;
    const next = high + term;
    low += sumError(high, term, next) + (weight - product - productError(term, x, product)) * inverse;
    high = next;
  }
  return {
    weight: new Ball(weightHigh, weightLow, weightHigh * BLOCK_BOUND + NEGLIGIBLE),
    reciprocals: new Ball(high, low, high * BLOCK_BOUND + 2 * count * NEGLIGIBLE),
  };
}
