import type { Numeric } from '@stats/exact';
import { Column, isList, Ratio, refuseSurplus, toDouble, type Value, wrongType } from '@stats/exact/core';

const FOR_MANY = 'for many values, use map()';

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

/** `at` must be made where it cannot see the data, or it would keep that alive. */
export function withPredict<Numbers extends object, X>(
  numbers: Numbers,
  at: (x: X) => number,
): Numbers & Curve<X> {
  function predict(x: X): number {
    refuseSurplus('predict', arguments, 1, FOR_MANY);
    return at(x);
  }
  // Not enumerable, so that a curve prints and compares as its numbers.
  return Object.defineProperty(numbers, 'predict', { value: predict }) as Numbers & Curve<X>;
}

/** The argument of `predict`. */
export function readX(x: unknown): Value {
  if (typeof x === 'number') return x;
  if (isList(x)) throw wrongType('predict', 'x', x, FOR_MANY);
  return new Column('predict', 'x').read(x);
}

/** x − origin, rounded once, so that a timestamp of any length keeps its last digits. */
export function offsetOf(x: Value, origin: number): number {
  return typeof x === 'number' ? x - origin : toDouble(x.minus(Ratio.of(origin)));
}
