import { exponentOf, powerOfTwo } from '@stats/exact/core';

/** Adding this and taking it off again rounds to a whole number. */
export const WHOLE_BIAS = 1.5 * 2 ** 52;

/** Σa² stays below this, which leaves room for the exact steps of the formulas. */
export const MOST_SQUARES = 2 ** 50;

/**
 * Measures a series from a centre near its mean, in a unit that puts the window's Σd² somewhat below
 * 2^50. A deviation is then cut exactly as d = a + b + c: a whole number, a multiple of the fine step
 * of at most ½, and a rest of at most half of that step.
 *
 *     const scaled = x * scale - offset;
 *     const shifted = scaled + shift;
 *     const a = shifted - WHOLE_BIAS;
 *     const bc = scaled - (shifted - shift);
 *
 * A value too far out for these steps to be exact has an a² of 2^50 or more.
 */
export class Grid {
  /** Powers of two, each the inverse of the other. */
  unit = 1;
  scale = 1;
  /** A centre far from zero, from which nearby values differ exactly (Sterbenz); or 0. */
  offset = 0;
  /** The bias, less the centre if that is not the offset. */
  shift = WHOLE_BIAS;

  /** Fits the finite values from `from` to before `to`, so that Σd² can grow by the factor `room`. */
  fit(values: Float64Array, from: number, to: number, room: number): void {
    let [least, most, total, count] = [Infinity, -Infinity, 0, 0];
    for (let i = from; i < to; i++) {
      const x = values[i];
      if (!Number.isFinite(x)) continue;
      if (x < least) least = x;
      if (x > most) most = x;
      total += x * 2 ** -40;
      count++;
    }
    const centre = count ? Math.max(least, Math.min((total / count) * 2 ** 40, most)) : 0;
    // Deviations are taken in units of about the range, so that their squares stay in range.
    const rangeExponent = most > least ? Math.min(exponentOf(most - least), 1022) : exponentOf(centre) - 52;
    const shrink = powerOfTwo(-rangeExponent);
    let squares = 0.25;
    for (let i = from; i < to; i++)
      if (Number.isFinite(values[i])) squares += (values[i] * shrink - centre * shrink) ** 2;
    const exponent = Math.max(rangeExponent + (exponentOf(squares * room) >> 1) - 24, -1000);
    this.unit = powerOfTwo(exponent);
    this.scale = 1 / this.unit;
    const scaled = centre * this.scale;
    this.offset = Math.abs(scaled) < 2 ** 27 ? 0 : scaled;
    this.shift = WHOLE_BIAS - Math.round(scaled - this.offset);
  }
}

/** The finest step at which Σab and Σb² of a window are exact, and the products of their sums with a mean. */
export function fineStepFor(size: number): number {
  // Σ|ab| ≤ 2^25 · √size / 2 and Σb² ≤ size / 4, against 2^52 steps and 2^52 squared steps.
  return powerOfTwo((exponentOf(size) >> 1) - 26);
}

/** Bounds Σ|c · e| + Σ|d · c′| over a window, for two deviations d and e with rests c and c′ (Cauchy–Schwarz). */
export function restSizeFor(size: number): number {
  return (2 ** 25 * Math.sqrt(size) + size) * fineStepFor(size);
}
