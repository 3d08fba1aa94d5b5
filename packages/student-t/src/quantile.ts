import { exponentOf, scale, Wide } from '@stats/exact/core';
import { density, findTail, tail } from './curve.js';
import type { Shape } from './shape.js';

const excess = /* @__PURE__ */ new Wide();

/**
 * The t ≥ 0 whose upper tail is p, for 0 < p ≤ ½. The logarithm of the tail is concave in ln t, so Newton's method on
 * those converges from anywhere. `Math`'s functions only steer it: the last step is all but linear.
 */
export function upperQuantile(shape: Shape, p: number): number {
  if (p === 0.5) return 0;
  for (let t = guess(shape.df, p); ;) {
    findTail(shape, t);
    // −d ln(tail) / d ln(t)
    const exponent = exponentOf(t);
    const slope = scale(
      (scale(t, -exponent) * density.value.high) / tail.value.high,
      exponent + density.exponent - tail.exponent,
    );
    const step = logOfTailOver(p) / slope;
    const next = t + t * Math.expm1(step);
    // The error of a step is under its square.
    if (Math.abs(step) < 2 ** -29 || (next === Infinity && t === Number.MAX_VALUE)) return next;
    t = Math.min(t * Math.exp(step), Number.MAX_VALUE);
  }
}

/** ln(tail / p), to a double's relative precision where it is small. */
function logOfTailOver(p: number): number {
  const { value, exponent } = tail;
  const scaled = scale(p, -exponent);
  return scaled > value.high / 2 && scaled < value.high * 2
    ? Math.log1p(excess.copy(value).addNumber(-scaled).high / scaled)
    : Math.log(value.high) + exponent * Math.LN2 - Math.log(p);
}

/** Pólya's approximation of the normal quantile's square, stretched to the same height of the t density. */
function guess(df: number, p: number): number {
  const log = p < 0.25 ? Math.log(4 * p * (1 - p)) : Math.log1p(-((1 - 2 * p) ** 2));
  const normalSquare = (-Math.PI / 2) * log;
  return Math.min(Math.sqrt(df * Math.expm1(normalSquare / (df - 0.5))), Number.MAX_VALUE);
}
