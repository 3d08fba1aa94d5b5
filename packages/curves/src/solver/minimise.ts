// Nonlinear least squares, by Levenberg and Marquardt's method with scaled columns and a trust region (Moré 1978).
import { type Derivative, derivativeOf, type Model, RELATIVE_STEP } from './derivative.js';
import { dot, norm, type Triangle, triangleOf } from './linear.js';
import { stepWithin } from './trust-region.js';

/** The targets should be of about the size 1, so that their squares stay in range. */
export interface Problem {
  readonly model: Model;
  readonly targets: Float64Array;
  readonly mostSteps: number;
}

/** Some coefficients, and the linear model about them. */
export interface Iterate {
  readonly coefficients: number[];
  readonly values: Float64Array;
  readonly sumOfSquares: number;
  readonly derivatives: Omit<Derivative, 'direction'>[];
  /** For the Jacobian with columns of length 1, and the residuals. */
  readonly triangle: Triangle;
  /** The length of the part of the residuals that the linear model can remove. It is 0 at a minimum. */
  readonly offset: number;
  /** About the length of the rounding errors in the values, those that come from rounding the coefficients included. */
  readonly noise: number;
}

/** Where a search ended. `verdict.ts` says whether that is a minimum. */
export interface Search {
  readonly last: Iterate;
  /** The coefficients and the length of the values: at the start, and after each step. */
  readonly path: { readonly coefficients: number[]; readonly size: number }[];
}

/** The model must be finite at the start. Where it is not at a trial step, the search steps back. */
export function minimise(problem: Problem, start: number[]): Search {
  const valuesAt = (coefficients: number[]): Float64Array => {
    const values = new Float64Array(problem.targets.length);
    problem.model(coefficients, values);
    return values;
  };
  let last = iterateAt(problem, start, valuesAt(start));
  const path = [{ coefficients: start, size: norm(last.values) }];
  // A coefficient is measured by the longest that its column has been, so that one whose effect fades cannot leap away.
  let longest = last.derivatives.map(({ length }) => length);
  // The first step may be as long as the start. A bolder one often leaps over a pole or onto a plateau.
  let radius = norm(start.map((each, j) => each * longest[j])) || Math.sqrt(last.sumOfSquares);
  for (let tries = 0; tries < problem.mostSteps; tries++) {
    const { coefficients, derivatives, sumOfSquares, offset, noise } = last;
    if (offset <= 1e-10 * Math.sqrt(sumOfSquares) + noise) break;
    const scales = derivatives.map(({ length }, j) => (length ? longest[j] / length : 1));
    const { step, gain, isWhole } = stepWithin(last.triangle, scales, radius);
    const stride = norm(step.map((each, j) => each * scales[j]));
    const trial = coefficients.map((each, j) =>
      derivatives[j].length ? each + step[j] / derivatives[j].length : each,
    );
    const values = valuesAt(trial);
    const actual = gainOf(problem.targets, last.values, values);
    const blur = 4 * noise * Math.sqrt(sumOfSquares);
    let next: Iterate | undefined;
    if (gain > blur) {
      if (!(actual > gain / 4)) radius = Math.min(radius, stride) / (actual > -sumOfSquares ? 2 : 10);
      else if (isWhole || actual > 0.75 * gain) radius = 2 * stride;
      if (!(actual > gain / 1e4)) continue;
      next = iterateAt(problem, trial, values, last);
    } else {
      // The sum of squares stops telling at about half of the digits. The offset goes on, so it judges the last steps.
      if (actual > -100 * blur) next = iterateAt(problem, trial, values, last);
      if (!(next && next.offset < 0.95 * offset)) break;
      radius = Math.max(radius, 2 * stride);
    }
    last = next;
    path.push({ coefficients: trial, size: norm(values) });
    longest = last.derivatives.map(({ length }, j) => Math.max(length, longest[j]));
  }
  return { last, path };
}

/** The fall in the sum of squares, as a sum of differences, which does not cancel. */
function gainOf(targets: Float64Array, before: Float64Array, after: Float64Array): number {
  let gain = 0;
  for (let i = 0; i < targets.length; i++)
    gain += (after[i] - before[i]) * (targets[i] - before[i] + (targets[i] - after[i]));
  return gain;
}

function iterateAt(
  { model, targets }: Problem,
  coefficients: number[],
  values: Float64Array,
  before?: Iterate,
): Iterate {
  const columns = coefficients.map((each, j) =>
    derivativeOf(
      model,
      coefficients,
      values,
      j,
      before?.derivatives[j].step || RELATIVE_STEP * (Math.abs(each) || 1),
    ),
  );
  const residuals = targets.slice();
  for (let i = 0; i < residuals.length; i++) residuals[i] -= values[i];
  const sumOfSquares = dot(residuals, residuals);
  const triangle = triangleOf(
    columns.map(({ direction }) => direction),
    residuals,
  );
  const size = columns.reduce((sum, { length }, j) => sum + Math.abs(coefficients[j]) * length, norm(values));
  return {
    coefficients,
    values,
    sumOfSquares,
    derivatives: columns.map(({ length, step, error }) => ({ length, step, error })),
    triangle,
    offset: norm(triangle.projection),
    noise: Number.EPSILON * size,
  };
}
