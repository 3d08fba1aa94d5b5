import { requireSameLength } from '../errors.js';
import { SKIP_MISSING } from '../remedies.js';
import { type Column, columnsOf } from './column.js';
import { type Gappy, readGappy } from './gaps.js';
import { listOf, readColumn, type Values } from './values.js';
import { checkWeights } from './weights.js';

/** Columns for the inputs of a fit, whose errors advise `skipMissing` first. */
export function columnsOfFit(caller: string, names: readonly string[]): Column[] {
  const columns = columnsOf(caller, names);
  for (const column of columns) column.gaps = `${SKIP_MISSING}, or ${column.gaps}`;
  return columns;
}

/** The name and the length of the input that the others must match. */
type First = [name: string, length: number];

/** Reads an input that must have as many rows as the first. If gaps are to be skipped, they are NaN. */
export function readAlongside(first: First, column: Column, data: unknown, isSkipping: boolean): Values {
  const values = (isSkipping ? readGappy : readColumn)(column, data);
  requireSameLength(column.caller, first, [column.name, values.doubles.length]);
  return values;
}

/** The same for weights, of which all but the gaps are checked. */
export function readWeightsAlongside(
  first: First,
  column: Column,
  data: unknown,
  isSkipping: boolean,
): Values {
  const values = readAlongside(first, column, data, isSkipping);
  const { doubles } = values;
  checkWeights(isSkipping ? { ...values, doubles: doubles.map((x) => x || 0) } : values, doubles.length);
  return values;
}

/**
 * The inputs without the rows that have a gap in any of them. They are checked first, so that an error names the right row.
 * `isWeighted` says that the last holds weights.
 */
export function completeRows(
  caller: string,
  names: readonly string[],
  inputs: readonly unknown[],
  isWeighted: boolean,
): Gappy[] {
  const columns = columnsOfFit(caller, names);
  const all = [readGappy(columns[0], inputs[0])];
  const { length } = all[0].doubles;
  for (let i = 1; i < columns.length; i++) {
    const read = isWeighted && i === columns.length - 1 ? readWeightsAlongside : readAlongside;
    all.push(read([names[0], length], columns[i], inputs[i], true));
  }
  const hasGap = new Uint8Array(length);
  for (const { doubles } of all)
    for (let row = 0; row < length; row++) if (Number.isNaN(doubles[row])) hasGap[row] = 1;
  return all.map((values) => {
    const list = listOf(values);
    let count = 0;
    for (let row = 0; row < length; row++) if (!hasGap[row]) list[count++] = list[row];
    return list.slice(0, count);
  });
}
