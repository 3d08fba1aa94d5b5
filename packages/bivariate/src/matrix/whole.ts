// Matrices that use every row. Estimates that the columns share give most entries, and leave NaN for the others.
import { estimateMatrix, isNumberList, type NumberList, requireCount, shortMatrix } from '@stats/exact/core';
import { ranksOf } from '../correlation.js';
import { type List, readerOf, readList, requireSameLengths } from './columns.js';
import { complete } from './complete.js';
import { isCorrelation, type OfPairs, symmetric } from './square.js';

/** For one or more columns, in which a NaN is a value. It takes over the array that holds them. */
export function matrixOfWhole(statistic: OfPairs, columns: unknown[], isRanked: boolean): number[][] {
  const { name } = statistic;
  const lists = columns as List[];
  for (let i = 0; i < columns.length; i++) {
    if (isRanked) lists[i] = ranksOf(readerOf(name, i), columns[i]);
    // Lists of numbers need no copy, as the estimates check them.
    else if (!isNumberList(columns[i])) lists[i] = readList(readerOf(name, i), columns[i]);
  }
  requireSameLengths(name, lists);
  requireCount(name, lists[0].length, 2);
  const short = shortMatrix(lists, isCorrelation(statistic));
  return short ? complete(short, statistic, lists) : matrixOfLong(statistic, lists);
}

function matrixOfLong(statistic: OfPairs, lists: List[]): number[][] {
  const { name } = statistic;
  let estimates = lists.every(isNumberList) ? estimateMatrix(name, lists) : undefined;
  // Where each column stands among those that are estimated, or −1.
  let places = lists.map((_, i) => (estimates ? i : -1));
  if (!estimates && lists.length > 1) {
    // The columns that can be estimated go on without the others.
    const usable = lists.filter((list) => isNumberList(list) && estimateMatrix(name, [list]));
    if (usable.length) estimates = estimateMatrix(name, usable as NumberList[]);
    if (estimates) places = lists.map((list) => usable.indexOf(list));
  }
  const isEstimated = (i: number, j: number): boolean => places[i] >= 0 && places[j] >= 0;
  const matrix = symmetric(lists.length, (i, j) =>
    isEstimated(i, j) ? statistic.formula(estimates!(places[i], places[j])) : NaN,
  );
  return complete(matrix, statistic, lists, isEstimated);
}
