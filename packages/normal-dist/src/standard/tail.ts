// Φ(−z) = φ(z) · R(z) to about 66 bits, where Mills' ratio R is smooth enough for short Taylor series.
import { Ratio, upperHalf } from '@stats/exact/arithmetic';
import { EPSILON, estimate, gaussian, gaussianError, HIGH, LOW } from './gaussian.js';
import { millsRatio } from './precise.js';
import { ROW, Taylor } from './taylor-row.js';

/** Beyond this, Φ(−z) is below half of the least double. */
export const TAIL_REACH = 38.6;

/** A row for each multiple of 1/16, with R's coefficients up to that of h¹¹. Rows are zero until they are first needed. */
const table = new Float64Array(620 * ROW);

/** The first parts lie on these grids. With h on one of 2^-20, their terms are all multiples of 2^-52. */
const DROPPED_BITS = [44n, 64n, 84n];

function fillRow(node: number): void {
  const sixteenths = BigInt(node);
  // R′ = zR − 1, so (k + 1)·a[k+1] = z·a[k] + a[k−1], from an a[−1] of −1. In units of 2^-96.
  let previous = -1n << 96n;
  let current = millsRatio(new Ratio(sixteenths, 1n, -4), node / 16, 96);
  for (let k = 0, at = node * ROW; k < 12; k++) {
    const first = k < 3 ? (current >> DROPPED_BITS[k]) << DROPPED_BITS[k] : 0n;
    if (k < 3) table[at++] = Number(first) * 2 ** -96;
    table[at++] = Number(current - first) * 2 ** -96;
    const next = (((sixteenths * current) >> 4n) + previous) / BigInt(k + 1);
    previous = current;
    current = next;
  }
}

/** Estimates Φ(−(z + zLow)) as {@link gaussian} does φ, for z from 0 to the reach, within a relative {@link tailError}. */
export function tail(z: number, zLow: number): void {
  const t = table;
  const node = (z * 16 + 0.5) | 0;
  // The mask changes nothing, but shows the compiler that no index below overflows.
  const at = (node * ROW) & 0xffff;
  if (t[at + Taylor.Constant] === 0) fillRow(node);
  const step = z - node * 0.0625;
  const exact = t[at + Taylor.Constant] + step * (t[at + Taylor.Linear] + step * t[at + Taylor.Square]);
  const h = step + zLow;
  const h2 = h * h;
  const odd =
    t[at + Taylor.Cubic] +
    h2 *
      (t[at + Taylor.Cubic + 2] +
        h2 * (t[at + Taylor.Cubic + 4] + h2 * (t[at + Taylor.Cubic + 6] + h2 * t[at + Taylor.Cubic + 8])));
  const even =
    t[at + Taylor.Cubic + 1] +
    h2 * (t[at + Taylor.Cubic + 3] + h2 * (t[at + Taylor.Cubic + 5] + h2 * t[at + Taylor.Cubic + 7]));
  const fromLow = zLow * (t[at + Taylor.Linear] + t[at + Taylor.Square] * (step + h));
  const rest =
    t[at + Taylor.ConstantLow] +
    fromLow +
    h * t[at + Taylor.LinearLow] +
    h2 * (t[at + Taylor.SquareLow] + h * (odd + h * even));
  const ratio = exact + rest;
  const ratioHigh = upperHalf(ratio);

  gaussian(z, zLow);
  const high = estimate[HIGH];
  estimate[HIGH] = high * ratioHigh;
  estimate[LOW] = high * (exact - ratioHigh + rest) + estimate[LOW] * ratio;
}

/** The relative error of R, for ten roundings of 19ε and what the series leaves out, plus that of φ. See docs/error-bounds.md. */
export function tailError(z: number): number {
  const ratioBound = 200 * EPSILON;
  return ratioBound + gaussianError(z);
}
