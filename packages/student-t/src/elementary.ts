// The logarithm and the exponential in double-doubles, by their power series. `Math.log` and `Math.exp` have too few
// bits: the density's logarithm is as large as 745, and must be right to far below u.
import { exponentOf, powerOfTwo } from '@stats/exact/core';
import { Wide } from './wide.js';

/** ln 2 in two parts. The first has 32 bits, so its multiples below 2^21 are exact. */
const LN2_HIGH = 0.6931471803691238;
const LN2_LOW = 1.9082149292705877e-10;

/** 1/d for each d. */
const reciprocals = (count: number, divisorAt: (k: number) => number): Wide[] =>
  Array.from({ length: count }, (_, k) => new Wide(1).divide(new Wide(divisorAt(k))));
const factorial = (k: number): number => (k ? k * factorial(k - 1) : 1);

/** Of atanh(s) / s in s², and of eʳ. */
const ATANH = /* @__PURE__ */ reciprocals(15, (k) => 2 * k + 1);
const EXP = /* @__PURE__ */ reciprocals(16, factorial);

const first = /* @__PURE__ */ new Wide();
const second = /* @__PURE__ */ new Wide();

/** Sets the target to a polynomial at x. Only its first `wideTerms` terms need more than a double's precision. */
function polynomial(target: Wide, coefficients: Wide[], wideTerms: number, x: Wide): Wide {
  let rest = 0;
  for (let k = coefficients.length - 1; k >= wideTerms; k--) rest = rest * x.high + coefficients[k].high;
  target.copy(coefficients[wideTerms - 1]).shift(rest * x.high);
  for (let k = wideTerms - 2; k >= 0; k--) target.multiply(x).add(coefficients[k]);
  return target;
}

/**
 * Replaces q ≥ 0 by ln((1 + q) · 2^doublings), within 2^-69 of that. With 1 + q = 2ᵏ · m and s = (m − 1) / (m + 1), it is
 * k · ln 2 + 2 · atanh(s). s² is under 2^-5, so the terms in doubles are under 2^-18, and those left out under 2^-80.
 */
export function logOfOnePlus(q: Wide, doublings: number): Wide {
  const k = exponentOf((1 + q.high) * Math.SQRT2);
  if (k > 0) q.shift(1).scale(powerOfTwo(-k)).shift(-1);
  q.divide(first.copy(q).shift(2));
  q.multiply(polynomial(second, ATANH, 3, first.copy(q).multiply(q))).scale(2);
  return q.add(first.set((k + doublings) * LN2_HIGH, (k + doublings) * LN2_LOW));
}

/**
 * Replaces x by eˣ / 2ᵏ, within 2^-62 of that, and returns k. |x| must be under 2^20. What k · ln 2 leaves of x is
 * under 0.35, so the terms in doubles are under 2^-10.5, and those left out under 2^-68.
 */
export function exponential(x: Wide): number {
  const k = Math.round(x.high * Math.LOG2E);
  polynomial(x, EXP, 4, first.set(-k * LN2_HIGH, -k * LN2_LOW).add(x));
  return k;
}
