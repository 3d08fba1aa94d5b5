import { type Numeric, StatisticsError } from '@stats/exact';
import { Column, isList, refuseSurplus, requireIterable, type Value, wrongType } from '@stats/exact/read';
import type { Dependence } from './dependence.js';
import { linearDesign } from './design.js';
import { fitExactly, type FitOptions, type Gappy, type GappyFitOptions, type Problem } from './fit.js';
import { modelOf, type PointReader, type RegressionModel } from './model.js';

const CALLER = 'multipleRegression';
const MOST_PREDICTORS = 50;
const TRANSPOSE =
  'if these are rows, turn them into columns with rows[0].map((_, j) => rows.map((row) => row[j]))';

/**
 * With `skipMissing`, the data and the weights may have gaps.
 *
 * @example
 * multipleRegression([[1, 2, null, 4]], [3, 5, 6, 9], { skipMissing: true }).coefficients; // => [1, 2]
 */
export function multipleRegression(
  columns: Iterable<Gappy>,
  y: Gappy,
  options: GappyFitOptions | null | undefined,
): RegressionModel<Iterable<Numeric>>;
/**
 * The least-squares fit of y to as many as 50 predictors. Each of the `columns` is one predictor, so a table of rows must
 * be turned into columns first. NaN or an infinity in the data gives NaN.
 *
 * @throws `StatisticsError` for unequal lengths, fewer rows than coefficients, a negative or non-finite weight, or a
 * predictor that the intercept and the others explain to within 1e-14 of its size. A column of bigints or safe integers
 * is refused only if they explain it exactly.
 * @example
 * const area = [50, 70, 80, 120];
 * const age = [30, 5, 20, 10];
 * const { coefficients, predict } = multipleRegression([area, age], [130, 240, 240, 380]);
 * coefficients; // => [40, 3, -2]
 * predict([100, 15]); // => 310
 */
export function multipleRegression(
  columns: Iterable<Iterable<Numeric>>,
  y: Iterable<Numeric>,
  options?: FitOptions | null,
): RegressionModel<Iterable<Numeric>>;
export function multipleRegression(
  columns: unknown,
  y: unknown,
  options?: GappyFitOptions | null,
): RegressionModel<Iterable<Numeric>> {
  refuseSurplus(CALLER, arguments, 3);
  const predictors = readColumns(columns);
  const [first] = predictors;
  if (isList(y) && isList(first) && predictors.length === y.length && first.length !== y.length)
    throw new StatisticsError(
      `${CALLER}: columns[0] has length ${first.length} and y has length ${y.length}; ${TRANSPOSE}`,
    );
  const problem: Problem = {
    caller: CALLER,
    design: linearDesign(predictors.length),
    names: predictors.map((_, i) => `columns[${i}]`),
    predictors,
    y,
    remedy: `use fewer predictors or, ${TRANSPOSE}`,
    dependent,
  };
  return modelOf(fitExactly(problem, options), rowReader(predictors.length));
}

function readColumns(columns: unknown): unknown[] {
  requireIterable(CALLER, 'columns', columns);
  const given: unknown[] = [];
  for (const column of columns) {
    if (typeof (column as Iterable<unknown> | null)?.[Symbol.iterator] !== 'function') {
      const remedy =
        'pass an array of columns, such as [x] for one predictor or [rows.map((row) => row.a), rows.map((row) => row.b)]';
      throw wrongType(CALLER, `columns[${given.length}]`, column, remedy);
    }
    if (given.push(column) > MOST_PREDICTORS)
      throw new StatisticsError(
        `${CALLER}: the number of columns must be within the limit of ${MOST_PREDICTORS}; ${TRANSPOSE}`,
      );
  }
  if (!given.length) throw new StatisticsError(`${CALLER}: needs 1 or more columns, got 0`);
  return given;
}

function dependent({ term, isConstant, isExact, isProportional }: Dependence): StatisticsError {
  const others = isProportional ? 'the other columns' : 'the intercept and the other columns';
  const cause = !isConstant ? `follows from ${others}` : isProportional ? 'is zero' : 'is constant';
  const remedy = isExact
    ? 'leave it out'
    : 'leave it out or, if it varies little about a large value, subtract that offset from it; for powers of one x, use polynomialRegression';
  return new StatisticsError(
    `${CALLER}: columns[${term - 1}] ${cause}${isExact ? '' : ', to within 1e-14 of its size'}, so its coefficient is not defined; ${remedy}`,
  );
}

function rowReader(length: number): PointReader {
  const remedy = `pass one array with a value for each of the ${length} predictors`;
  const read = (caller: string, x: unknown): Value[] => {
    if (Object(x) !== x) throw wrongType(caller, 'x', x, remedy);
    requireIterable(caller, 'x', x);
    const row: Value[] = [];
    for (const value of x) {
      row.push(typeof value === 'number' ? value : readValue(caller, value, row.length));
      if (row.length > length) break;
    }
    if (row.length === length) return row;
    const found = row.length > length ? 'too many values' : `length ${row.length}`;
    throw new StatisticsError(`${caller}: x has ${found}; ${remedy}, and none for the intercept`);
  };
  return { read, remedy };
}

function readValue(caller: string, value: unknown, index: number): Value {
  if (isList(value))
    throw wrongType(
      caller,
      `x[${index}]`,
      value,
      `for many rows, write rows.map((row) => model.${caller}(row))`,
    );
  const column = new Column(caller, 'x');
  column.gaps = 'leave out any row that has a gap';
  return column.read(value, index);
}
