import { sum } from '@stats/exact';
import { powerOfTwo, scale } from '@stats/exact/arithmetic';
import { clusterOf } from './clusters.js';
import { Estimator } from './estimator.js';
import type { Kernel } from './kernels/kernel.js';
import { type Sample, scaledToOne } from './sample.js';

/** A density or a distribution function, at x + xLow. */
export type Curve = (x: number, xLow?: number) => number;

/** Weights this many bits below the heaviest are summed apart. */
const TIER_BITS = 800;

/** The estimate without bounds. */
export function curveOf(sample: Sample, kernel: Kernel, h: number, cumulative: boolean): Curve {
  const curveWith = (points: Float64Array, weights?: Float64Array): Curve => {
    const estimator = new Estimator(clusterOf({ ...sample, points, weights }), kernel, h, cumulative);
    return (x, xLow) => estimator.at(x, xLow);
  };
  if (!sample.weights) return curveWith(sample.points);

  // Beside the heaviest, a weight may underflow and still matter where h is tiny. So the weights go in
  // tiers, each with an estimate of its own and a share of the total.
  const tiers: { curve: Curve; total: number; exponent: number }[] = [];
  for (let left = sample.weights; left.some(Boolean);) {
    const [scaled, exponent] = scaledToOne(left);
    const isLight = (i: number): boolean => scaled[i] < powerOfTwo(-TIER_BITS);
    const weights = scaled.map((weight, i) => (isLight(i) ? 0 : weight));
    tiers.push({ total: sum(weights), exponent, curve: curveWith(sample.points.slice(), weights) });
    left = left.map((weight, i) => (isLight(i) ? weight : 0));
  }
  const [heaviest] = tiers;
  if (tiers.length === 1) return heaviest.curve;
  return (x, xLow) => {
    let value = 0;
    for (const { curve, total, exponent } of tiers) {
      // In halves, as the gap may be more than one scaling can take.
      const gap = exponent - heaviest.exponent;
      value += scale(scale(curve(x, xLow), gap >> 1) * (total / heaviest.total), gap - (gap >> 1));
    }
    return value;
  };
}
