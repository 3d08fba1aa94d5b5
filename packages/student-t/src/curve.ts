// The density and the upper tail at a t ≥ 0, each within u of itself before it is rounded. docs/error-bounds.md has the argument.
import { exponentOf, powerOfTwo, scale, Wide, wideExp, wideLog, wideLog1p } from '@stats/exact/core';
import type { Shape } from './shape.js';

/** A value, times 2^exponent. It may be far beyond the range of doubles. */
export interface WideResult {
  readonly value: Wide;
  exponent: number;
}

/** The last results. */
export const density: WideResult = { value: /* @__PURE__ */ new Wide(), exponent: 0 };
export const tail: WideResult = { value: /* @__PURE__ */ new Wide(), exponent: 0 };

/** Rounding a subnormal a second time adds at most half of its ulp. */
export const rounded = ({ value, exponent }: WideResult): number => scale(value.high, exponent);

/** t / 2^halvings, and its square over ν. */
const reduced = /* @__PURE__ */ new Wide();
const q = /* @__PURE__ */ new Wide();
const y = /* @__PURE__ */ new Wide();
const term = /* @__PURE__ */ new Wide();
const factor = /* @__PURE__ */ new Wide();

/** Beyond 2^200, 1 + q is q to far more bits than we keep. So t can be halved, to keep its square in range. */
const halvingsOf = (t: number): number => Math.max(exponentOf(t) - 200, 0);

/** Sets `density` to peak · (1 + t²/ν)^(−(ν + 1) / 2). */
export function findDensity(shape: Shape, t: number): void {
  const halvings = halvingsOf(t);
  reduced.set(halvings ? t * powerOfTwo(-halvings) : t, 0);
  q.copy(reduced).multiply(reduced).multiply(shape.inverse);
  const log = halvings ? wideLog(density.value.copy(q), 2 * halvings) : wideLog1p(density.value.copy(q));
  density.exponent = wideExp(log.multiply(shape.power));
  density.value.multiply(shape.peak);
}

/** Sets `density`, and `tail` to the probability above t. */
export function findTail(shape: Shape, t: number): void {
  findDensity(shape, t);
  const { df } = shape;
  const { value } = tail;
  // On this boundary the two ways take about as many terms.
  if (t * t * (df + 6) < 4 * df) {
    centralSeries(value, df)
      .multiply(reduced)
      .multiply(density.value)
      .scale(-powerOfTwo(density.exponent))
      .addNumber(0.5);
    tail.exponent = 0;
  } else {
    continuedFraction(value, df).multiply(reduced);
    value.copy(factor.copy(q).addNumber(1).multiply(density.value).divide(value));
    tail.exponent = density.exponent + halvingsOf(t);
  }
}

/** Terms of the series below this need only doubles. */
const SMALL_TERM = 2 ** -7;

/**
 * P(0 < T < t) / (t · density) = F((ν + 1)/2, 1; 3/2; y), with y = q / (1 + q) (DLMF 8.17.8). Each term is the last times
 * y · (ν + 1 + 2k) / (3 + 2k), so all are positive.
 */
function centralSeries(sum: Wide, df: number): Wide {
  y.copy(q).divide(factor.copy(q).addNumber(1));
  sum.set(1, 0);
  term.set(1, 0);
  let odd = 1;
  for (; term.high > SMALL_TERM; odd += 2) {
    term
      .multiply(y)
      .multiply(factor.set(df, 0).addNumber(odd))
      .divide(factor.set(odd + 2, 0));
    sum.add(term);
  }
  let rest = 0;
  for (let small = term.high; small > 2 ** -64; odd += 2) rest += small *= (y.high * (df + odd)) / (odd + 2);
  return sum.addNumber(rest);
}

/**
 * density · (1 + q) / (t · tail) = 1 / F(½, 1; ν/2 + 1; −1/q), which is Gauss's continued fraction 1 + e₁/(1 + e₂/(1 + …))
 * (DLMF 15.7.1 and 15.7.2), with eⱼ = j · (ν + j − 1) / ((ν + 2j − 2) · (ν + 2j) · q). All are positive, so each level damps the errors of those below.
 */
function continuedFraction(value: Wide, df: number): Wide {
  const inverse = 1 / q.high;
  // Cut off anywhere, it is off by no more than the change that the last level made. Those changes follow from this recurrence.
  let depth = 0;
  for (let change = 1, ratio = 0; change > 2 ** -60;) {
    const step = element(df, ++depth) * inverse * (depth > 1 ? ratio : 1);
    ratio = depth > 1 ? 1 / (1 + step) : 1;
    change *= step * ratio;
  }
  let rest = 1;
  for (let j = depth; j > 2; j--) rest = 1 + (element(df, j) * inverse) / rest;
  // e₂ = 2(ν + 1) / ((ν + 2)(ν + 4) · q), and e₁ = 1 / ((ν + 2) · q).
  y.set(df, 0).addNumber(2).multiply(q);
  term.set(df, 0).addNumber(4).multiply(y).multiply(factor.set(rest, 0));
  factor.set(df, 0).addNumber(1).scale(2).divide(term).addNumber(1).multiply(y);
  return value.set(1, 0).divide(factor).addNumber(1);
}

/** eⱼ · q */
function element(df: number, j: number): number {
  return (j * (df + j - 1)) / ((df + 2 * j - 2) * (df + 2 * j));
}
