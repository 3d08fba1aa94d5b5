import { requireSameLength } from '../errors.js';
import { SKIP_MISSING } from '../remedies.js';
import { type Column, columnsOf } from './column.js';
import { type Gappy, readGappy } from './gaps.js';
import { listOf } from './values.js';
import { checkWeights } from './weights.js';

/** Columns for the inputs of a fit, whose errors advise `skipMissing` first. */
export function columnsOfFit(caller: string, names: readonly string[]): Column[] {
  const columns = columnsOf(caller, names);
  for (const column of columns) column.gaps = `${SKIP_MISSING}, or ${column.gaps}`;
  return columns;
}

/** The inputs without the rows that have a gap in any of them. They are checked first, so that an error names the right row. */
export function completeRows(caller: string, names: readonly string[], inputs: readonly unknown[]): Gappy[] {
  const all = columnsOfFit(caller, names).map((column, i) => readGappy(column, inputs[i]));
  const { length } = all[0].doubles;
  const hasGap = new Uint8Array(length);
  for (const { column, doubles, ratios } of all) {
    requireSameLength(caller, [names[0], length], [column.name, doubles.length]);
    if (column.name === 'weights')
      checkWeights({ column, doubles: doubles.map((x) => x || 0), ratios }, length);
    for (let row = 0; row < length; row++) if (Number.isNaN(doubles[row])) hasGap[row] = 1;
  }
  return all.map((values) => {
    const list = listOf(values);
    let count = 0;
    for (let row = 0; row < length; row++) if (!hasGap[row]) list[count++] = list[row];
    return list.slice(0, count);
  });
}
