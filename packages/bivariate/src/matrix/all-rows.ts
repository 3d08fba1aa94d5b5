// Matrices that use every row. Estimates that the columns share give nearly all entries, and exact sums the others.
import { estimateMatrix, fromEstimates, shortMatrix } from '@stats/exact/moments';
import { readRanks } from '@stats/exact/order';
import { isNumberList, type NumberList, readColumn, requireCount } from '@stats/exact/read';
import { columnAt, exactList, type List, requireSameLengths } from './columns.js';
import { ExactColumn, exactEntry } from './exact-entries.js';
import type { Measure } from './measure.js';
import { symmetric } from './symmetric.js';

/** For one or more columns, in which a NaN is a value. */
export function matrixOfAllRows(measure: Measure, columns: unknown[], isRanked: boolean): number[][] {
  const { name } = measure;
  const lists = columns.map((data, i): List => {
    if (isRanked) return readRanks(columnAt(name, i), data);
    // Lists of numbers need no copy, as the estimates check them.
    return isNumberList(data) ? data : exactList(readColumn(columnAt(name, i), data));
  });
  requireSameLengths(name, lists);
  requireCount(name, lists[0].length, 2);

  const matrix = shortMatrix(lists, measure.isCorrelation) ?? estimateLong(measure, lists);
  const exactColumns: ExactColumn[] = [];
  // A positive entry on the diagonal shows that a column is finite and varies, without another look at it.
  const exactColumn = (i: number): ExactColumn =>
    (exactColumns[i] ??= new ExactColumn(name, i, lists[i], matrix[i][i] > 0));
  for (let i = 0; i < lists.length; i++)
    for (let j = 0; j <= i; j++)
      if (Number.isNaN(matrix[i][j]))
        matrix[i][j] = matrix[j][i] = exactEntry(measure, exactColumn(j), exactColumn(i));
  return matrix;
}

/** The entries that estimates settle, and NaN for the others. */
function estimateLong(measure: Measure, lists: List[]): number[][] {
  const { name } = measure;
  let usable: NumberList[] = lists.filter(isNumberList);
  let sumsOf = usable.length ? estimateMatrix(name, usable) : undefined;
  if (!sumsOf) {
    // The columns that can be estimated go on without the others.
    usable = usable.filter((list) => estimateMatrix(name, [list]));
    if (usable.length) sumsOf = estimateMatrix(name, usable);
  }
  // Where each column stands among those that are estimated, or −1.
  let next = 0;
  const places = lists.map((list) => (list === usable[next] ? next++ : -1));
  return symmetric(lists.length, (i, j) =>
    sumsOf && places[i] >= 0 && places[j] >= 0
      ? (fromEstimates(measure, sumsOf(places[i], places[j])) as number)
      : NaN,
  );
}
