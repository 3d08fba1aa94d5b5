// ln Γ and ln B. A precise one is within 2^-75 plus a few u² of its largest term. A quick one is within 2^-67 plus 2^-78 times its arguments.
import { upperHalf, Wide, wideLog1p } from '@stats/exact/arithmetic';
import { LogSum } from './log-sum.js';
import { restOfProduct, restOfSum } from './product.js';

/** From these on, the terms that `addStirlingRest` leaves out or rounds are under 2^-75, or 2^-67. */
const LEAST_FOR_PRECISE = 32;
const LEAST_FOR_QUICK = 12;

/** Up to here, the precise values at whole and half numbers are kept. A distribution of counts needs new ones for each count. */
const MOST_KEPT = 1024;
const kept = /* @__PURE__ */ new Array<Wide | undefined>(2 * MOST_KEPT + 1);

/** ln(2π) / 2 */
const LOG_ROOT_TURN = /* @__PURE__ */ new Wide(0.9189385332046728, -3.8782941580672414e-17);

const moved = /* @__PURE__ */ new Wide();
const weight = /* @__PURE__ */ new Wide();
const term = /* @__PURE__ */ new Wide();
const argument = /* @__PURE__ */ new Wide();

export function addLogGamma(sum: LogSum, z: Wide, sign: 1 | -1): LogSum {
  const key = (2 * z.high) | 0;
  if (key !== 2 * z.high || key > 2 * MOST_KEPT || z.low !== 0) return addByStirling(sum, z, sign);
  return sum.add((kept[key] ??= addByStirling(new LogSum().reset(true), z, 1).toWide(new Wide())), sign);
}

/** ln Γ(z) = (z − ½) · ln z − z + ln(2π) / 2 + a rest, after Γ(z) = Γ(z + 1) / z has moved z up. */
function addByStirling(sum: LogSum, z: Wide, sign: 1 | -1): LogSum {
  const steps = Math.max(Math.ceil((sum.isPrecise ? LEAST_FOR_PRECISE : LEAST_FOR_QUICK) - z.high), 0) | 0;
  if (steps) sum.addLog(weight.set(-sign, 0), risingProduct(z, steps), 0);
  moved.copy(z).addNumber(steps);
  weight.copy(moved).addNumber(-0.5).scale(sign);
  return addStirlingRest(sum.addLog(weight, moved, 0), moved, sign)
    .add(LOG_ROOT_TURN, sign)
    .add(moved, sign > 0 ? -1 : 1);
}

/** z · (z + 1) ⋯ (z + count − 1) */
function risingProduct({ high, low }: Wide, count: number): Wide {
  let head = 1;
  let rest = 0;
  for (let n = 0; n < count; n++) {
    const factor = upperHalf(high + n);
    const next = upperHalf(head * factor);
    rest = restOfProduct(next, head, rest, factor, restOfSum(factor, high, n) + low);
    head = next;
  }
  return term.set(head, rest);
}

/** Σ B₂ₖ / (2k · (2k − 1) · z^(2k − 1)) (DLMF 5.11.1). The first term, 1 / 12z, is a head and what its product with 12z lacks of 1. */
function addStirlingRest(sum: LogSum, { high, low }: Wide, sign: 1 | -1): LogSum {
  const inverse = 1 / high;
  const w = inverse * inverse;
  const far = 1 / 99 + w * (-691 / 30030 + w * (1 / 13 + w * (-3617 / 10200 + w * (43867 / 20349))));
  const others = w * (-1 / 30 + w * (1 / 105 + w * (-1 / 140 + w * far)));
  const head = upperHalf(inverse);
  const zHead = upperHalf(high);
  const lack = 1 - head * zHead - head * (high - zHead + low);
  term.high = upperHalf(head * (1 / 12));
  term.low = (head - 12 * term.high + inverse * (lack + others)) * (1 / 12);
  return sum.add(term, sign);
}

/** ln B(a, b) = ln Γ(a) + ln Γ(b) − ln Γ(a + b) */
export function addLogBeta(sum: LogSum, a: number, b: number, sign: 1 | -1): LogSum {
  const large = Math.max(a, b);
  const minus = sign > 0 ? -1 : 1;
  addLogGamma(sum, argument.set(Math.min(a, b), 0), sign);
  if (!sum.isPrecise || large <= MOST_KEPT)
    return addLogGamma(addLogGamma(sum, argument.set(large, 0), sign), argument.set(a, b), minus);
  // The last two would cancel, so their series are subtracted term by term.
  const [lesser, greater, total] = [new Wide(Math.min(a, b)), new Wide(large), new Wide(a, b)];
  addStirlingRest(addStirlingRest(sum, greater, sign), total, minus);
  sum.add(wideLog1p(argument.copy(lesser).divide(greater)).multiply(greater.addNumber(-0.5)), minus);
  return sum.add(lesser, sign).addLog(lesser.scale(minus), total, 0);
}
