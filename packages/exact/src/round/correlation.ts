import { productError, sumError, U } from '../arithmetic/float.js';

/** A value within `error` of high + low. The low part need not be small. */
export interface TwoPartEstimate {
  readonly high: number;
  readonly low: number;
  readonly error: number;
}

/**
 * The double nearest to xy / √(xx · yy), or NaN if the estimates cannot tell. It is the formula on
 * `Ball`s, written out in doubles for short lists and rolling windows.
 */
export function settleCorrelation(xy: TwoPartEstimate, xx: TwoPartEstimate, yy: TwoPartEstimate): number {
  const numerator = xy.high + xy.low;
  const a = xx.high + xx.low;
  const b = yy.high + yy.low;
  const square = a * b;
  const root = Math.sqrt(square);
  const r = numerator / root;
  // Far from underflow and overflow, the rounding errors of the products below are exact.
  if (!(a > 1e-120 && b > 1e-120 && a + b < 1e120 && Math.abs(r) > 1e-100)) return NaN;

  // The relative amount by which the true xx · yy exceeds root², and what is left of the numerator beyond r · root.
  const excess =
    (square -
      root * root -
      productError(root, root, root * root) +
      productError(a, b, square) +
      (sumError(xx.high, xx.low, a) * b + sumError(yy.high, yy.low, b) * a)) /
    square;
  const remainder =
    numerator - r * root - productError(r, root, r * root) + sumError(xy.high, xy.low, numerator);
  const correction = remainder / root - (r * excess) / 2;
  // The result is (r + remainder/root) / √(1 + excess), where |remainder/root| ≤ 2u·|r| and |excess| ≤ 5u. So
  // the second-order terms are under 15u²·|r|, and 10 roundings of the first-order ones under 45u²·|r|.
  const seriesBound = 128 * U * U * Math.abs(r);
  // A relative error e in xx or yy moves r by about e·|r|/2. The factor of 2 to spare covers the higher
  // orders, as the test fails anyway unless e is below u.
  const inputsBound = (2 * xy.error) / root + Math.abs(r) * (xx.error / a + yy.error / b);
  const below = r + (correction - (seriesBound + inputsBound));
  return below === r + (correction + (seriesBound + inputsBound)) ? below : NaN;
}
