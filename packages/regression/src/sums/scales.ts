import { StatisticsError } from '@stats/exact';
import { Ratio, roughBitLength, roughExponent } from '@stats/exact/arithmetic';
import type { Design } from '../design.js';

/** The most that the number of terms squared, times the bits of the determinant, may be. Such a fit takes about ten seconds. */
const MOST_WORK = 1e8;

/** What is known of the values of one input: all are whole multiples of 2^finest · 10^tens / denominator, and below 2^top. */
export class Scale {
  finest = Infinity;
  top = -Infinity;
  tens = 0;
  /** Until all rows are in, this is only the longest common denominator of some of them. */
  denominator = 1n;

  includeDoubles(finest: number, top: number): void {
    this.finest = Math.min(this.finest, finest);
    this.top = Math.max(this.top, top);
  }

  includeRatio(value: Ratio): void {
    this.tens = Math.min(this.tens, tensApartOf(value));
    if (!value.isZero()) this.includeDoubles(0, roughExponent(value) + 4);
  }

  /** What makes every value a whole number. */
  factor(): Ratio {
    return new Ratio(this.denominator, 1n, this.finest < Infinity ? -this.finest : 0, -this.tens);
  }

  /** About how long those whole numbers are. */
  bits(): number {
    const belowPoint = Math.max(roughBitLength(this.denominator), Math.round(-this.tens * Math.log2(10)));
    return Math.max(this.top - this.finest, 0) + belowPoint;
  }
}

/** The power of ten that is kept apart from a value's digits. For ordinary decimals it is 0. */
export function tensApartOf({ tens }: Ratio): number {
  return tens - (tens % 32);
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
  const remedy =
    names[widest] === 'weights'
      ? 'round the weights to fewer digits, and those that are negligible to 0'
      : 'round its values to fewer decimal places';
  throw new StatisticsError(
    `${caller}: an exact fit of these terms is beyond the limit of ${most} bits, as ${names[widest]} spans ${scales[widest].bits()} bits from its largest value to its last digit; ${remedy}, or fit fewer terms`,
  );
}
