import { cdf, pdf } from './curve.js';

const standardCdf = (z: number): number => cdf(z, 0, 1, 1);

/**
 * The area under the lower of two normal curves, given the smaller and the larger sigma and the
 * distance between the means in units of the larger.
 *
 * With ρ = narrow / wide, the point at z on the narrow curve is at ρz − d on the wide one. The curves
 * cross where (1 − ρ²)z² + 2ρdz − (d² + L) = 0, with L = −2 ln ρ. Between the roots the wide curve is
 * the lower, and outside them the narrow one. The area is stationary in the roots, so their errors
 * hardly count; what is left is a few u in the arguments of Φ, times z² ≤ 1,500: about 1e-12.
 */
export function overlapArea(narrow: number, wide: number, d: number): number {
  // The area is under 2Φ(−d/2), which underflows here.
  if (d > 80) return 0;
  if (narrow === wide) return 2 * standardCdf(-d / 2);
  const ratio = narrow / wide;
  const gap = (wide - narrow) / wide;
  const logTerm = -2 * (gap < 0.5 ? Math.log1p(-gap) : Math.log(narrow) - Math.log(wide));
  const leading = gap * (1 + ratio);
  // Both roots in the form that adds like signs.
  const pivot = ratio * d + Math.sqrt(d * d + leading * logTerm);
  const left = -pivot / leading;
  const right = (d * d + logTerm) / pivot;
  return standardCdf(left) + standardCdf(-right) + areaBetween(ratio * left, ratio * right, d);
}

/** Φ(to − d) − Φ(from − d), without the cancellation of a narrow interval. */
function areaBetween(from: number, to: number, d: number): number {
  const half = (to - from) / 2;
  const centre = (to + from) / 2 - d;
  if (half * (1 + Math.abs(centre)) > 0.5) return standardCdf(to - d) - standardCdf(from - d);
  // The integral of φ's Taylor series about the centre. Term k is He_k(centre) · half^k / k!, and
  // the 24th is under 1e-19.
  let sum = 0;
  for (let k = 0, previous = 0, term = 1; k < 24; k++) {
    if (k % 2 === 0) sum += term / (k + 1);
    [previous, term] = [term, ((centre * term - half * previous) * half) / (k + 1)];
  }
  return 2 * half * sum * pdf(centre, 0, 1);
}
