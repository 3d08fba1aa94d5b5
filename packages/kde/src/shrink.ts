// With a huge bandwidth, mirror images and draws that matter can lie beyond the largest double. Such a
// model is worked out in a larger unit.
import type { Model } from './model.js';

/** Below this bandwidth, whatever overflows is over 2^70 bandwidths from all data, as doubles there are 2^971 apart. */
const HUGE_BANDWIDTH = 2 ** 900;

/** No image or draw that counts is 2^12 bandwidths out, so in this unit none overflows. */
const LARGE_UNIT = 2 ** 16;

/** The unit to work in: 1, or a power of two. */
export function unitFor(h: number): number {
  return h > HUGE_BANDWIDTH ? LARGE_UNIT : 1;
}

/** x in a unit. What underflows is nothing beside h, but keeps its side of zero. */
export function inUnit(x: number, unit: number): number {
  return x / unit || Math.sign(x) * Number.MIN_VALUE;
}

export function modelInUnit<Own>(model: Model<Own>, unit: number): Model<Own> {
  if (unit === 1) return model;
  const shrink = (x: number): number => inUnit(x, unit);
  const { points, weights, min, max } = model.sample;
  return {
    ...model,
    sample: { points: points.map(shrink), weights, min: shrink(min), max: shrink(max) },
    h: shrink(model.h),
    bounds: [shrink(model.bounds[0]), shrink(model.bounds[1])],
  };
}
