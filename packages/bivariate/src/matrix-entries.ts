// The entries of a matrix: a statistic of any two of some columns.
import {
  type Column,
  estimateMatrix,
  evaluate,
  isNumberList,
  listOf,
  type NumberList,
  presentIn,
  readColumn,
  readWithGaps,
  requireCount,
  requireSameLength,
  settled,
  type Statistic,
} from '@stats/exact/core';
import { ranksOf } from './correlation.js';

/** The statistic of columns i and j. It is quickest if i, the larger, changes slowly. */
export type Entries = (i: number, j: number) => number;

/** Up to this many rows, each pair's own shortcut is the quickest way. */
const MOST_FOR_SHORTCUT = 150;

function requireSameLengths(readers: Column[], lists: ArrayLike<unknown>[]): void {
  const [{ caller, name }] = readers;
  lists.forEach(({ length }, i) =>
    requireSameLength(caller, [name, lists[0].length], [readers[i].name, length]),
  );
}

/** For one or more columns, in which a NaN is a value. */
export function entriesOf(
  statistic: Statistic<never, number>,
  readers: Column[],
  given: unknown[],
  isRanked: boolean,
): Entries {
  const { name } = statistic;
  // Lists of numbers need no copy, as the estimate checks them.
  let lists = given.map((data, i) => {
    if (isRanked) return ranksOf(readers[i], data);
    return isNumberList(data) ? data : listOf(readColumn(readers[i], data));
  });
  requireSameLengths(readers, lists);
  requireCount(name, lists[0].length, 2);
  const isLong = lists[0].length > MOST_FOR_SHORTCUT;
  let estimates = isLong && lists.every(isNumberList) ? estimateMatrix(name, lists) : undefined;
  let places = lists.map((_, i) => i);
  if (!estimates) {
    // Reading names a bad value. The columns that can be estimated then go on without the others.
    lists = lists.map((list, i) => {
      const read = list === given[i] ? listOf(readColumn(readers[i], list)) : list;
      // The shortcuts are quickest if they meet only plain arrays, as most callers' are.
      return isLong ? read : Array.from<unknown>(read);
    });
    const usable = isLong ? lists.filter((list) => isNumberList(list) && estimateMatrix(name, [list])) : [];
    places = lists.map((list) => usable.indexOf(list));
    if (usable.length) estimates = estimateMatrix(name, usable as NumberList[]);
  }

  // An estimate that has failed once would fail again.
  const exactly = { ...statistic, shortcut: undefined, estimate: undefined };
  const takesShortcut = lists.map((list) => isNumberList(list) && !isLong);
  return (i, j) => {
    const [x, y] = [lists[i], lists[j]];
    if (estimates && places[i] >= 0 && places[j] >= 0)
      return settled(statistic.formula(estimates(places[i], places[j]))) ?? evaluate(exactly, x, y);
    const quick =
      takesShortcut[i] && takesShortcut[j] ? statistic.shortcut!(x as NumberList, y as NumberList) : NaN;
    return settled(quick) ?? evaluate(statistic, x, y);
  };
}

/** The same, where each entry uses the rows that both of its columns have. */
export function pairwiseEntriesOf(
  statistic: Statistic<never, number>,
  readers: Column[],
  given: unknown[],
  isRanked: boolean,
): Entries {
  const lists = given.map((data, i) => readWithGaps(readers[i], data));
  requireSameLengths(readers, lists);
  // The columns without gaps share their work as usual.
  const whole = [...lists.keys()].filter((i) => lists[i].length >= 2 && !lists[i].includes(NaN));
  const places = lists.map((_, i) => whole.indexOf(i));
  const ofWhole = whole.length
    ? entriesOf(
        statistic,
        whole.map((i) => readers[i]),
        whole.map((i) => lists[i]),
        isRanked,
      )
    : undefined;
  return (i, j) => {
    if (ofWhole && places[i] >= 0 && places[j] >= 0) return ofWhole(places[i], places[j]);
    const [x, y] = [presentIn(lists[i], lists[j]), presentIn(lists[j], lists[i])];
    if (x.length < 2) return NaN;
    return isRanked
      ? evaluate(statistic, ranksOf(readers[i], x), ranksOf(readers[j], y))
      : evaluate<unknown, never, number>(statistic, x, y);
  };
}
