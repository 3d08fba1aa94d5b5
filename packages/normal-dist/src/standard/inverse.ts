// The inverse of Φ.
import { Ball, bits, exponentOf, powerOfTwo } from '@stats/exact/core';
import { farTail, standardCdf, TABLE_REACH } from './cdf.js';
import { density } from './density.js';
import { fromSeries } from './series.js';

/** The table covers 2^-32 to 1/2, with a Taylor polynomial at each probability that has 6 significant bits. */
const LEAST_IN_TABLE = 2.3283064365386963e-10;
const FIRST_NODE = (1023 - 32) * 32;

/** A row: the node; its z in two parts; the slope in two parts; the coefficients of h² to h⁸. */
const ROW = 12;

/** Rows are zero until they are first needed. */
const table = /* @__PURE__ */ new Float64Array((31 * 32 + 1) * ROW);

/**
 * The z with Φ(z) = p, for 0 < p < 1, within a relative 2.2u.
 *
 * h is exact and has at most 47 bits, and the slope's first part 6, so their product is exact. What
 * is left to round are the last two additions, and terms below 1/32 of the result. |h| is at most
 * 1/64 of the distance to the singularity at 0, so the terms left out are below u/8.
 */
export function standardInverse(p: number): number {
  // The upper half mirrors the lower; 1 − p is exact there. No branch, as p is often random.
  const isUpper = +(p > 0.5);
  const tail = Math.abs(isUpper - p);
  const sign = 1 - 2 * isUpper;
  if (tail < LEAST_IN_TABLE) return -sign * solveTail(tail);
  bits.setFloat64(0, tail, true);
  // The exponent and five bits of the fraction, rounded.
  const node = (bits.getInt32(4, true) + 0x4000) >> 15;
  const t = table;
  const at = (node - FIRST_NODE) * ROW;
  if (t[at] === 0) fillRow(at, (1 + (node & 31) / 32) * powerOfTwo((node >> 5) - 1023));
  const h = tail - t[at];
  const h2 = h * h;
  const even = t[at + 5] + h2 * (t[at + 7] + h2 * (t[at + 9] + h2 * t[at + 11]));
  const odd = t[at + 4] + h2 * (t[at + 6] + h2 * (t[at + 8] + h2 * t[at + 10]));
  return sign * (t[at + 1] + (h * t[at + 3] + (t[at + 2] + h * odd + h2 * even)));
}

function fillRow(at: number, p: number): void {
  const z = p === 0.5 ? 0 : -solveTail(p);
  const { cdf, pdf } = fromSeries(z);
  const zLow = new Ball(p).minus(cdf).high / pdf.high;
  const slope = new Ball(1, z * zLow).over(pdf);
  const step = powerOfTwo(exponentOf(slope.high) - 5);
  const slopeHigh = Math.floor(slope.high / step) * step;
  table.set([p, z, zLow, slopeHigh, slope.high - slopeHigh + slope.low], at);
  // The nth derivative is P_n(z) · slope^n, where P_1 = 1 and P_(n+1) = P_n′ + n·z·P_n.
  let polynomial = [1];
  for (let n = 1, factor = slope.high; n < 8; n++) {
    const last = polynomial;
    polynomial = [...last, 0].map((_, k) => (k + 1) * (last[k + 1] ?? 0) + n * (last[k - 1] ?? 0));
    factor *= slope.high / (n + 1);
    table[at + 4 + n] = factor * polynomial.reduceRight((sum, coefficient) => sum * z + coefficient);
  }
}

/**
 * The z with Φ(−z) = p, by Newton's method on ln Φ, which is concave and so converges from anywhere.
 * A relative error in Φ moves z by only 1/z² of that, so far out this is within an ulp.
 */
function solveTail(p: number): number {
  // Lifts a subnormal p, and the tail that is compared with it, into the normal range.
  const lift = 200;
  const t = -2 * Math.log(p);
  let z = Math.sqrt(Math.max(t - Math.log(2 * Math.PI * t), 0));
  for (let i = 0; i < 20; i++) {
    const tail = z < TABLE_REACH ? standardCdf(-z) * powerOfTwo(lift) : farTail(z, 0, lift);
    const step = (Math.log(tail / (p * powerOfTwo(lift))) * tail) / density(z, 0, 1, 0, lift);
    z += step;
    if (Math.abs(step) < 1e-9) break;
  }
  return z;
}
