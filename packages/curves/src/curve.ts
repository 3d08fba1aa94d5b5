import type { Numeric } from '@stats/exact';
import { Ratio, toDouble } from '@stats/exact/arithmetic';
import type { Value } from '@stats/exact/read';

/**
 * What every fitted curve offers, beside its numbers.
 *
 * @example
 * const curves: Curve[] = [exponentialRegression, powerRegression].map((fit) => fit([1, 2], [3, 6]));
 * curves.map((curve) => curve.predict(4)); // ≈ [24, 12]
 */
export interface Curve<X = Numeric> {
  /** The curve's y at x. It can be passed to `map`. */
  readonly predict: (x: X) => number;
}

/** x − origin, rounded once, so that a timestamp of any length keeps its last digits. */
export function offsetOf(x: Value, origin: number): number {
  return typeof x === 'number' ? x - origin : toDouble(x.minus(Ratio.of(origin)));
}
