import { type CallbackArguments, type Numeric, StatisticsError } from '@stats/exact';
import { LazyRatio } from '@stats/exact/arithmetic';
import { asTestResult, type Sample, type SampleMoments } from '@stats/exact/inference';
import { Column, isList, readOptional, readOptions, requireIterable, wrongType } from '@stats/exact/read';
import { noSpread } from '../no-spread.js';
import { type AnovaResult, anovaResult } from '../results/f.js';
import { readRows } from '../rows.js';
import { isSample } from '../stated-value.js';
import { Group } from './group.js';
import { squaresOfEffects, squaresWithin } from './sums-of-squares.js';

const CALLER = 'twoWayAnova';
const BALANCED = 'only balanced designs are supported, in which all cells have the same number of values';
const GAPS = `it cannot be left out, as ${BALANCED}`;

/**
 * The result of {@link twoWayAnova}: a test for each effect.
 *
 * @example
 * const result: TwoWayAnovaResult = twoWayAnova([[1, 2, 6], [3, 5, 7]]);
 * [result.rows.statistic, result.columns.statistic, result.interaction]; // => [12, 21, undefined]
 */
export interface TwoWayAnovaResult {
  /** Whether the rows' means differ. */
  rows: AnovaResult;
  /** Whether the columns' means differ. */
  columns: AnovaResult;
  /** Whether the effect of a row depends on the column. With one value a cell it serves as the error, and is left out. */
  interaction?: AnovaResult;
}

/**
 * The analysis of variance for two factors. The table has a row for each level of the first, and in it a cell for each level of the second.
 * A cell is a sample or one value, and all must have the same count. It assumes independent values that are roughly normal, with one variance.
 *
 * @throws `StatisticsError` for fewer than two rows or columns, ragged rows, cells of unequal size, or no spread within the cells.
 * @example
 * // Two soils, each under two kinds of light, with two plants for each
 * const { rows, interaction } = twoWayAnova([[[4, 6], [7, 9]], [[8, 10], [15, 17]]]);
 * [rows.pValue, interaction?.pValue]; // ≈ [0.00388, 0.116]
 */
export function twoWayAnova(
  table: Iterable<Iterable<Sample | Numeric>>,
  ...rest: [options?: Record<string, never> | null] | CallbackArguments
): TwoWayAnovaResult {
  const cells = readCells(table);
  readOptions(CALLER, readOptional(CALLER, table, rest), [], BALANCED);
  const all: SampleMoments[] = [];
  for (const row of cells) for (const cell of row) all.push(cell);
  const { rows, columns, interaction } = squaresOfEffects(cells, all);
  const isSingle = all[0].count === 1;
  const error = isSingle ? interaction : squaresWithin(all);
  if (error[0].isZero())
    throw noSpread(
      CALLER,
      isSingle ? 'the effects of the rows and the columns add up exactly' : 'every cell is constant',
    );
  const result: TwoWayAnovaResult = {
    rows: anovaResult(CALLER, rows, error),
    columns: anovaResult(CALLER, columns, error),
  };
  if (!isSingle) result.interaction = anovaResult(CALLER, interaction, error);
  return asTestResult(result);
}

function readCells(table: unknown): SampleMoments[][] {
  let size: number | undefined;
  return readRows(
    CALLER,
    table,
    'cells',
    'pass rows of cells, as in twoWayAnova([[a, b], [c, d]])',
    (name, row) => {
      requireIterable(CALLER, name, row);
      // A generator may fill one list again for each cell.
      const mayChange = !isList(table) || !isList(row);
      const cells: SampleMoments[] = [];
      for (const given of row) {
        const place = `${name}[${cells.length}]`;
        const cell = readCell(place, given, mayChange);
        if (cell.count !== (size ??= cell.count))
          throw new StatisticsError(
            `${CALLER}: ${place} has ${cell.count} values and table[0][0] has ${size}; ${BALANCED}`,
          );
        cells.push(cell);
      }
      return cells;
    },
  );
}

const NO_SQUARES = /* @__PURE__ */ LazyRatio.of(0);

function readCell(place: string, cell: unknown, mayChange: boolean): SampleMoments {
  if (cell == null) throw wrongType(CALLER, place, cell, BALANCED);
  const column = new Column(CALLER, place);
  column.gaps = GAPS;
  if (isSample(cell)) return new Group(column, cell, mayChange);
  return { count: 1, mean: LazyRatio.of(column.read(cell)), sxx: NO_SQUARES };
}
