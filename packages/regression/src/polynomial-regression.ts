import { type Numeric, StatisticsError } from '@stats/exact';
import { Column, isList, readWhole, refuseSurplus, wrongType } from '@stats/exact/read';
import { polynomialDesign } from './design.js';
import { fitExactly, type FitOptions, type Gappy, type GappyFitOptions, type Problem } from './fit.js';
import { modelOf, type PointReader, type RegressionModel } from './model.js';

const CALLER = 'polynomialRegression';

const ONE_VALUE: PointReader = {
  read(caller, x) {
    if (isList(x)) throw wrongType(caller, 'x', x, ONE_VALUE.remedy);
    return [typeof x === 'number' ? x : new Column(caller, 'x').read(x)];
  },
  remedy: 'for many values, use map()',
};

/**
 * With `skipMissing`, the data and the weights may have gaps.
 *
 * @example
 * polynomialRegression([0, 1, 2, 3], [1, 2, NaN, 10], 2, { skipMissing: true }).coefficients; // => [1, 0, 1]
 */
export function polynomialRegression(
  x: Gappy,
  y: Gappy,
  degree: number,
  options: GappyFitOptions | null | undefined,
): RegressionModel<Numeric>;
/**
 * The least-squares polynomial of a degree from 1 to 20. NaN or an infinity in the data gives NaN.
 *
 * The powers of x are exact, so `predict` needs no centring or scaling, even if x holds years or timestamps. But the
 * rounded `coefficients` cancel for such an x: if they are to be stored or evaluated, subtract an origin from x first.
 *
 * @throws `StatisticsError` for unequal lengths, too few distinct x for the degree, or a negative or non-finite weight.
 * @example
 * const { coefficients, predict } = polynomialRegression([2020, 2021, 2022, 2023], [1, 2, 5, 10], 2);
 * coefficients; // => [4080401, -4040, 1]
 * predict(2024); // => 17
 */
export function polynomialRegression(
  x: Iterable<Numeric>,
  y: Iterable<Numeric>,
  degree: number,
  options?: FitOptions | null,
): RegressionModel<Numeric>;
export function polynomialRegression(
  x: unknown,
  y: unknown,
  degree: number,
  options?: GappyFitOptions | null,
): RegressionModel<Numeric> {
  refuseSurplus(CALLER, arguments, 4);
  if (typeof degree !== 'number')
    throw wrongType(
      CALLER,
      'degree',
      degree,
      'argument 3 is the degree, a number from 1 to 20, as in polynomialRegression(x, y, 2, options)',
    );
  const design = polynomialDesign(readWhole(CALLER, 'degree', degree, 1, 20, 'the limit of 20'));
  // The lower powers leave nothing of xᵏ if, and only if, there are no more distinct x than there are of those powers.
  const dependent: Problem['dependent'] = ({ term: power, isProportional }) => {
    const [needed, found] = isProportional ? [degree, power - 1] : [degree + 1, power];
    return new StatisticsError(
      `${CALLER}: a degree of ${degree} needs ${needed} or more distinct values of x${isProportional ? ' other than zero' : ''}, got ${found}; ${power > 1 ? `use a degree of at most ${power - 1}` : 'x is constant'}`,
    );
  };
  const remedy = 'use a lower degree, or more data';
  return modelOf(
    fitExactly({ caller: CALLER, design, names: ['x'], predictors: [x], y, remedy, dependent }, options),
    ONE_VALUE,
  );
}
