import { requireSameLength } from './errors.js';
import { requireIterable } from './read/arguments.js';
import { isPresent } from './read/present.js';
import { refuseAllButIndex, refuseSurplus } from './read/surplus.js';

/**
 * The data as an array without `null`, `undefined`, NaN and invalid `Date`s. Where a result belongs to a row, as a
 * z-score does, pass `{ skipMissing: true }` instead, so that the rows stay in their places.
 *
 * @example
 * dropMissing([1, null, NaN, 2]); // => [1, 2]
 */
export function dropMissing<T>(data: Iterable<T>): NonNullable<T>[] {
  refuseAllButIndex(
    'dropMissing',
    arguments,
    'it takes one list, and no weights; choose other values with filter()',
  );
  requireIterable('dropMissing', 'data', data);
  return Array.from(data).filter(isPresent);
}

/**
 * Paired data without the pairs in which either value is missing, as {@link dropMissing} sees it.
 *
 * @throws `StatisticsError` if the lengths differ.
 * @example
 * dropMissingPairs([1, null, 3], [4, 5, NaN]); // => [[1], [4]]
 */
export function dropMissingPairs<X, Y>(
  x: Iterable<X>,
  y: Iterable<Y>,
): [x: NonNullable<X>[], y: NonNullable<Y>[]] {
  const caller = 'dropMissingPairs';
  refuseSurplus(caller, arguments, 2, 'for more inputs, filter the rows that they came from');
  requireIterable(caller, 'x', x);
  requireIterable(caller, 'y', y);
  const xs = Array.from(x);
  const ys = Array.from(y);
  requireSameLength(caller, ['x', xs.length], ['y', ys.length]);
  const isComplete = <T>(_: T, i: number): _ is NonNullable<T> => isPresent(xs[i]) && isPresent(ys[i]);
  return [xs.filter(isComplete), ys.filter(isComplete)];
}
