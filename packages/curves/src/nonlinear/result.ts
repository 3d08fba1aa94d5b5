// What a user gets of a nonlinear fit. Nothing here sees the data, so the result cannot keep it alive.
import { Ratio } from '@stats/exact/arithmetic';
import { intervalMethods, withMethods, withPredict } from '@stats/exact/inference';
import { StudentT } from '@stats/student-t';
import type { NonlinearFit } from '../nonlinear.js';
import { derivativeOf } from '../solver/derivative.js';
import { dot, norm } from '../solver/linear.js';
import { flawError, flawIn } from './items.js';
import { modelOfRows, type UserModel, valueOf } from './user-model.js';

type Numbers = Pick<
  NonlinearFit,
  'coefficients' | 'standardErrors' | 'rSquared' | 'residualStdev' | 'degreesOfFreedom'
>;

/**
 * The covariance is FFᵀ, for the matrix F whose columns are `factors`. A variance is then a sum of squares, which keeps its digits where the
 * coefficients are all but dependent. `steps` are those of the last differences.
 */
export function fitOf(
  model: UserModel,
  numbers: Numbers,
  factors: number[][],
  steps: number[],
): NonlinearFit<unknown> {
  const coefficients = [...numbers.coefficients];
  const rows = coefficients.map((_, j) => factors.map((factor) => factor[j]));
  const covariance = rows.map((row) => rows.map((other) => dot(row, other)));
  const square = (x: number): Ratio => Ratio.of(x).times(Ratio.of(x));
  let studentT: StudentT | undefined;

  function valueAt(caller: string, x: unknown): number {
    const flaw = flawIn(x, (item) => model(item, [...coefficients]));
    if (flaw) throw flawError(caller, 'x', flaw, 'pass an item like those of the data');
    return valueOf(model, x, [...coefficients]);
  }

  function meanAt(caller: string, x: unknown): [Ratio, Ratio] {
    const mean = valueAt(caller, x);
    // In this unit the squares of the differences stay in range.
    const unit = Math.max(Math.abs(mean), numbers.residualStdev) || 1;
    const values = Float64Array.of(mean * (1 / unit));
    const point = {
      model: modelOfRows(model, [x], Float64Array.of(1 / unit)),
      coefficients,
      values,
      noise: Number.EPSILON,
    };
    const gradient = steps.map((step, j) => {
      const { direction, length } = derivativeOf(point, j, step);
      return direction[0] * length;
    });
    return [Ratio.of(mean), square(unit * norm(factors.map((factor) => dot(factor, gradient))))];
  }

  const { standardErrors, rSquared, residualStdev, degreesOfFreedom } = numbers;
  const fit = {
    coefficients: numbers.coefficients,
    standardErrors,
    covariance,
    rSquared,
    residualStdev,
    degreesOfFreedom,
  };
  return withMethods(
    withPredict(fit, (x: unknown) => valueAt('predict', x)),
    intervalMethods({
      coefficients: coefficients.map(Ratio.of),
      variances: standardErrors.map(square),
      residualVariance: square(residualStdev),
      distribution: () => (studentT ??= new StudentT(degreesOfFreedom)),
      meanAt,
    }),
  );
}
