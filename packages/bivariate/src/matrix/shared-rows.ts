// Matrices in which each entry uses the rows that both of its columns have.
import { evaluate, evaluateSums, exactSums } from '@stats/exact/moments';
import { readRanks } from '@stats/exact/order';
import { inOwnRows, presentIn, readGappy } from '@stats/exact/read';
import { matrixOfAllRows } from './all-rows.js';
import { columnAt, exactList, type List, requireSameLengths } from './columns.js';
import type { Measure } from './measure.js';
import { symmetric } from './symmetric.js';

/** For one or more columns. */
export function matrixOfSharedRows(measure: Measure, columns: unknown[], isRanked: boolean): number[][] {
  const { name } = measure;
  // With NaN for each gap. A column is ranked once, among its own rows.
  const lists = columns.map((data, i): List => {
    const column = columnAt(name, i);
    return isRanked
      ? inOwnRows(column, data, (present) => readRanks(column, present))
      : exactList(readGappy(column, data));
  });
  requireSameLengths(name, lists);

  // The columns without gaps share their work as usual.
  const gapless: List[] = [];
  const places = lists.map((list) => (list.length >= 2 && !list.includes(NaN) ? gapless.push(list) - 1 : -1));
  const ofGapless = gapless.length ? matrixOfAllRows(measure, gapless, false) : [];
  if (gapless.length === lists.length) return ofGapless;

  const shared = new SharedRows(lists[0].length);
  return symmetric(lists.length, (i, j) => {
    if (places[i] >= 0 && places[j] >= 0) return ofGapless[places[i]][places[j]];
    const [x, y] = [lists[i], lists[j]];
    return x instanceof Float64Array && y instanceof Float64Array
      ? shared.entry(measure, x, y, isRanked)
      : entryOfExactTypes(measure, lists, i, j);
  });
}

/** Room to gather the rows that two columns of doubles share. */
class SharedRows {
  private readonly x: Float64Array;
  private readonly y: Float64Array;
  private readonly tally: Float64Array;

  constructor(rows: number) {
    const all = new Float64Array(3 * rows);
    this.x = all.subarray(0, rows);
    this.y = all.subarray(rows, 2 * rows);
    this.tally = all.subarray(2 * rows);
  }

  /** NaN if the rows are fewer than two. Ranks are taken again among them. */
  entry(measure: Measure, xs: Float64Array, ys: Float64Array, areRanks: boolean): number {
    const { x, y, tally } = this;
    let count = 0;
    for (let i = 0; i < xs.length; i++) {
      x[count] = xs[i];
      y[count] = ys[i];
      if (!Number.isNaN(xs[i]) && !Number.isNaN(ys[i])) count++;
    }
    if (count < 2) return NaN;
    if (areRanks && xs !== ys) for (const ranks of [x, y]) rankAgain(ranks, count, tally);
    return evaluate(measure, x.subarray(0, count), y.subarray(0, count));
  }
}

/**
 * Turns some of a column's ranks into ranks among themselves, by counting. Ties in places p to q have a
 * rank between those, so its whole part tells one group of ties from another.
 */
function rankAgain(ranks: Float64Array, count: number, tally: Float64Array): void {
  tally.fill(0);
  for (let i = 0; i < count; i++) tally[Math.floor(ranks[i]) - 1]++;
  for (let group = 0, below = 0; group < tally.length; group++) {
    const ties = tally[group];
    tally[group] = below + (ties + 1) / 2;
    below += ties;
  }
  for (let i = 0; i < count; i++) ranks[i] = tally[Math.floor(ranks[i]) - 1];
}

function entryOfExactTypes(measure: Measure, lists: List[], i: number, j: number): number {
  const [xs, ys] = [lists[i] as unknown[], lists[j] as unknown[]];
  const [x, y] = [presentIn(xs, ys), presentIn(ys, xs)];
  if (x.length < 2) return NaN;
  const [count, ...sums] = exactSums(
    measure.plan,
    [columnAt(measure.name, i), columnAt(measure.name, j)],
    [x, y],
  );
  return evaluateSums(measure, count, sums);
}
