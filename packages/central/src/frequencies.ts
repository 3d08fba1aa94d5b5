import { StatisticsError } from '@stats/exact';
import { refuseAfterData } from '@stats/exact/read';
import { countValues } from './mode/count.js';

/** What V8 lets a `Map` hold. */
const MOST_DISTINCT = 2 ** 24;

/**
 * How often each value occurs, in order of first appearance. It tells values apart as {@link mode} does, and the
 * `weighted…` functions take the result.
 *
 * @throws `StatisticsError` for more than 2^24 distinct values.
 * @example
 * [...frequencies(['bus', 'bike', 'bus'])]; // => [['bus', 2], ['bike', 1]]
 * weightedMedian(frequencies([3, 1, 3, 9])); // => 3
 */
export function frequencies<T>(data: Iterable<T>): Map<T, number> {
  refuseAfterData('frequencies', arguments, 'for bins, use histogram(data, { width })');
  const { members, counts } = countValues('frequencies', data, MOST_DISTINCT);
  if (members.length > MOST_DISTINCT)
    throw new StatisticsError(
      'frequencies: the number of distinct values must be within the limit of 16,777,216 (2^24); round them first',
    );
  const table = new Map<T, number>();
  for (let i = 0; i < members.length; i++) table.set(members[i] as T, counts[i]);
  return table;
}
