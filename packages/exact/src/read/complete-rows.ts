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

/** Reads an input that must have as many rows as the first. If gaps are to be skipped, they are NaN. Any other weight is checked. */
export function readAlongside(
  first: [name: string, length: number],
  column: Column,
  data: unknown,
  isSkipping: boolean,
): Values {
  const values = (isSkipping ? readGappy : readColumn)(column, data);
  const { doubles } = values;
  requireSameLength(column.caller, first, [column.name, doubles.length]);
  if (column.name === 'weights')
    checkWeights(isSkipping ? { ...values, doubles: doubles.map((x) => x || 0) } : values, doubles.length);
  return values;
}

/** The inputs without the rows that have a gap in any of them. They are checked first, so that an error names the right row. */
export function completeRows(caller: string, names: readonly string[], inputs: readonly unknown[]): Gappy[] {
  const [column, ...others] = columnsOfFit(caller, names);
  const first = readGappy(column, inputs[0]);
  const { length } = first.doubles;
  const all = [
    first,
    ...others.map((other, i) => readAlongside([names[0], length], other, inputs[i + 1], true)),
  ];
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
