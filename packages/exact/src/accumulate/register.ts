import { exponentOf, powerOfTwo } from '../arithmetic/float.js';
import { Ratio } from '../arithmetic/ratio.js';

/** Bits in a digit. Four digits hold a double's 53 bits at any alignment. */
export const DIGIT_BITS = 18;
const BASE = 2 ** 18;

/** Digits on each side of the point for each factor: 1,260 bits, so there is room to carry. */
const DIGITS_PER_FACTOR = 70;

/** A product adds at most four terms under 2^36 to a digit. So 2^14 products add under 2^52, and it stays exact. */
const ADDS_BETWEEN_CARRIES = 2 ** 14;

/** The place of the lowest digit of any double. */
const LOWEST_PLACE = -60;

/** By place, BASE^(−place / 2). Applied twice it undoes a place, whose own power may be no double. */
const HALF_SCALES = /* @__PURE__ */ Float64Array.from({ length: 115 }, (_, i) =>
  powerOfTwo(((i + LOWEST_PLACE) * -DIGIT_BITS) / 2),
);

/** The place of the lowest of x's four digits, counted from LOWEST_PLACE. */
function digitPlaceOf(x: number): number {
  // The last bit is worth 2^(exponent − 52).
  return ((exponentOf(x) - 52 - DIGIT_BITS * LOWEST_PLACE) / DIGIT_BITS) | 0;
}

/**
 * A fixed-point number wide enough for any sum of products of `factors` finite doubles: a
 * superaccumulator (Neal 2015). Digits are signed and held in doubles, and carries wait until one might overflow.
 */
export class Register {
  readonly digits: Float64Array;
  /** The index of the units digit. */
  readonly units: number;
  #room = ADDS_BETWEEN_CARRIES;

  constructor(factors: number) {
    this.units = factors * DIGITS_PER_FACTOR;
    this.digits = new Float64Array(2 * this.units);
  }

  /** Adds x · BASE^shift. */
  add(x: number, shift = 0): void {
    const { digits } = this;
    const place = digitPlaceOf(x);
    let whole = x * HALF_SCALES[place] * HALF_SCALES[place];
    const at = this.units + LOWEST_PLACE + place + shift;
    for (let i = 0; i < 4; i++) {
      const carried = Math.trunc(whole / BASE);
      digits[at + i] += whole - carried * BASE;
      whole = carried;
    }
    this.spend();
  }

  value(): Ratio {
    const { digits } = this;
    let total = 0n;
    let lowest = this.units;
    for (let i = digits.length - 1; i >= 0; i--) {
      if (digits[i] === 0) continue;
      total = (total << BigInt((lowest - i) * DIGIT_BITS)) + BigInt(digits[i]);
      lowest = i;
    }
    return new Ratio(total, 1n, (lowest - this.units) * DIGIT_BITS);
  }

  /** Counts an addition, and carries if the digits have no room for more. */
  spend(): void {
    if (--this.#room) return;
    const { digits } = this;
    for (let i = 0; i < digits.length - 1; i++) {
      const carried = Math.trunc(digits[i] / BASE);
      digits[i] -= carried * BASE;
      digits[i + 1] += carried;
    }
    this.#room = ADDS_BETWEEN_CARRIES;
  }
}

/** Adds x · y · BASE^shift to a register, by long multiplication. */
export function addProduct(register: Register, x: number, y: number, shift: number): void {
  const { digits } = register;
  const xPlace = digitPlaceOf(x);
  const yPlace = digitPlaceOf(y);
  let x0 = x * HALF_SCALES[xPlace] * HALF_SCALES[xPlace];
  let y0 = y * HALF_SCALES[yPlace] * HALF_SCALES[yPlace];
  let x1 = Math.trunc(x0 / BASE);
  let y1 = Math.trunc(y0 / BASE);
  let x2 = Math.trunc(x1 / BASE);
  let y2 = Math.trunc(y1 / BASE);
  const x3 = Math.trunc(x2 / BASE);
  const y3 = Math.trunc(y2 / BASE);
  x0 -= x1 * BASE;
  y0 -= y1 * BASE;
  x1 -= x2 * BASE;
  y1 -= y2 * BASE;
  x2 -= x3 * BASE;
  y2 -= y3 * BASE;
  const at = register.units + 2 * LOWEST_PLACE + xPlace + yPlace + shift;
  digits[at] += x0 * y0;
  digits[at + 1] += x0 * y1 + x1 * y0;
  digits[at + 2] += x0 * y2 + x1 * y1 + x2 * y0;
  digits[at + 3] += x0 * y3 + x1 * y2 + x2 * y1 + x3 * y0;
  digits[at + 4] += x1 * y3 + x2 * y2 + x3 * y1;
  digits[at + 5] += x2 * y3 + x3 * y2;
  digits[at + 6] += x3 * y3;
  register.spend();
}
