import { magnitude } from '../arithmetic/integer.js';
import { Ratio } from '../arithmetic/ratio.js';
import { BASE, DIGIT_BITS, Digits } from './digits.js';

/** Digits on each side of the point for each factor: 1,260 bits, so there is room to carry. */
const DIGITS_PER_FACTOR = 70;

/** A product adds at most four terms under 2^36 to a digit. So 2^14 products add under 2^52, and it stays exact. */
const ADDS_BETWEEN_CARRIES = 2 ** 14;

/** Adding this and taking it off again rounds to a whole number. */
const WHOLE_BIAS = 1.5 * 2 ** 52;

const first = /* @__PURE__ */ new Digits();
const second = /* @__PURE__ */ new Digits();

/**
 * A fixed-point number wide enough for any sum of products of `factors` finite doubles: a
 * superaccumulator (Neal 2015). Digits are signed and held in doubles, and carries wait until one might overflow.
 */
export class Register {
  readonly digits: Float64Array;
  /** The index of the units digit. */
  readonly units: number;
  /** Every digit outside these indices is zero. */
  lowest: number;
  highest = -1;
  private room = ADDS_BETWEEN_CARRIES;

  constructor(factors: number) {
    this.units = factors * DIGITS_PER_FACTOR;
    this.digits = new Float64Array(2 * this.units);
    this.lowest = this.digits.length;
  }

  /** Adds x · BASE^shift. */
  add(x: number, shift = 0): void {
    if (x === 0) return;
    first.set(x);
    this.addDigits(first, 1, shift);
  }

  /** Adds sign · x · BASE^shift. */
  addDigits(x: Digits, sign: number, shift: number): void {
    const { digits } = this;
    const at = this.units + x.place + shift;
    digits[at] += sign * x.d0;
    digits[at + 1] += sign * x.d1;
    digits[at + 2] += sign * x.d2;
    digits[at + 3] += sign * x.d3;
    this.include(at, at + 3);
    this.spend();
  }

  /** Adds sign · x · y · BASE^shift, by long multiplication. */
  addDigitProduct(x: Digits, y: Digits, sign: number, shift: number): void {
    const { digits } = this;
    const { d0, d1, d2, d3 } = y;
    const x0 = sign * x.d0;
    const x1 = sign * x.d1;
    const x2 = sign * x.d2;
    const x3 = sign * x.d3;
    const at = this.units + x.place + y.place + shift;
    digits[at] += x0 * d0;
    digits[at + 1] += x0 * d1 + x1 * d0;
    digits[at + 2] += x0 * d2 + x1 * d1 + x2 * d0;
    digits[at + 3] += x0 * d3 + x1 * d2 + (x2 * d1 + x3 * d0);
    digits[at + 4] += x1 * d3 + x2 * d2 + x3 * d1;
    digits[at + 5] += x2 * d3 + x3 * d2;
    digits[at + 6] += x3 * d3;
    this.include(at, at + 6);
    this.spend();
  }

  /** Adds sign · value, where the value is an integer times a power of two that the register can hold. */
  addRatio({ rawNumerator, exponent }: Ratio, sign: number): void {
    const place = Math.floor(exponent / DIGIT_BITS);
    const signed = rawNumerator < 0n ? -sign : sign;
    let at = this.units + place;
    // Two digits at a time, which a digit has room for.
    for (
      let rest = magnitude(rawNumerator) << BigInt(exponent - place * DIGIT_BITS);
      rest;
      rest >>= 36n, at += 2
    ) {
      const pair = Number(BigInt.asUintN(36, rest));
      if (pair === 0) continue;
      this.digits[at] += signed * pair;
      this.include(at, at);
    }
    this.spend();
  }

  value(): Ratio {
    const { digits } = this;
    let total = 0n;
    let last = this.units;
    for (let i = this.highest; i >= this.lowest; i--) {
      if (digits[i] === 0) continue;
      total = (total << BigInt((last - i) * DIGIT_BITS)) + BigInt(digits[i]);
      last = i;
    }
    return new Ratio(total, 1n, (last - this.units) * DIGIT_BITS);
  }

  clear(): void {
    for (let i = this.lowest; i <= this.highest; i++) this.digits[i] = 0;
    this.lowest = this.digits.length;
    this.highest = -1;
  }

  /** Widens the range of digits that may be other than zero. */
  include(lowest: number, highest: number): void {
    if (lowest < this.lowest) this.lowest = lowest;
    if (highest > this.highest) this.highest = highest;
  }

  /** Narrows that range as far as it goes. */
  trim(): void {
    const { digits } = this;
    let { lowest, highest } = this;
    while (highest >= lowest && digits[highest] === 0) highest--;
    while (lowest < highest && digits[lowest] === 0) lowest++;
    this.lowest = highest < lowest ? digits.length : lowest;
    this.highest = highest < lowest ? -1 : highest;
  }

  /** Counts an addition, and carries if the digits have no room for more. */
  spend(): void {
    if (--this.room === 0) this.carry();
  }

  /** Carries until no digit is beyond ±BASE / 2. */
  carry(): void {
    const { digits, highest } = this;
    let i = this.lowest;
    for (let carried = 0; i <= highest || carried !== 0; i++) {
      const digit = digits[i] + carried;
      carried = digit / BASE + WHOLE_BIAS - WHOLE_BIAS;
      digits[i] = digit - carried * BASE;
    }
    if (highest >= 0) this.highest = i - 1;
    this.room = ADDS_BETWEEN_CARRIES;
    this.trim();
  }
}

/** Cleared registers, by the index of their units. Allocating one takes longer than summing a short list. */
const spares = /* @__PURE__ */ new Map<number, Register[]>();

/** A register of zero, which may have been used before. */
export function takeRegister(factors: number): Register {
  return spares.get(factors * DIGITS_PER_FACTOR)?.pop() ?? new Register(factors);
}

export function giveBack(register: Register): void {
  register.clear();
  if (!spares.get(register.units)?.push(register)) spares.set(register.units, [register]);
}

/** Adds x · y · BASE^shift to a register. */
export function addProduct(register: Register, x: number, y: number, shift: number): void {
  if (x === 0 || y === 0) return;
  first.set(x);
  second.set(y);
  register.addDigitProduct(first, second, 1, shift);
}
