// Reads the rows of a fit.
import type { Numeric } from '@stats/exact';
import {
  columnsOfFit,
  hasWeight,
  isList,
  isPresent,
  readAlongside,
  readColumn,
  readFlag,
  readGappy,
  readWeightsAlongside,
  requireIterable,
  type Values,
  wrongType,
} from '@stats/exact/read';
import { flawError, flawIn } from './nonlinear/items.js';

/** Values of any number type. They may have gaps if `skipMissing` may be true. */
export type Input<Skip> = Iterable<Numeric | (Skip extends true ? null | undefined : never)>;

/**
 * Options of every curve fit.
 *
 * @example
 * medianMedianLine([1, 2, 3, 4], [2, null, 6, 8], { skipMissing: true }).slope; // => 2
 */
export interface CurveOptions<Skip extends boolean = boolean> {
  /** Whether to leave out each row that has `null`, `undefined` or NaN in it. The default is false. */
  skipMissing?: Skip | null | undefined;
}

/**
 * Options of the fits that take weights.
 *
 * @example
 * exponentialRegression([0, 1, 2], [1, 2, 99], { weights: [1, 1, 0] }).base; // ≈ 2.00000
 */
export interface WeightedCurveOptions<Skip extends boolean = boolean> extends CurveOptions<Skip> {
  /** One relative weight for each row, as in {@link linearModel}. A row of zero weight does not count. */
  weights?: Input<Skip> | null | undefined;
}

/** The rows that count. */
export interface Points<X> {
  readonly x: X;
  readonly y: Values;
  readonly weights: Values | undefined;
  /** Where one of them stood in the caller's data. */
  readonly rowOf: (index: number) => number;
}

export function readPoints(
  caller: string,
  x: unknown,
  y: unknown,
  options: WeightedCurveOptions,
): Points<Values> {
  refusePairs(caller, x, y);
  const isSkipping = readFlag(caller, 'skipMissing', options.skipMissing);
  const xs = (isSkipping ? readGappy : readColumn)(columnsOfPoints(caller, options)[0], x);
  const { rows, ...rest } = readRows(caller, xs.doubles, y, options);
  return { x: pickRows(xs, rows), ...rest };
}

/** The same for an x of any items. `evaluate` is the model at its start. */
export function readItemPoints(
  caller: string,
  x: unknown,
  y: unknown,
  options: WeightedCurveOptions,
  evaluate: (item: unknown) => unknown,
): Points<unknown[]> {
  requireIterable(caller, 'x', x);
  const isSkipping = readFlag(caller, 'skipMissing', options.skipMissing);
  const items = Array.from(x);
  for (let i = 0; i < items.length; i++) {
    const flaw = flawIn(items[i], evaluate);
    if (!flaw) continue;
    if (!isSkipping || isPresent(flaw.value))
      throw flawError(caller, `x[${i}]`, flaw, columnsOfPoints(caller, options)[0].gaps);
    items[i] = null;
  }
  const { rows, ...rest } = readRows(caller, items, y, options);
  return { x: rows?.map((row) => items[row]) ?? items, ...rest };
}

function columnsOfPoints(caller: string, { weights }: WeightedCurveOptions): ReturnType<typeof columnsOfFit> {
  return columnsOfFit(caller, weights == null ? ['x', 'y'] : ['x', 'y', 'weights']);
}

/** Other libraries take one list of points. */
function refusePairs(caller: string, x: unknown, y: unknown): void {
  if (isList(x) && isList(x[0]) && x[0].length === 2 && !(Symbol.iterator in Object(y)))
    throw wrongType(
      caller,
      'y',
      y,
      `for [x, y] pairs, write ${caller}(pairs.map((pair) => pair[0]), pairs.map((pair) => pair[1]))`,
    );
}

function readRows(
  caller: string,
  x: ArrayLike<unknown>,
  givenY: unknown,
  options: WeightedCurveOptions,
): Omit<Points<never>, 'x'> & { rows: number[] | undefined } {
  const { skipMissing } = options;
  const [, yColumn, weightColumn] = columnsOfPoints(caller, options);
  const y = readAlongside(['x', x.length], yColumn, givenY, !!skipMissing);
  const weights =
    options.weights == null
      ? undefined
      : readWeightsAlongside(['x', x.length], weightColumn, options.weights, !!skipMissing);
  const counts = (row: number): boolean =>
    (!weights || hasWeight(weights, row)) &&
    (!skipMissing || (isPresent(x[row]) && isPresent(y.doubles[row])));
  const rows = weights || skipMissing ? [...y.doubles.keys()].filter(counts) : undefined;
  return {
    y: pickRows(y, rows),
    weights: weights && pickRows(weights, rows),
    rows,
    rowOf: rows ? (i) => rows[i] : (i) => i,
  };
}

export function pickRows(values: Values, rows: number[] | undefined): Values {
  const { column, doubles, ratios, members } = values;
  if (!rows || rows.length === doubles.length) return values;
  return {
    column,
    doubles: new Float64Array(rows.map((row) => doubles[row])),
    ratios: ratios && rows.map((row) => ratios[row]),
    members: ratios && rows.map((row) => members?.[row]),
  };
}
