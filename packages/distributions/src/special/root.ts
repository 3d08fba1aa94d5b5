// The x at which a tail has a given probability.
import type { Tail } from '../tail.js';
import { type Point, tailAt } from './point.js';
import { Scaled } from './scaled.js';

/**
 * A distribution on the numbers from 0 to `top`, which is 1 or infinite. The search works in t = ln x or, for a top of 1, in
 * t = ln(x / (1 − x)). The height of the point at x must be the density of that t.
 */
export interface Curve {
  readonly top: number;
  /** Where the search starts. */
  readonly centre: number;
  pointAt(x: number): Point;
}

/**
 * Halley's method on ln(tail / p), as a function of t = ln x or logit x, in which it is concave. A step that leaves the
 * bracket of the root, or gains too little, gives way to bisection. `Math`'s functions only steer it.
 */
export function rootOf(curve: Curve, tail: Tail, p: number): number {
  // The smaller tail is the better conditioned, and 1 − p is exact.
  if (p > 0.5) return rootOf(curve, tail === 'lower' ? 'upper' : 'lower', 1 - p);
  const { top } = curve;
  const inside = (x: number): number =>
    Math.min(Math.max(x, Number.MIN_VALUE), top === 1 ? 1 - 2 ** -53 : Number.MAX_VALUE);
  const target = Scaled.of(p);
  let [low, high] = [0, top];
  let lastStep = Infinity;
  for (let x = inside(curve.centre); ;) {
    const { step, isBelow, isLast } = halleyStep(curve.pointAt(x), tail, target);
    const next = moved(x, step, top);
    if (isLast || next === x) return next;
    if (isBelow) low = x;
    else high = x;
    const isUseful = inside(next) > low && inside(next) < high && Math.abs(step) < 0.75 * lastStep;
    lastStep = isUseful ? Math.abs(step) : Infinity;
    x = isUseful ? inside(next) : middleOf(inside(low), inside(high));
    if (x > low && x < high) continue;
    // No double lies between the two. Without a step, the root is far beyond the point just tried, perhaps out of range.
    if (Number.isNaN(next)) return isBelow ? high : low;
    return Math.min(Math.max(next, low), high);
  }
}

function halleyStep(
  point: Point,
  tail: Tail,
  target: Scaled,
): { step: number; isBelow: boolean; isLast: boolean } {
  const area = tailAt(point, tail);
  const excess = area.over(target).log().high;
  const sign = tail === 'lower' ? 1 : -1;
  // The height is the derivative of the lower tail, and λ is that of the height's logarithm.
  const slope = sign * point.height.over(area).round();
  const lambda = point.lambda.high;
  // Far below any double, the exponential is cut off, and tells only which way the root lies.
  const newton = excess > -5000 ? -excess / slope : NaN;
  const correction = (newton * (lambda - slope)) / 2;
  const step = Math.abs(correction) < 0.5 ? newton / (1 + correction) : newton;
  // A step's error is under its cube, times the square of the rate at which the slope changes.
  const isLast = Math.abs(step * step * step) * (lambda * lambda + slope * slope + 1) < 2 ** -52;
  return { step, isBelow: sign * excess < 0, isLast };
}

/** x after a step in t. A small step is added, so that the result is rounded only once. */
function moved(x: number, step: number, top: number): number {
  const share = top === 1 ? x : 0;
  if (Math.abs(step) > 0.5) return top === 1 ? x / (x + (1 - x) * Math.exp(-step)) : x * Math.exp(step);
  const growth = Math.expm1(step);
  return x + x * (((1 - share) * growth) / (1 + share * growth));
}

function middleOf(low: number, high: number): number {
  return high > 4 * low ? Math.sqrt(low) * Math.sqrt(high) : low + (high - low) / 2;
}
