// The z with Φ(−z) = p to about 65 bits, by Taylor series about points where Φ has been estimated.
import { Ball, ballOf, bits, exponentOf, Ratio, scale, U, upperHalf } from '@stats/exact/arithmetic';
import { EPSILON, estimate, gaussian, gaussianError, HALVINGS, HIGH, LOW } from './gaussian.js';
import { upperTail } from './precise.js';
import { Z_BIAS } from './score.js';
import { tail, TAIL_REACH, tailError } from './tail.js';

/** The last root: a high part of 26 bits, a low part, and a bound on the error of their sum. */
export const root = new Float64Array(3);
export const enum Root {
  High,
  Low,
  Error,
}

/** The table covers 2^-32 to 1/2, with a row near each probability that has 7 significant bits. */
const LEAST_IN_TABLE = 2 ** -32;
const FIRST_NODE = (1023 - 32) * 64;

const enum Column {
  Z,
  /** Φ(−z), in two parts. */
  Area,
  AreaLow,
  /** 1/φ(z), in two parts. */
  Slope,
  SlopeLow,
  /** What the error of the area and the end of the series do to a root. */
  RowError,
  /** The coefficients of v² to v⁹. */
  Series,
  /** The relative error of the slope. */
  SlopeError = Series + 8,
}
const ROW = 16;

/** Rows are zero until they are first needed. The last serves whatever lies beyond the table. */
const SPARE_ROW = (31 * 64 + 1) * ROW;
const table = new Float64Array(SPARE_ROW + ROW);

/** Times 2 to this power, a subnormal probability and the tail that it is compared with are normal. */
const TAIL_SCALING = 200;

/** Estimates the z ≥ 0 with Φ(−z) = p + pLow, for 0 < p ≤ 1/2 and a pLow of under an ulp. */
export function solve(p: number, pLow: number): void {
  const t = table;
  let at = SPARE_ROW;
  if (p < LEAST_IN_TABLE) {
    fillRow(at, (p *= 2 ** TAIL_SCALING), TAIL_SCALING);
    pLow *= 2 ** TAIL_SCALING;
  } else {
    bits.setFloat64(0, p, true);
    // The exponent and six bits of the fraction, rounded.
    const node = (bits.getInt32(4, true) + 0x2000) >> 14;
    at = ((node - FIRST_NODE) * ROW) & 0xffff;
    if (t[at + Column.Area] === 0) fillRow(at, scale(1 + (node & 63) / 64, (node >> 6) - 1023), 0);
  }
  // v = (Φ(−z) − p) / φ(z) is the first step from the row's z. Its first part is exact.
  const gap = t[at + Column.Area] - p;
  const gapHigh = upperHalf(gap);
  const step = gapHigh * t[at + Column.Slope];
  const stepLow =
    gapHigh * t[at + Column.SlopeLow] +
    (gap - gapHigh + (t[at + Column.AreaLow] - pLow)) * (t[at + Column.Slope] + t[at + Column.SlopeLow]);
  const v = step + stepLow;
  const v2 = v * v;
  const series = at + Column.Series;
  const even = t[series] + v2 * (t[series + 2] + v2 * (t[series + 4] + v2 * t[series + 6]));
  const odd = t[series + 1] + v2 * (t[series + 3] + v2 * (t[series + 5] + v2 * t[series + 7]));
  const curve = v2 * (even + v * odd);
  const high = upperHalf(t[at + Column.Z] + v + curve);
  root[Root.High] = high;
  root[Root.Low] = t[at + Column.Z] - high + step + curve + stepLow;
  // The curved part is rounded at most 10 times, counting v's roundings and the sum above. v itself has the
  // slope's relative error. See docs/error-bounds.md.
  const curveBound = 10 * U * v2 * (even + Math.abs(v) * odd);
  const stepBound = Math.abs(v) * t[at + Column.SlopeError];
  root[Root.Error] = t[at + Column.RowError] + curveBound + stepBound;
}

/** For a probability that has been multiplied by 2^scaling. */
function fillRow(at: number, p: number, scaling: number): void {
  const z = p === 0.5 ? 0 : guess(p, scaling);
  gaussian(z, 0);
  const [height, heightLow] = [estimate[HIGH], estimate[LOW]];
  const exponent = scaling - estimate[HALVINGS];
  const inverse = upperHalf(1 / (height + heightLow));
  const inverseLow = (1 - inverse * height - inverse * heightLow) / (height + heightLow);
  tail(z, 0);
  // A row of the table is worth the time that makes its Φ all but exact.
  const area = scaling
    ? new Ball(scale(estimate[HIGH], exponent), scale(estimate[LOW], exponent))
    : ballOf(z ? upperTail(Ratio.of(z), 80)[0] : new Ratio(1n, 2n));
  table[at + Column.Z] = z;
  table[at + Column.Area] = area.high;
  table[at + Column.AreaLow] = area.low;
  table[at + Column.Slope] = scale(inverse, -exponent);
  table[at + Column.SlopeLow] = scale(inverseLow, -exponent);
  // A relative error in Φ moves z by R = Φ/φ times as much. A row serves only up to 2^-7 of the distance to the
  // series' singularity at p = 0, so its nine terms leave out under 2^-70 · R = 16ε · R. One more ε covers an
  // area from `upperTail`. At z = 0 the area is exact, and the series leaves out under 2^-80 · v.
  const rowBound = z ? area.high * table[at + Column.Slope] * ((scaling && tailError(z)) + 17 * EPSILON) : 0;
  table[at + Column.RowError] = rowBound;
  table[at + Column.SlopeError] = gaussianError(z) + 4 * EPSILON;

  // With w = dz/dv = φ(z₀)/φ(z), w′ = z·w². Every term of these power series is positive.
  const [zs, ws, squares] = [[z], [1], [] as number[]];
  for (let k = 0; k < 9; k++) {
    zs.push(ws[k] / (k + 1));
    squares.push(coefficientOfProduct(ws, ws, k));
    ws.push(coefficientOfProduct(zs, squares, k) / (k + 1));
  }
  table.set(zs.slice(2), at + Column.Series);
}

function coefficientOfProduct(a: number[], b: number[], k: number): number {
  let sum = 0;
  for (let i = 0; i <= k; i++) sum += a[i] * b[k - i];
  return sum;
}

/** A multiple of 2^-20 beside the root, by Newton's method on ln Φ, which is concave and so converges from anywhere. */
function guess(p: number, scaling: number): number {
  let z = Math.sqrt(2 * (scaling * Math.LN2 - roughLog(2 * p)));
  for (let step = 1; Math.abs(step) > 2 ** -20; z += step) {
    z = Math.min(z + Z_BIAS - Z_BIAS, Math.floor(TAIL_REACH * 16) / 16);
    gaussian(z, 0);
    const height = estimate[HIGH];
    tail(z, 0);
    const area = estimate[HIGH] + estimate[LOW];
    step = (roughLog(scale(area, scaling - estimate[HALVINGS]) / p) * area) / height;
  }
  return z + Z_BIAS - Z_BIAS;
}

/** Within 1e-3, and far closer near 1. Unlike `Math.log`, it is the same on every engine. */
function roughLog(x: number): number {
  const exponent = exponentOf(x * Math.SQRT2);
  const mantissa = scale(x, -exponent);
  const s = (mantissa - 1) / (mantissa + 1);
  return exponent * Math.LN2 + 2 * s * (1 + (s * s) / 3);
}
