// Φ, the standard normal distribution function, with small relative error in the lower tail.
import { sumError } from '@stats/exact/core';
import { density } from './density.js';
import { fromSeries } from './series.js';

/** The table covers |z| below this, with a Taylor polynomial at each multiple of 1/64. */
export const TABLE_REACH = 8;
const NODES_PER_UNIT = 64;
const MIDDLE_NODE = 512;

/** A row: Φ at the node in two parts, then the coefficients of h to h⁸. */
const ROW = 10;

/** Rows are zero until they are first needed. */
const table = /* @__PURE__ */ new Float64Array((2 * MIDDLE_NODE + 1) * ROW);

/** The node nearest to a z within the table. */
export function nearestNode(z: number): number {
  // Doubles near 1.5 · 2^46 are 1/64 apart.
  return z + 105553116266496 - 105553116266496;
}

/**
 * Φ(node + h) for |h| ≤ 1/128. As |node · h| ≤ 1/16, the polynomial is at most 7% of the result, so its
 * roundings cost under u/2, and the first term left out is (1/16)⁹/9! < u/2. Within 1.5 ulp.
 */
export function cdfNear(node: number, h: number): number {
  const t = table;
  // The mask changes nothing, but shows the compiler that no index below overflows.
  const at = (node * (NODES_PER_UNIT * ROW) + MIDDLE_NODE * ROW) & 0xffff;
  if (t[at] === 0) fillRow(at, node);
  const h2 = h * h;
  const odd = t[at + 2] + h2 * (t[at + 4] + h2 * (t[at + 6] + h2 * t[at + 8]));
  const even = t[at + 3] + h2 * (t[at + 5] + h2 * (t[at + 7] + h2 * t[at + 9]));
  return t[at] + (t[at + 1] + (h * odd + h2 * even));
}

function fillRow(at: number, node: number): void {
  const { cdf, pdf } = fromSeries(node);
  table[at] = cdf.high;
  table[at + 1] = cdf.low;
  // φ′ = −zφ gives its Taylor coefficients: (k + 1)·a[k+1] = −z·a[k] − a[k−1].
  for (let k = 0, previous = 0, current = pdf.high; k < ROW - 2; k++) {
    table[at + 2 + k] = current / (k + 1);
    [previous, current] = [current, -(node * current + previous) / (k + 1)];
  }
}

/** Φ(z + zLow), where `zLow` is below an ulp of z. */
export function standardCdf(z: number, zLow = 0): number {
  if (Math.abs(z) < TABLE_REACH) {
    const node = nearestNode(z);
    return cdfNear(node, z - node + zLow);
  }
  return z < 0 ? farTail(-z, -zLow, 0) : 1 - farTail(z, zLow, 0);
}

/**
 * Φ(−z) · 2^exponent for z beyond the table, by Laplace's continued fraction
 * φ(z) / (z + 1/(z + 2/(z + …))). Twenty levels give 2^-70 at z = 8, and the fraction is under z/64,
 * so its roundings hardly show.
 */
export function farTail(z: number, zLow: number, exponent: number): number {
  let fraction = 0;
  for (let k = 20; k > 0; k--) fraction = k / (z + fraction);
  const divisor = z + fraction;
  return density(z, zLow, divisor, sumError(z, fraction, divisor) + zLow, exponent);
}
