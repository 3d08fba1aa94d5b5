import { refuseAllButIndex, requireCount } from '@stats/exact/read';
import { countValues } from './mode/count.js';

const FOR_WEIGHTS = 'for weights, use weightedMode(data, weights)';

/**
 * The most common value; of several, the one that appears first. It takes any values. Fractions,
 * decimals and `Date`s count by value, `1` and `1n` as one, and all else as a `Map` key would.
 *
 * @throws `StatisticsError` for no data; `TypeError` for two objects of one class that print alike, such as equal arrays.
 * @example
 * mode(['bus', 'bike', 'bike', 'bus', 'walk']); // => 'bus'
 */
export function mode<T>(data: Iterable<T>): T {
  refuseAllButIndex('mode', arguments, FOR_WEIGHTS);
  const modes = mostCommon('mode', data);
  requireCount('mode', modes.length, 1);
  return modes[0];
}

/**
 * All of the most common values, in order of first appearance. It counts as {@link mode} does, and
 * no data gives an empty array.
 *
 * @example
 * multimode('mississippi'); // => ['i', 's']
 */
export function multimode<T>(data: Iterable<T>): T[] {
  refuseAllButIndex('multimode', arguments, FOR_WEIGHTS);
  return mostCommon('multimode', data);
}

function mostCommon<T>(caller: string, data: Iterable<T>): T[] {
  const { members, counts } = countValues(caller, data);
  let most = 0;
  for (let group = 0; group < members.length; group++) most = Math.max(most, counts[group]);
  const modes: T[] = [];
  for (let group = 0; group < members.length; group++)
    if (counts[group] === most) modes.push(members[group] as T);
  return modes;
}
