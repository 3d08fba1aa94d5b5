// ln Γ and ln B in double-doubles, within 2^-75 plus a few u² of their largest term.
import { Wide, wideLog, wideLog1p } from '@stats/exact/core';

/** From here on, the terms that `stirlingRest` leaves out are under 2^-80, and those in doubles under 2^-23. */
const LEAST_FOR_SERIES = 32;

/** Up to here, the values at whole and half numbers are kept. A distribution of counts needs new ones for each count. */
const MOST_KEPT = 1024;

/** ln(2π) / 2 */
const LOG_ROOT_TURN = /* @__PURE__ */ new Wide(0.9189385332046728, -3.8782941580672414e-17);

const kept = /* @__PURE__ */ new Map<number, Wide>();

/** The result must not be changed. */
export function logGamma(z: Wide): Wide {
  const key = 2 * z.high;
  if (z.low !== 0 || z.high > MOST_KEPT || !Number.isInteger(key)) return byStirling(z.clone());
  let value = kept.get(key);
  if (!value) kept.set(key, (value = byStirling(z.clone())));
  return value;
}

/** ln Γ(z) = (z − ½) · ln z − z + ln(2π) / 2 + a rest, after Γ(z) = Γ(z + 1) / z has moved z up. */
function byStirling(z: Wide): Wide {
  const product = new Wide(1);
  for (; z.high < LEAST_FOR_SERIES; z.addNumber(1)) product.multiply(z);
  return wideLog(z.clone())
    .multiply(z.clone().addNumber(-0.5))
    .subtract(z)
    .add(LOG_ROOT_TURN)
    .add(stirlingRest(z))
    .subtract(wideLog(product));
}

/** Σ B₂ₖ / (2k · (2k − 1) · z^(2k − 1)) (DLMF 5.11.1). */
function stirlingRest(z: Wide): Wide {
  const w = 1 / (z.high * z.high);
  const rest = w * (-1 / 30 + w * (1 / 105 + w * (-1 / 140 + w * (1 / 99 + w * (-691 / 30030 + w / 13)))));
  return new Wide(1, rest).divide(z.clone().multiplyByNumber(12));
}

/** ln B(a, b) = ln Γ(a) + ln Γ(b) − ln Γ(a + b) */
export function logBeta(a: number, b: number): Wide {
  const small = new Wide(Math.min(a, b));
  const large = new Wide(Math.max(a, b));
  const sum = new Wide(a).addNumber(b);
  const log = logGamma(small).clone();
  if (large.high <= MOST_KEPT) return log.add(logGamma(large)).subtract(logGamma(sum));
  // The last two would cancel, so their series are subtracted term by term.
  return log
    .subtract(wideLog1p(small.clone().divide(large)).multiply(large.clone().addNumber(-0.5)))
    .subtract(wideLog(sum.clone()).addNumber(-1).multiply(small))
    .add(stirlingRest(large).subtract(stirlingRest(sum)));
}
