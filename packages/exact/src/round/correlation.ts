import { productError, sumError, U } from '../arithmetic/float.js';

/** A value within `error` of high + low. The low part need not be small. */
export interface Estimate {
  readonly high: number;
  readonly low: number;
  readonly error: number;
}

/**
 * The double nearest to xy / √(xx · yy), or NaN if the estimates cannot tell. It is the formula on
 * `Ball`s, written out in doubles for short lists and rolling windows.
 */
export function settleCorrelation(xy: Estimate, xx: Estimate, yy: Estimate): number {
  const top = xy.high + xy.low;
  const a = xx.high + xx.low;
  const b = yy.high + yy.low;
  const square = a * b;
  const root = Math.sqrt(square);
  const r = top / root;
  // Far from underflow and overflow, the rounding errors of the products below are exact.
  if (!(a > 1e-120 && b > 1e-120 && a + b < 1e120 && Math.abs(r) > 1e-100)) return NaN;

  // The share by which the true xx · yy passes root², and what is left of the top beyond r · root.
  const excess =
    (square -
      root * root -
      productError(root, root, root * root) +
      productError(a, b, square) +
      (sumError(xx.high, xx.low, a) * b + sumError(yy.high, yy.low, b) * a)) /
    square;
  const left = top - r * root - productError(r, root, r * root) + sumError(xy.high, xy.low, top);
  const correction = left / root - (r * excess) / 2;
  // The two terms are under 3u·|r| and rounded under 10 times, and what is left out is of their product's size.
  const seriesBound = 128 * U * U * Math.abs(r);
  // A share e in xx or yy moves r by under e·|r|, for any e that lets the test pass.
  const inputsBound = (2 * xy.error) / root + Math.abs(r) * (xx.error / a + yy.error / b);
  const below = r + (correction - (seriesBound + inputsBound));
  return below === r + (correction + (seriesBound + inputsBound)) ? below : NaN;
}
