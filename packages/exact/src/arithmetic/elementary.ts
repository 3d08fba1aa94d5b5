// The logarithm and the exponential in double-doubles. A density is the exponential of terms as large as 10^11 that
// cancel, so `Math.log` and `Math.exp` have far too few bits. Each function reduces its argument by a table, which is
// filled on demand from a slow series, and takes a short series of what is left (Tang 1989 and 1990).
import { exponentOf, powerOfTwo, upperHalf } from './float.js';
import { Wide } from './wide.js';

/** ln 2 in three parts. The first two have 32 bits, so their multiples below 2^21 are exact. */
const LN2_HIGH = 0.6931471803691238;
const LN2_MIDDLE = 1.9082149288430703e-10;
const LN2_LOW = 4.275175589747649e-20;

/** Each table has so many entries for a factor of 2. */
const LOG_STEPS = 256;
const EXP_STEPS = 64;

/** The exponential's argument is cut off here, far beyond the logarithm of any double. */
const MOST_LOG = 1e4;

const logarithms: Wide[] = [];
const powers: Wide[] = [];

const THIRD = /* @__PURE__ */ new Wide(0.3333333333333333, 1.850371707708594e-17);
const first = /* @__PURE__ */ new Wide();
const second = /* @__PURE__ */ new Wide();

/** Replaces a positive normal x by ln(x · 2^doublings), within 2^-100 plus a few u² of that. */
export function wideLog(x: Wide, doublings = 0): Wide {
  const k = exponentOf(x.high * Math.SQRT2);
  const step = Math.round(x.scale(powerOfTwo(-k)).high * LOG_STEPS);
  const near = step / LOG_STEPS;
  const known = (logarithms[step - LOG_STEPS / 2] ??= slowLog(near));
  return logOfQuotient(x.addNumber(-near), near)
    .add(known)
    .add(timesLn2(first, k + doublings));
}

/** Replaces x > −1 by ln(1 + x), within 2^-90 of that however small it is. */
export function wideLog1p(x: Wide): Wide {
  return Math.abs(x.high) < 0.5 / LOG_STEPS ? logOfQuotient(x, 1) : wideLog(x.addNumber(1));
}

/**
 * Replaces d by ln((c + d) / c) = 2 · atanh(s), with s = d / (2c + d). As |s| < 2^-9.4, the terms in doubles are under
 * 2^-49, and those left out under 2^-106.
 */
function logOfQuotient(d: Wide, c: number): Wide {
  const s = d.divide(first.copy(d).addNumber(2 * c));
  const square = first.copy(s).multiply(s);
  const z = square.high;
  const bracket = second.copy(THIRD).addNumber(z * (1 / 5 + z * (1 / 7 + z / 9)));
  return s.add(bracket.multiply(square).multiply(s)).scale(2);
}

/**
 * Replaces x by eˣ / 2ᵏ, within 2^-76 of that, and returns k. What the table leaves of x is under 2^-7.5, so the terms in
 * doubles are under 2^-25, and those left out under 2^-85.
 */
export function wideExp(x: Wide): number {
  if (Math.abs(x.high) > MOST_LOG) x.set(Math.sign(x.high) * MOST_LOG, 0);
  const steps = Math.floor(x.high * (Math.LOG2E * EXP_STEPS) + 0.5) | 0;
  const step = steps & (EXP_STEPS - 1);
  const known = (powers[step] ??= slowExp(timesLn2(new Wide(), step / EXP_STEPS)));
  const k = steps / EXP_STEPS;
  // The head has 26 bits, so its square is exact. The differences are exact too, up to that with x's low part.
  const head = upperHalf(x.high - k * LN2_HIGH - k * LN2_MIDDLE);
  const rest = x.high - k * LN2_HIGH - head - k * LN2_MIDDLE + (x.low - k * LN2_LOW);
  const r = head + rest;
  const z = r * r;
  const series =
    r * z * (1 / 6 + r * (1 / 24) + z * (1 / 120 + r * (1 / 720)) + z * z * (1 / 5040 + r * (1 / 40320)));
  const half = 0.5 * head * head;
  const growth = head + half;
  const small = head - growth + half + rest * (1 + head + 0.5 * rest) + series;
  x.high = 1 + growth;
  x.low = 1 - x.high + growth + small;
  x.set(x.high, x.low).multiply(known);
  return ((steps - step) / EXP_STEPS) | 0;
}

/** Sets the target to k · ln 2, for a k of at most 21 bits. */
function timesLn2(target: Wide, k: number): Wide {
  target.high = k * LN2_HIGH + k * LN2_MIDDLE;
  target.low = k * LN2_HIGH - target.high + k * LN2_MIDDLE + k * LN2_LOW;
  return target;
}

/** For c within a factor of √2 of 1, where each term of 2 · atanh((c − 1) / (c + 1)) gains 5 bits. */
function slowLog(c: number): Wide {
  const s = new Wide(c - 1).divide(new Wide(c + 1));
  const sum = new Wide();
  for (let odd = 45; odd > 0; odd -= 2)
    sum
      .multiply(s)
      .multiply(s)
      .add(new Wide(2).divide(new Wide(odd)));
  return sum.multiply(s);
}

/** For x from 0 to ln 2. */
function slowExp(x: Wide): Wide {
  const sum = new Wide(1);
  for (let k = 26; k > 0; k--) sum.multiply(x).divide(new Wide(k)).addNumber(1);
  return sum;
}
