// Some coefficients, and the linear model about them.
import {
  type Derivative,
  derivativeOf,
  measuredNoise,
  type Model,
  RELATIVE_STEP,
  USUAL_TOLERANCE,
  valuesOf,
} from './derivative.js';
import { dot, inflationsOf, norm, type Triangle, triangleOf } from './linear.js';

/** The targets should be of about the size 1, so that their squares stay in range. */
export interface Problem {
  readonly model: Model;
  readonly targets: Float64Array;
  readonly mostSteps: number;
}

export interface Iterate {
  readonly coefficients: number[];
  readonly values: Float64Array;
  readonly sumOfSquares: number;
  readonly derivatives: Omit<Derivative, 'direction'>[];
  /** For the Jacobian with columns of length 1, and the residuals. A step is in the units of those columns. */
  readonly triangle: Triangle;
  /** The orthogonal columns that go with the triangle. */
  readonly orthogonal: Float64Array[];
  readonly inflations: number[];
  /** The length of the residuals' projection on the Jacobian, which is the part that the linear model can remove. It is 0 at a minimum. */
  readonly projectedResidual: number;
  /** About the length of the rounding errors in the values, those that come from rounding the coefficients included. */
  readonly noise: number;
}

/** Beyond this ratio, of the model's terms to its values or of a column to what the others leave of it, differences need more care. */
const ILL_CONDITIONED = 1e4;

/** Then a column's error should be under this share of what the others leave of it. */
const TOLERANCE_OF_OWN_SHARE = 1e-7;
const LEAST_TOLERANCE = 4 * Number.EPSILON;

function isIllConditioned({ noise, values, inflations }: Iterate): boolean {
  return Math.max(noise / (Number.EPSILON * norm(values)), ...inflations) > ILL_CONDITIONED;
}

/** `before` is a nearby iterate, whose differences show how to take these. */
export function iterateAt(
  problem: Problem,
  coefficients: number[],
  values: Float64Array,
  before?: Iterate,
): Iterate {
  const { model, targets } = problem;
  const size = norm(values);
  const isCareful = before && isIllConditioned(before);
  const noise = Math.max(Number.EPSILON * size, isCareful ? measuredNoise(model, coefficients, values) : 0);
  const columns = coefficients.map((each, j) => {
    const step = before?.derivatives[j].step || RELATIVE_STEP * (Math.abs(each) || 1);
    const wanted = isCareful ? TOLERANCE_OF_OWN_SHARE / before.inflations[j] : USUAL_TOLERANCE;
    const tolerance = Math.min(Math.max(wanted, LEAST_TOLERANCE), USUAL_TOLERANCE);
    return derivativeOf({ model, coefficients, values, noise }, j, step, tolerance);
  });
  const residuals = new Float64Array(targets.length);
  for (let i = 0; i < residuals.length; i++) residuals[i] = targets[i] - values[i];
  const sumOfSquares = dot(residuals, residuals);
  const orthogonal = columns.map(({ direction }) => direction);
  const triangle = triangleOf(orthogonal, residuals);
  const iterate = {
    coefficients,
    values,
    sumOfSquares,
    derivatives: columns.map(({ length, step, error }) => ({ length, step, error })),
    triangle,
    orthogonal,
    inflations: inflationsOf(triangle.r),
    projectedResidual: norm(triangle.projection),
    noise:
      Number.EPSILON * columns.reduce((sum, { length }, j) => sum + Math.abs(coefficients[j]) * length, size),
  };
  return !isCareful && isIllConditioned(iterate)
    ? iterateAt(problem, coefficients, values, iterate)
    : iterate;
}

/** Where a step leads. */
export interface Trial {
  readonly coefficients: number[];
  readonly values: Float64Array;
  /** The fall in the sum of squares. It is NaN where the model is not defined. */
  readonly reduction: number;
}

export function tryStep({ model, targets }: Problem, from: Iterate, step: number[]): Trial {
  const coefficients = from.coefficients.map((each, j) => {
    const { length } = from.derivatives[j];
    return length ? each + step[j] / length : each;
  });
  const [before, values] = [from.values, valuesOf(model, coefficients, targets.length)];
  // As a sum of differences, it does not cancel.
  let reduction = 0;
  for (let i = 0; i < targets.length; i++)
    reduction += (values[i] - before[i]) * (targets[i] - before[i] + (targets[i] - values[i]));
  return { coefficients, values, reduction };
}

/** A change in the sum of squares that the noise of the values could make. */
export function roundingOfSquares({ noise, sumOfSquares }: Iterate): number {
  return 4 * noise * Math.sqrt(sumOfSquares);
}
