import { requireSameLength } from './errors.js';
import { requireIterable } from './read/arguments.js';
import { isDecimal } from './read/shapes.js';

function isPresent<T>(value: T): value is NonNullable<T> {
  return value != null && !Number.isNaN(value) && !(isDecimal(value) && value.toExponential() === 'NaN');
}

/**
 * The data as an array without `null`, `undefined` and NaN. No other function skips them.
 *
 * @example
 * dropMissing([1, null, NaN, 2]); // => [1, 2]
 */
export function dropMissing<T>(data: Iterable<T>): NonNullable<T>[] {
  requireIterable('dropMissing', 'data', data);
  return Array.from(data).filter(isPresent);
}

/**
 * Paired data without the pairs in which either value is `null`, `undefined` or NaN.
 *
 * @throws {@link StatisticsError} if the lengths differ.
 * @example
 * dropMissingPairs([1, null, 3], [4, 5, NaN]); // => [[1], [4]]
 */
export function dropMissingPairs<X, Y>(
  x: Iterable<X>,
  y: Iterable<Y>,
): [x: NonNullable<X>[], y: NonNullable<Y>[]] {
  const caller = 'dropMissingPairs';
  requireIterable(caller, 'x', x);
  requireIterable(caller, 'y', y);
  const xs = Array.from(x);
  const ys = Array.from(y);
  requireSameLength(caller, ['x', xs.length], ['y', ys.length]);
  const isComplete = <T>(_: T, i: number): _ is NonNullable<T> => isPresent(xs[i]) && isPresent(ys[i]);
  return [xs.filter(isComplete), ys.filter(isComplete)];
}
