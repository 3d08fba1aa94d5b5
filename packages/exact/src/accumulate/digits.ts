import { exponentOf, powerOfTwo } from '../arithmetic/float.js';

/** Bits in a digit. Four digits hold a double's 53 bits at any alignment. */
export const DIGIT_BITS = 18;
export const BASE = 2 ** 18;

/** The place of the lowest digit of any double. */
const LOWEST_PLACE = -60;

/** By place, BASE^(−place / 2). Applied twice it undoes a place, whose own power may be no double. */
const HALF_SCALES = /* @__PURE__ */ Float64Array.from({ length: 115 }, (_, i) =>
  powerOfTwo(((i + LOWEST_PLACE) * -DIGIT_BITS) / 2),
);

/** A finite double as (d0 + d1 · BASE + d2 · BASE² + d3 · BASE³) · BASE^place. Each digit has its sign. */
export class Digits {
  place = 0;
  // The digits are whole, but start as 0.5: V8 then stores these fields as doubles, and need not recompile its callers later.
  d0 = 0.5;
  d1 = 0.5;
  d2 = 0.5;
  d3 = 0.5;

  set(x: number): void {
    // The last bit is worth 2^(exponent − 52).
    const index = ((exponentOf(x) - 52 - DIGIT_BITS * LOWEST_PLACE) / DIGIT_BITS) | 0;
    const whole = x * HALF_SCALES[index] * HALF_SCALES[index];
    const from1 = Math.trunc(whole / BASE);
    const from2 = Math.trunc(whole / (BASE * BASE));
    const from3 = Math.trunc(whole / (BASE * BASE * BASE));
    this.place = index + LOWEST_PLACE;
    this.d0 = whole - from1 * BASE;
    this.d1 = from1 - from2 * BASE;
    this.d2 = from2 - from3 * BASE;
    this.d3 = from3;
  }
}
