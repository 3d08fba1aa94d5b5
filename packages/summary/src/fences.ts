import { asPrinted, Ratio, toDouble, U, UNDERFLOW_BOUND } from '@stats/exact/arithmetic';
import { exactPoint, type pointOf } from '@stats/exact/order';
import { compareValues, type Value } from '@stats/exact/read';

export type Point = ReturnType<typeof pointOf>;

export function numberOf(value: Value): number {
  // Adding 0 turns −0 into 0.
  return typeof value === 'number' ? value : toDouble(value) + 0;
}

function printed(value: Value): Ratio {
  return typeof value === 'number' ? asPrinted(value) : value;
}

/** The two limits of a box plot's whiskers, each `whisker` interquartile ranges outside the box. */
export class Fences {
  private readonly reach: number;
  private readonly error: number;

  /** `q1` and `q3` are the two points, rounded. */
  constructor(
    private readonly lower: Point,
    private readonly upper: Point,
    private readonly q1: number,
    private readonly q3: number,
    private readonly whisker: number,
  ) {
    this.reach = whisker * (q3 - q1);
    // With m the largest of the four values behind the box, and s = (1 + 2 · whisker) · m, a fence is at most s. Reading
    // those values, the whisker, or a value near the fence as a decimal moves the comparison by at most u · s each. So
    // does rounding the quartiles, their difference, the reach, the fence and that value: 8u · s in all.
    const largest = Math.max(Math.abs(numberOf(lower.low)), Math.abs(numberOf(upper.high)));
    const fenceBound = (1 + 2 * whisker) * (largest * 16 * U + UNDERFLOW_BOUND);
    this.error = fenceBound;
  }

  /** Whether a value is beyond the lower fence (side −1) or the upper one, both exactly and as the data print. */
  excludes(value: Value, side: 1 | -1): boolean {
    const x = numberOf(value);
    const excess = side > 0 ? x - (this.q3 + this.reach) : this.q1 - this.reach - x;
    if (Math.abs(excess) > this.error && Number.isFinite(excess)) return excess > 0;
    return this.excludesAs(Ratio.of, value, side) && this.excludesAs(printed, value, side);
  }

  private excludesAs(read: (value: Value) => Ratio, value: Value, side: 1 | -1): boolean {
    const [q1, q3] = [this.lower, this.upper].map((point) =>
      exactPoint({ ...point, low: read(point.low), high: read(point.high) }),
    );
    const reach = q3.minus(q1).times(asPrinted(this.whisker));
    return side * compareValues(read(value), side > 0 ? q3.plus(reach) : q1.minus(reach)) > 0;
  }
}
