import { StatisticsError } from '@stats/exact';
import { gcd, magnitude, Ratio, roughBitLength } from '@stats/exact/core';
import type { Design } from '../design.js';

/** The most that the number of terms squared, times the bits of the determinant, may be. Such a fit takes about ten seconds. */
const MOST_WORK = 1e8;

/** What is known of the values of one input: all are whole multiples of 2^finest / denominator, and below 2^top. */
export class Scale {
  finest = Infinity;
  top = -Infinity;
  denominator = 1n;

  includeDoubles(finest: number, top: number): void {
    this.finest = Math.min(this.finest, finest);
    this.top = Math.max(this.top, top);
  }

  includeFraction(numerator: bigint, denominator: bigint): void {
    if (this.denominator % denominator) this.denominator *= denominator / gcd(this.denominator, denominator);
    if (numerator)
      this.includeDoubles(0, roughBitLength(magnitude(numerator)) - roughBitLength(denominator) + 4);
  }

  /** What makes every value a whole number. */
  factor(): Ratio {
    return new Ratio(this.denominator, 1n, this.finest < Infinity ? -this.finest : 0);
  }

  /** About how long those whole numbers are. */
  bits(): number {
    return Math.max(this.top - this.finest, 0) + roughBitLength(this.denominator);
  }
}

/** Refuses data whose exact fit would take too long. After the inputs' scales comes that of the weights, if there are any. */
export function requireSolvable(
  caller: string,
  names: readonly string[],
  design: Design,
  scales: Scale[],
): void {
  const { terms } = design;
  // Each input's share of the product of the normal equations' diagonal, which bounds their determinant.
  const shares = scales.map((scale, i) => {
    const isWeights = i > terms.at(-1)!.input;
    const factors = isWeights
      ? terms.length
      : terms.reduce((sum, { input, power }) => sum + (input === i ? 2 * power : 0), 0);
    return factors * scale.bits();
  });
  const most = Math.floor(MOST_WORK / terms.length ** 2);
  if (shares.reduce((a, b) => a + b) <= most) return;
  const widest = shares.indexOf(Math.max(...shares));
  throw new StatisticsError(
    `${caller}: an exact fit of these terms is beyond the limit of ${most} bits, as ${names[widest]} spans ${scales[widest].bits()} bits from its largest value to its last digit; round its smallest values, take logarithms, or fit fewer terms`,
  );
}
