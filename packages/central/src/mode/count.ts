import { requireIterable } from '@stats/exact/read';
import { Groups } from './groups.js';
import { countNumbers } from './number-table.js';

/** The distinct values in order of first appearance, and their counts. It may stop once there are more than `most`. */
export function countValues(
  caller: string,
  data: unknown,
  most = Infinity,
): { members: ArrayLike<unknown>; counts: ArrayLike<number> } {
  const ofNumbers = countNumbers(data);
  if (ofNumbers) return ofNumbers;
  requireIterable(caller, 'data', data);
  const groups = new Groups(caller);
  const counts: number[] = [];
  let index = 0;
  for (const value of data) {
    const group = groups.of(value, index++);
    counts[group] = (counts[group] ?? 0) + 1;
    if (group >= most) break;
  }
  return { members: groups.members, counts };
}
