// Matrices in which each entry uses the rows that both of its columns have.
import { evaluateSums, exactSums, inOwnRows, presentIn } from '@stats/exact/core';
import { ranksOf } from '../correlation.js';
import { type List, readerOf, readGappyList, requireSameLengths, shortGappyNumbers } from './columns.js';
import { buffersFor, ofSharedRows } from './shared-rows.js';
import { type OfPairs, symmetric } from './square.js';
import { matrixOfWhole } from './whole.js';

/** For one or more columns. It takes over the array that holds them. */
export function matrixWithGaps(statistic: OfPairs, columns: unknown[], isRanked: boolean): number[][] {
  const { name } = statistic;
  const lists = columns as List[];
  const areDoubles = columns.map((data, i) => {
    const numbers = isRanked ? gappyRanks(name, i, data) : shortGappyNumbers(data);
    lists[i] = numbers ?? readGappyList(readerOf(name, i), data);
    return numbers !== undefined || lists[i] instanceof Float64Array;
  });
  requireSameLengths(name, lists);

  // The columns without gaps share their work as usual.
  const whole: unknown[] = [];
  const places = lists.map((list) => (list.length >= 2 && !list.includes(NaN) ? whole.push(list) - 1 : -1));
  const ofWhole = whole.length ? matrixOfWhole(statistic, whole, false) : [];
  if (whole.length === lists.length) return ofWhole;

  const buffers = buffersFor(lists[0].length);
  return symmetric(lists.length, (i, j) => {
    if (places[i] >= 0 && places[j] >= 0) return ofWhole[places[i]][places[j]];
    return areDoubles[i] && areDoubles[j]
      ? ofSharedRows(statistic, lists[i] as number[], lists[j] as number[], isRanked, buffers)
      : exactlyOfSharedRows(statistic, lists, i, j);
  });
}

/** A column's ranks among its own rows, with NaN for each gap. */
function gappyRanks(caller: string, index: number, data: unknown): Float64Array {
  const reader = readerOf(caller, index);
  return inOwnRows(reader, data, (present) => ranksOf(reader, present));
}

function exactlyOfSharedRows(statistic: OfPairs, lists: List[], i: number, j: number): number {
  const [xs, ys] = [lists[i] as unknown[], lists[j] as unknown[]];
  const x = presentIn(xs, ys);
  if (x.length < 2) return NaN;
  if (i === j) return matrixOfWhole(statistic, [x], false)[0][0];
  const readers = [readerOf(statistic.name, i), readerOf(statistic.name, j)];
  const [count, ...sums] = exactSums(statistic.plan, readers, [x, presentIn(ys, xs)]);
  return evaluateSums(statistic, count, sums);
}
