import { StatisticsError } from '@stats/exact';
import { requireIterable, wrongType } from '@stats/exact/read';

/**
 * Reads a table of at least 2 by 2. `items` is what errors call a row's items, and `forList` is what they advise for a
 * list of numbers in the place of rows.
 */
export function readRows<Item>(
  caller: string,
  table: unknown,
  items: string,
  forList: string,
  readRow: (name: string, row: unknown) => Item[],
): Item[][] {
  requireIterable(caller, 'table', table);
  const rows: Item[][] = [];
  for (const row of table) {
    const name = `table[${rows.length}]`;
    if (typeof row === 'number' || typeof row === 'bigint') throw wrongType(caller, name, row, forList);
    rows.push(readRow(name, row));
  }
  const width = rows[0]?.length ?? 0;
  const ragged = rows.findIndex((row) => row.length !== width);
  if (ragged >= 0)
    throw new StatisticsError(
      `${caller}: table[${ragged}] has ${rows[ragged].length} ${items} and table[0] has ${width}; the rows must be the same length`,
    );
  if (rows.length < 2 || width < 2)
    throw new StatisticsError(
      `${caller}: the table is ${rows.length} by ${width}; it must be at least 2 by 2`,
    );
  return rows;
}
