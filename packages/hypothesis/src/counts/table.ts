// Reads lists and tables of counts.
import { type Numeric, StatisticsError } from '@stats/exact';
import { Ratio, toDouble } from '@stats/exact/arithmetic';
import {
  Column,
  compareValues,
  isWhole,
  requireIterable,
  tagOf,
  type Value,
  valueOutOfRange,
  wrongType,
} from '@stats/exact/read';
import { readRows } from '../rows.js';

/** Rows of counts. */
export type Table = Iterable<Iterable<Numeric>>;

/** What an error advises for `{ skipMissing }`. */
export const EMPTY_CELLS = 'pass 0 for an empty cell';

/** Two maps of counts have their keys in different orders, and each lacks what it never saw. */
const FROM_MAP = 'list all of the categories, and pass categories.map((key) => map.get(key) ?? 0)';
const FROM_LABELS = 'for a pair of labels for each case, pass crossTable(rowLabels, columnLabels).counts';

/** Text such as "1,250" is a count that has yet to be parsed. */
const isLabel = (value: unknown): boolean =>
  typeof value === 'boolean' ||
  (typeof value === 'string' && Number.isNaN(Number(value)) && !/^[\d\s,.']+$/.test(value));

/** `forLabels` is what an error advises for the outcomes that were to be counted. */
export function readCounts(
  caller: string,
  name: string,
  counts: unknown,
  forLabels = 'count them with frequencies()',
): Value[] {
  if (tagOf(counts) === 'Map') throw wrongType(caller, name, counts, FROM_MAP);
  requireIterable(caller, name, counts);
  const column = new Column(caller, name);
  column.gaps = 'pass a count for each cell, which is 0 if nothing fell in it';
  return Array.from(counts, (given, i) => {
    if (isLabel(given))
      throw wrongType(
        caller,
        column.place(i),
        given,
        `pass counts, and not the outcomes that are to be counted; ${forLabels}`,
      );
    const count = column.read(given, i);
    if (isWhole(count) && compareValues(count, 0) >= 0) return count;
    throw valueOutOfRange(column, count, 'a count, which is whole and not negative', i);
  });
}

/** At least 2 by 2, and not all zero. `forList` is what an error advises for a list of counts in the place of rows. */
export function readTable(caller: string, table: unknown, forList: string): Value[][] {
  if (tagOf(table) === 'Map') throw wrongType(caller, 'table', table, FROM_LABELS);
  if (Array.isArray((table as { counts?: unknown } | undefined)?.counts))
    throw wrongType(caller, 'table', table, "pass a crossTable's counts");
  const rows = readRows(caller, table, 'counts', `${forList}; ${FROM_LABELS}`, (name, row) => {
    if (tagOf(row) === 'Map') throw wrongType(caller, name, row, `${FROM_MAP}; or, ${FROM_LABELS}`);
    if (typeof row === 'string' || !(Symbol.iterator in Object(row)))
      throw wrongType(caller, name, row, `pass rows of counts; ${FROM_LABELS}`);
    return readCounts(caller, name, row, FROM_LABELS);
  });
  if (rows.every(areAllZero)) throw new StatisticsError(`${caller}: the counts are all zero`);
  return rows;
}

export function areAllZero(counts: Value[]): boolean {
  return counts.every((count) => Ratio.of(count).isZero());
}

export function requireTwoByTwo(caller: string, rows: Value[][], what: string): void {
  if (rows.length > 2 || rows[0].length > 2)
    throw new StatisticsError(
      `${caller}: the table is ${rows.length} by ${rows[0].length}, and ${what} is only for 2 by 2`,
    );
}

export function numbersOf(counts: Value[]): number[] {
  return counts.map((count) => toDouble(Ratio.of(count)));
}
