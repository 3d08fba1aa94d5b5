// For the functions that pass over what `dropMissing` would drop.
import { copyBlock, isList, isNumberList } from './blocks.js';
import type { Column } from './column.js';
import { listOf, readColumn, type Values } from './values.js';

/** Checked values in their places, with NaN for each gap. */
export type Gappy = Float64Array | unknown[];

/** Reads data with NaN in the place of each gap, so that an error names the right index. */
export function readGappy(column: Column, data: unknown): Values {
  if (isList(data)) {
    const doubles = new Float64Array(data.length);
    if (
      (isNumberList(data) && copyBlock(data, 0, doubles.length, doubles, 0)) ||
      copyWithNulls(data, doubles)
    ) {
      column.unseen = doubles;
      return { column, doubles };
    }
  }
  column.takesGaps = true;
  return readColumn(column, data);
}

/** False if the list holds anything but numbers, `null` and `undefined`. */
function copyWithNulls(list: readonly unknown[], target: Float64Array): boolean {
  for (let i = 0; i < target.length; i++) {
    const value = list[i] ?? NaN;
    if (typeof value !== 'number') return false;
    target[i] = value;
  }
  return true;
}

/** The same, as a list that can be read again. */
export function readWithGaps(column: Column, data: unknown): Gappy {
  return listOf(readGappy(column, data));
}

/** A list's values at the places where neither it nor another has a gap. */
export function presentIn(list: Gappy, other: Gappy = list): Gappy {
  const present = list.slice();
  let count = 0;
  for (let i = 0; i < list.length; i++)
    if (!Number.isNaN(list[i]) && !Number.isNaN(other[i])) present[count++] = list[i];
  return count < present.length ? present.slice(0, count) : present;
}

/** Gives the values without their gaps to a function that has a result for each, and puts those back in their rows. */
export function inOwnRows(
  column: Column,
  data: unknown,
  resultsOf: (present: Gappy) => Float64Array,
): Float64Array {
  const list = readWithGaps(column, data);
  const results = resultsOf(presentIn(list));
  const rows = new Float64Array(list.length);
  for (let i = 0, next = 0; i < rows.length; i++) rows[i] = Number.isNaN(list[i]) ? NaN : results[next++];
  return rows;
}
