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
  shortPairs,
  type Statistic,
} from '@stats/exact/core';
import { ranksOf } from './correlation.js';
import { CORRELATION_OR_NAN } from './formulas.js';

/** The statistic of columns i and j ≤ i. It is quickest if i changes slowly. */
export type Entries = (i: number, j: number) => number;

type List = readonly unknown[] | Float64Array;

/** Up to this many rows, the shortcut for short lists is the quickest way. */
const MOST_FOR_SHORTCUT = 150;

function requireSameLengths(readers: Column[], lists: ArrayLike<unknown>[]): void {
  const { caller, name } = readers[0];
  const { length } = lists[0];
  for (let i = 1; i < lists.length; i++)
    if (lists[i].length !== length)
      requireSameLength(caller, [name, length], [readers[i].name, lists[i].length]);
}

/** For one or more columns, in which a NaN is a value. */
export function entriesOf(
  statistic: Statistic<never, number>,
  readers: Column[],
  given: unknown[],
  isRanked: boolean,
): Entries {
  // Lists of numbers need no copy, as the estimates check them.
  const lists: List[] = given.map((data, i) => {
    if (isRanked) return ranksOf(readers[i], data);
    return isNumberList(data) ? data : listOf(readColumn(readers[i], data));
  });
  requireSameLengths(readers, lists);
  requireCount(statistic.name, lists[0].length, 2);
  const checked = (i: number): List =>
    lists[i] === given[i] ? (lists[i] = listOf(readColumn(readers[i], lists[i]))) : lists[i];
  if (lists[0].length > MOST_FOR_SHORTCUT) return entriesOfLong(statistic, lists, checked);
  const quick = shortPairs(lists, statistic.plan === CORRELATION_OR_NAN.plan);
  return (i, j) => settled(quick[i][j]) ?? evaluate(statistic, checked(i), checked(j));
}

/** `checked` gives a column once it has been read, which names a bad value. */
function entriesOfLong(
  statistic: Statistic<never, number>,
  lists: List[],
  checked: (i: number) => List,
): Entries {
  const { name } = statistic;
  let estimates = lists.every(isNumberList) ? estimateMatrix(name, lists) : undefined;
  let places = lists.map((_, i) => i);
  if (!estimates) {
    // The columns that can be estimated go on without the others.
    lists = places.map(checked);
    const usable = lists.filter((list) => isNumberList(list) && estimateMatrix(name, [list]));
    places = lists.map((list) => usable.indexOf(list));
    if (usable.length) estimates = estimateMatrix(name, usable as NumberList[]);
  }

  // An estimate that has failed once would fail again.
  const exactly = { ...statistic, shortcut: undefined, estimate: undefined };
  return (i, j) =>
    estimates && places[i] >= 0 && places[j] >= 0
      ? (settled(statistic.formula(estimates(places[i], places[j]))) ?? evaluate(exactly, lists[i], lists[j]))
      : evaluate(statistic, lists[i], lists[j]);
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
