import { normalSf } from '@stats/normal-dist/standard';

/** The positive nodes of the eight-point Gauss–Legendre rule, and their weights (Abramowitz and Stegun 1964, table 25.4). */
const RULE = [
  [0.18343464249565, 0.362683783378362],
  [0.525532409916329, 0.313706645877887],
  [0.796666477413627, 0.222381034453374],
  [0.960289856497536, 0.101228536290376],
];

/** Beyond so many of its widths, each factor is within 1e-15 of a constant. */
const REACH = 9;

/**
 * The probability that a noncentral t is above the critical value, for whole degrees of freedom. The tests find it within 1e-11.
 *
 * With t = (z + shift) / s, it is the mean of Φ(shift − critical · s) over the density of s, which is in proportion to s^(df − 1) · e^(−df · s² / 2).
 * That density is 1 / √(2 · df) wide, and Φ falls over 1 / critical. No panel is wider than either where it varies, so there
 * both are smooth enough for the rule. The same sum gives the density's total.
 */
export function noncentralTail(df: number, shift: number, critical: number): number {
  const steps = Array.from({ length: 2 * REACH + 1 }, (_, i) => i - REACH);
  const ofDensity = steps.map((step) => Math.max(1 + step / Math.sqrt(2 * df), 0));
  const ofTail = steps
    .map((step) => (shift + step) / critical)
    .filter((s) => s > ofDensity[0] && s < ofDensity[2 * REACH]);
  const edges = [...new Set([...ofDensity, ...ofTail])].sort((a, b) => a - b);
  let [part, total] = [0, 0];
  for (let i = 1; i < edges.length; i++) {
    const half = (edges[i] - edges[i - 1]) / 2;
    for (const [node, weight] of RULE)
      for (const s of [edges[i] - half * (1 + node), edges[i] - half * (1 - node)]) {
        const mass = half * weight * Math.exp((df - 1) * Math.log(s) - (df * (s - 1) * (s + 1)) / 2);
        total += mass;
        part += mass * normalSf(critical * s - shift);
      }
  }
  return part / total;
}
