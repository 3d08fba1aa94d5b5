import { Ball, exponentOf, nearestScaled, powerOfTwo, productError, sumError } from '@stats/exact/core';

/** Terms to add before the sums are folded into estimates. */
const RUN = 1024;

/** In a run, the low part stays under (RUN + 1)·u times the high part and is rounded 2·RUN times: 2^-85. */
const RUN_ERROR = 1e-25;

/** A scaled term below this is left out, and counted as error. Those above it round predictably. */
const NEGLIGIBLE = 1e-130;

/** The correctly rounded Σw / Σ(w/x), or NaN where it takes the exact path. */
export function estimateHarmonicMean(values: Float64Array, weights?: Float64Array): number {
  const count = values.length;
  let least = Infinity;
  let heaviest = 0;
  for (let i = 0; i < count; i++) {
    const weight = weights ? weights[i] : 1;
    if (!(values[i] >= 0)) return NaN;
    if (values[i] < least && weight > 0) least = values[i];
    if (weight > heaviest) heaviest = weight;
  }
  if (least === 0 || least === Infinity) return least + 0;

  // Scaled so that the least value and the heaviest weight are near 1.
  const exponent = Math.min(exponentOf(least), 1022);
  const valueScale = powerOfTwo(-exponent);
  const weightScale = powerOfTwo(-exponentOf(heaviest));
  let totalWeight = new Ball(0);
  let reciprocals = new Ball(0);
  for (let start = 0; start < count; start += RUN) {
    let weightHigh = 0;
    let weightLow = 0;
    let high = 0;
    let low = 0;
    for (let i = start, end = Math.min(start + RUN, count); i < end; i++) {
      const weight = weights ? weights[i] * weightScale : 1;
      const nextWeight = weightHigh + weight;
      if (weights) weightLow += sumError(weightHigh, weight, nextWeight);
      weightHigh = nextWeight;
      const x = values[i] * valueScale;
      const inverse = 1 / x;
      const term = weights ? weight / x : inverse;
      if (!(term > NEGLIGIBLE)) continue;
      const product = term * x;
      const next = high + term;
      low += sumError(high, term, next) + (weight - product - productError(term, x, product)) * inverse;
      high = next;
    }
    totalWeight = totalWeight.plus(new Ball(weightHigh, weightLow, weightHigh * RUN_ERROR + NEGLIGIBLE));
    reciprocals = reciprocals.plus(new Ball(high, low, high * RUN_ERROR + 2 * RUN * NEGLIGIBLE));
  }
  return nearestScaled(totalWeight.over(reciprocals), exponent);
}
