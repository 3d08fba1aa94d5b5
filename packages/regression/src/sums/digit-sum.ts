import { Ratio } from '@stats/exact/arithmetic';
import { LIMB_BITS } from '../kernels/layout.js';

/** A kernel's digits are under 2^31 times a number of limbs, so under 2^42, and this many add up exactly. */
const ADDS_BETWEEN_FLUSHES = 1024;

/** Different units to keep digits for. */
const MOST_UNITS = 32;

/** An exact sum of the kernels' digits. Those with the same unit are added as doubles, and BigInt is rarely needed. */
export class DigitSum {
  private total = new Ratio(0n);
  private readonly byUnit = new Map<number, number[]>();
  private adds = 0;

  /** Adds the first `count` digits, of which the lowest is worth 2^unit. */
  add(source: Float64Array, count: number, unit: number): void {
    let digits = this.byUnit.get(unit);
    if (!digits) this.byUnit.set(unit, (digits = []));
    while (digits.length < count) digits.push(0);
    for (let k = 0; k < count; k++) digits[k] += source[k];
    if (++this.adds === ADDS_BETWEEN_FLUSHES || this.byUnit.size > MOST_UNITS) this.value();
  }

  value(): Ratio {
    for (const [unit, digits] of this.byUnit)
      this.total = this.total.plus(new Ratio(integerOf(digits, 0, digits.length), 1n, unit));
    this.byUnit.clear();
    this.adds = 0;
    return this.total;
  }
}

/** By halves, which takes far less time than digit by digit when there are many. */
function integerOf(digits: number[], from: number, to: number): bigint {
  if (to - from === 1) return BigInt(digits[from]);
  const middle = (from + to) >> 1;
  return (
    integerOf(digits, from, middle) + (integerOf(digits, middle, to) << BigInt(LIMB_BITS * (middle - from)))
  );
}
