import { type Numeric, StatisticsError } from '@stats/exact';
import { Column, isList, readWhole, refuseSurplus, wrongType } from '@stats/exact/core';
import { polynomialDesign } from './design.js';
import { fitExactly, type FitOptions, type Problem } from './fit.js';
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
 * The least-squares polynomial of a degree from 1 to 20. The powers of x are exact, so x needs no centring or scaling,
 * even if it holds years or timestamps. NaN or an infinity in the data gives NaN.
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
): RegressionModel<Numeric> {
  refuseSurplus(CALLER, arguments, 4);
  if (typeof degree !== 'number')
    throw wrongType(
      CALLER,
      'degree',
      degree,
      'pass a number from 1 to 20, as in polynomialRegression(x, y, 2), where x and y are separate lists',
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
