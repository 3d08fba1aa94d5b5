// For the functions that pass over what `dropMissing` would drop.
import { isPresent } from '../missing.js';
import { requireIterable } from './arguments.js';
import { isNumberList } from './blocks.js';
import type { Column } from './column.js';
import { listOf, readColumn } from './values.js';

/** Checked values in their places, with NaN for each gap. */
export type Gappy = Float64Array | unknown[];

/** The values are checked in their places, so that an error names the right index. */
export function readWithGaps(column: Column, data: unknown): Gappy {
  if (isNumberList(data) && ArrayBuffer.isView(data)) return readColumn(column, data).doubles;
  requireIterable(column.caller, column.name, data);
  const marked: unknown[] = [];
  for (const value of data) marked.push(isPresent(value) ? value : NaN);
  return listOf(readColumn(column, marked));
}

/** A list's values at the places where neither it nor another has a gap. */
export function presentIn(list: Gappy, other: Gappy = list): Gappy {
  const present = list.slice();
  let count = 0;
  for (let i = 0; i < list.length; i++)
    if (!Number.isNaN(list[i]) && !Number.isNaN(other[i])) present[count++] = list[i];
  return present.slice(0, count);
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
