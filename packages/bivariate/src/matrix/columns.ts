// Reads the columns of a matrix, so that no value has to be converted again for each pair.
import { isRatio } from '@stats/exact/arithmetic';
import { Column, requireSameLength, SKIP_MISSING, type Value, type Values } from '@stats/exact/read';

/** A column that we have read, or a list of the caller's that starts with a number and has still to be checked. */
export type List = readonly Value[] | Float64Array;

const nameOf = (index: number): string => `columns[${index}]`;

/** Checks a column. It also takes the `Ratio`s that it has given, so that a `List` can be summed. */
class MatrixColumn extends Column {
  override gaps = SKIP_MISSING;

  override read(value: unknown, index?: number): Value {
    return isRatio(value) ? value : super.read(value, index);
  }
}

export function columnAt(caller: string, index: number): Column {
  return new MatrixColumn(caller, nameOf(index));
}

export function requireSameLengths(caller: string, lists: List[]): void {
  const { length } = lists[0];
  for (let i = 1; i < lists.length; i++)
    if (lists[i].length !== length)
      requireSameLength(caller, [nameOf(0), length], [nameOf(i), lists[i].length]);
}

/** The exact values that have been read. They are in a plain array only if some are not doubles. */
export function exactList({ doubles, ratios }: Values): List {
  return ratios ? Array.from(doubles, (x, i) => ratios[i] ?? x) : doubles;
}
