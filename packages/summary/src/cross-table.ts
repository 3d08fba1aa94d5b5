import { GroupBound, Groups } from '@stats/central/groups';
import { type Numeric, StatisticsError, sum } from '@stats/exact';
import { Ratio, RatioSum, toDouble } from '@stats/exact/arithmetic';
import {
  Column,
  isList,
  isPresent,
  readFlag,
  readOptions,
  readWeightsAlongside,
  refuseSurplus,
  requireIterable,
  requireSameLength,
  SKIP_MISSING,
  tagOf,
  valueAt,
  type Values,
  wrongType,
} from '@stats/exact/read';

const CALLER = 'crossTable';
const MOST_CELLS = 1e7;

/** Labels take much of the heap. Once there are so many, the rest are counted before any more are kept. */
const MANY_LABELS = 2 ** 19;

/**
 * Options of {@link crossTable}.
 *
 * @example
 * crossTable(['a', 'a', null], ['x', 'x', 'y'], { weights: [2, 3, 1], skipMissing: true }).counts; // => [[5]]
 */
export interface CrossTableOptions<Skip extends boolean = boolean> {
  /** What each case counts for, in the place of 1. They are summed exactly, and each cell is rounded once. Survey weights are not counts, so a table of them must not be tested. */
  weights?: Iterable<Numeric | (Skip extends true ? null | undefined : never)> | null | undefined;
  /** Whether to leave out each case with `null`, `undefined` or NaN as a label or as its weight. By default those are refused. */
  skipMissing?: Skip | null | undefined;
}

/**
 * The result of {@link crossTable}. Labels rise if they are all numbers or bigints, all text (by code units), all booleans or all `Date`s, so
 * the order of the cases does not matter. Other labels are in order of first appearance.
 *
 * @example
 * const table: CrossTable<string, boolean> = crossTable(['old', 'new'], [false, true]);
 * table.columns; // => [false, true]
 */
export interface CrossTable<R, C> {
  /** The distinct row labels. */
  rows: R[];
  /** The distinct column labels. */
  columns: C[];
  /** `counts[i][j]` is for `rows[i]` and `columns[j]`. {@link chiSquaredTest} and {@link fisherExactTest} take it. */
  counts: number[][];
}

/** They may have gaps if `skipMissing` may be true. */
type Labels<T, Skip> = Iterable<T> & (Skip extends true ? unknown : Iterable<NonNullable<T>>);

/**
 * Counts the cases for each pair of labels. It tells labels apart as {@link frequencies} does.
 *
 * @throws `StatisticsError` for unequal lengths, a weight that is negative or not finite, or more than 10^7 cells; `TypeError` for a
 * gap among the labels, without `skipMissing`.
 * @example
 * const { rows, columns, counts } = crossTable(['old', 'new', 'new', 'old'], ['left', 'bought', 'bought', 'bought']);
 * [rows, columns]; // => [['new', 'old'], ['bought', 'left']]
 * counts; // => [[2, 0], [1, 1]]
 */
export function crossTable<R, C, Skip extends boolean = false>(
  rowLabels: Labels<R, Skip>,
  columnLabels: Labels<C, Skip>,
  options?: CrossTableOptions<Skip> | null,
): CrossTable<NonNullable<R>, NonNullable<C>> {
  const [first, second] = [readLabels('rowLabels', rowLabels), readLabels('columnLabels', columnLabels)];
  refuseSurplus(CALLER, arguments, 3);
  const given = readOptions(CALLER, options, ['weights', 'skipMissing']);
  const isSkipping = readFlag(CALLER, 'skipMissing', given.skipMissing);
  requireSameLength(CALLER, ['rowLabels', first.length], ['columnLabels', second.length]);
  const weights = given.weights == null ? undefined : readWeights(given.weights, first.length, isSkipping);

  function isCounted(i: number): boolean {
    const gap = !isPresent(first[i]) ? 'rowLabels' : !isPresent(second[i]) ? 'columnLabels' : undefined;
    if (gap && !isSkipping)
      throw wrongType(
        CALLER,
        `${gap}[${i}]`,
        (gap === 'rowLabels' ? first : second)[i],
        `${SKIP_MISSING} or, to count the gaps as a category, give them a label`,
      );
    return !gap && !(weights && Number.isNaN(weights.doubles[i]));
  }

  const [rows, columns] = [new Groups(CALLER, 'rowLabels'), new Groups(CALLER, 'columnLabels')];
  /** The row and the column of each case. The row is −1 for one that is skipped. */
  const [rowOf, columnOf] = [new Int32Array(first.length).fill(-1), new Int32Array(first.length)];
  let hasLookedAhead = false;
  for (let i = 0; i < first.length; i++) {
    if (!isCounted(i)) continue;
    rowOf[i] = rows.of(first[i], i);
    columnOf[i] = columns.of(second[i], i);
    checkCells(rows.members.length * columns.members.length);
    if (hasLookedAhead || rows.members.length + columns.members.length < MANY_LABELS) continue;
    hasLookedAhead = true;
    const [rowBound, columnBound] = [new GroupBound(), new GroupBound()];
    for (let k = 0; k < first.length; k++)
      if (isCounted(k))
        checkCells(
          Math.max(rowBound.add(first[k]), rows.members.length) *
            Math.max(columnBound.add(second[k]), columns.members.length),
        );
  }

  const width = columns.members.length;
  const counts = rows.members.map(() => Array<number>(width).fill(0));
  if (weights) {
    const cells = new Map<number, number[]>();
    rowOf.forEach((row, i) => {
      const cell = row * width + columnOf[i];
      if (row >= 0 && !cells.get(cell)?.push(i)) cells.set(cell, [i]);
    });
    for (const [cell, members] of cells)
      counts[Math.floor(cell / width)][cell % width] = totalOf(weights, members);
  } else for (let i = 0; i < rowOf.length; i++) if (rowOf[i] >= 0) counts[rowOf[i]][columnOf[i]]++;
  const [rowOrder, columnOrder] = [risingOrder(rows.members), risingOrder(columns.members)];
  return {
    rows: rowOrder.map((i) => rows.members[i] as NonNullable<R>),
    columns: columnOrder.map((j) => columns.members[j] as NonNullable<C>),
    counts: rowOrder.map((i) => columnOrder.map((j) => counts[i][j])),
  };
}

function checkCells(count: number): void {
  if (count > MOST_CELLS)
    throw new StatisticsError(
      `${CALLER}: the labels make more cells than the limit of 10^7; round them or put them in bins first`,
    );
}

/** The places of distinct labels in rising order or, if they have none, as they are. */
function risingOrder(labels: unknown[]): number[] {
  const places = [...labels.keys()];
  const typeOf = (label: unknown): string => (typeof label === 'bigint' ? 'Number' : tagOf(label));
  const type = typeOf(labels[0]);
  if (!/^(Number|String|Boolean|Date)$/.test(type) || labels.some((label) => typeOf(label) !== type))
    return places;
  // `<` orders each of these types, and compares a bigint with a number exactly.
  return places.sort((i, j) => ((labels[i] as number) < (labels[j] as number) ? -1 : 1));
}

function readLabels(name: string, labels: unknown): ArrayLike<unknown> {
  // A string would be taken for its letters, where it is more likely the name of a field.
  if (typeof labels !== 'object' || tagOf(labels) === 'Map')
    throw wrongType(
      CALLER,
      name,
      labels,
      'pass two lists with a label for each case, as in crossTable(rows.map((row) => row.a), rows.map((row) => row.b))',
    );
  requireIterable(CALLER, name, labels);
  return isList(labels) ? labels : Array.from(labels);
}

function readWeights(given: unknown, count: number, isSkipping: boolean): Values {
  const column = new Column(CALLER, 'weights');
  column.gaps = SKIP_MISSING;
  return readWeightsAlongside(['rowLabels', count], column, given, isSkipping);
}

function totalOf(weights: Values, cases: number[]): number {
  if (!weights.ratios) return sum(cases.map((i) => weights.doubles[i]));
  const total = new RatioSum();
  for (const i of cases) total.add(Ratio.of(valueAt(weights, i)));
  return toDouble(total.value());
}
