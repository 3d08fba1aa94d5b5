import { Ball, upperHalf } from '@stats/exact/arithmetic';

/** The most steps between two calls of `tidy`. Each adds at most 2^-26 of the sum to its low part. */
export const STEPS_BETWEEN_TIDIES = 128;

/** A factor, as 26 leading bits and the rest. */
export class DecayFactor {
  // Fractions, so that V8 keeps these fields as doubles from the start.
  value = 0.5;
  high = 0.5;
  low = 0.5;

  constructor({ high, low }: Ball) {
    this.set(high, low);
  }

  /** Makes it a double-double's value. */
  set(high: number, low: number): void {
    this.value = high;
    this.high = upperHalf(high);
    this.low = high - this.high + low;
  }
}

/**
 * A sum that is multiplied by a factor at each step. In plain doubles, each step would round all of it, and over the
 * 1/α steps that a term lasts those errors add up. Here a step is off by a few u of the new term, which happens to each
 * term once, and by at most 2^-18 · u of the sum.
 */
export class DecayingSum {
  // Fractions, so that V8 keeps these fields as doubles from the start. `high` has 26 bits, so its product is exact.
  high = 0.5;
  low = 0.5;

  constructor() {
    this.set(new Ball(0));
  }

  get value(): number {
    return this.high + this.low;
  }

  step(factor: DecayFactor, term: number): void {
    const kept = this.high * factor.high;
    const rest = this.low * factor.value + this.high * factor.low;
    this.high = upperHalf(kept + term);
    this.low = kept - this.high + term + rest;
  }

  /**
   * Moves the leading bits of `low` into `high`. `step` does not do this, as the next `high` would then depend on `low`,
   * and the processor could no longer work out the two parts side by side.
   */
  tidy(): void {
    const { high, low } = this;
    this.high = upperHalf(high + low);
    this.low = high - this.high + low;
  }

  toBall(): Ball {
    return new Ball(this.high, this.low);
  }

  set({ high, low }: Ball): void {
    this.high = upperHalf(high);
    this.low = high - this.high + low;
  }
}
