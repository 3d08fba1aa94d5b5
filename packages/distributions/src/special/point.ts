// The arguments of an incomplete beta ratio Iₓ(a, b), and the factor before its continued fraction.
import { Wide, wideLog1p } from '@stats/exact/arithmetic';
import { BETA, GAMMA, type Law, STUDENT } from './family.js';
import { addLogBeta, addLogGamma } from './log-gamma.js';
import { LogSum } from './log-sum.js';
import { Scaled } from './scaled.js';

export class BetaPoint {
  a = 0.5;
  b = 0.5;
  readonly x = new Wide();
  /** 1 − x */
  readonly y = new Wide();
  /** a·y − b·x, which is how far x lies below the centre. */
  readonly lambda = new Wide();
  /** xᵃ yᵇ / B(a, b), which is the density of ln(x / y). For the gamma it is zᵃ e⁻ᶻ / Γ(a), the density of ln z. */
  readonly height = new Scaled();
}

/** With this b and x = z / b, the beta's fraction is the gamma's to within z / b. Mirrored, it is Legendre's (DLMF 8.9.2). */
const GAMMA_B = 2 ** 120;

/** Far less than this leaves an upper tail of zero, at any shape. */
export const MOST_Z = 2 ** 60;

/** The quick logarithms serve if both parameters are at least the first, and their sum is within the second times min(a, b, 1). */
const LEAST_FOR_QUICK = 1 / 8;
const MOST_FOR_QUICK = 2 ** 16;

const point = /* @__PURE__ */ new BetaPoint();
const share = /* @__PURE__ */ new Scaled();
const other = /* @__PURE__ */ new Scaled();
const log = /* @__PURE__ */ new LogSum();
const term = /* @__PURE__ */ new Wide();
const factor = /* @__PURE__ */ new Wide();

/** The logarithm of B(a, b) or Γ(a) for the last parameters. It is kept here, so that a distribution holds nothing but those. */
class Normaliser {
  a = NaN;
  b = NaN;
  isPrecise = false;
  readonly log = new Wide();
}
const normaliser = /* @__PURE__ */ new Normaliser();

function setNormaliser(): void {
  const { a, b } = point;
  if (a === normaliser.a && b === normaliser.b) return;
  const least = Math.min(a, b, 1);
  normaliser.a = a;
  normaliser.b = b;
  normaliser.isPrecise = least < LEAST_FOR_QUICK || (b === GAMMA_B ? a : a + b) > MOST_FOR_QUICK * least;
  log.reset(normaliser.isPrecise);
  (b === GAMMA_B ? addLogGamma(log, term.set(a, 0), 1) : addLogBeta(log, a, b, 1)).toWide(normaliser.log);
}

/** The point for a value inside a distribution's range. The next call overwrites the result. */
export function betaPointAt(law: Law, value: Scaled): BetaPoint {
  point.a = law.a;
  point.b = law.family === GAMMA ? GAMMA_B : law.b;
  setNormaliser();
  log.reset(normaliser.isPrecise);
  share.value.copy(value.value);
  share.exponent = value.exponent;
  if (law.family === GAMMA) setGammaPoint(law);
  else {
    if (law.family === BETA) {
      value.toWide(other.value).scale(-1).addNumber(1);
      other.exponent = 0;
    } else setSharesOfOdds(law);
    setBetaPoint();
  }
  point.height.setExp(log.add(normaliser.log, -1).toWide(term));
  return point;
}

/** Turns an F or a t into x and y, each right to its last bits. */
function setSharesOfOdds({ family, a, b }: Law): void {
  if (family === STUDENT) share.multiply(share.value).exponent *= 2;
  share.value.multiply(factor.set(a, 0));
  other.value.set(b, 0);
  // Only the ratio of the two matters, so a large exponent goes to the other, negated.
  other.exponent = -Math.max(share.exponent, 0) | 0;
  share.exponent += other.exponent;
  const total = share.toWide(term).add(other.toWide(factor));
  share.value.divide(total);
  other.value.divide(total);
}

function setBetaPoint(): void {
  const { a, b, x, y, lambda } = point;
  share.toWide(x);
  other.toWide(y);
  addLogOfShare(factor.set(a, 0), share, y);
  lambda.copy(y).multiply(factor);
  addLogOfShare(factor.set(b, 0), other, x);
  lambda.subtract(factor.multiply(x));
}

function setGammaPoint({ a, b: scale }: Law): void {
  const z = share.divide(other.setNumber(scale)).toWide(point.x);
  if (!(z.high <= MOST_Z)) z.set(MOST_Z, 0);
  log.addLog(factor.set(a, 0), share.value, share.exponent).add(z, -1);
  point.lambda.copy(factor).subtract(z);
  z.scale(1 / GAMMA_B);
  point.y.set(1, 0);
}

/** Near 1, the `rest` has more of the logarithm's bits than the value has. */
function addLogOfShare(weight: Wide, { value, exponent }: Scaled, rest: Wide): void {
  if (log.isPrecise && rest.high < 0.25) log.add(wideLog1p(term.copy(rest).scale(-1)).multiply(weight), 1);
  else log.addLog(weight, value, exponent);
}
