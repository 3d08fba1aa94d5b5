// A column of the Jacobian, by central differences whose step suits the model.
import { norm } from './linear.js';

/** Writes the model's value for each row. */
export type Model = (coefficients: number[], values: Float64Array) => void;

/**
 * A step of this share of a coefficient's scale balances rounding against curvature. It is the cube root of an ulp, and is no round number,
 * so that a step from a round timestamp is no multiple of a round period.
 */
export const RELATIVE_STEP = 6.0554544523933395e-6;

/** A relative error of a column that is seldom worth another try. */
export const USUAL_TOLERANCE = 2e-10;

const MOST_TRIES = 12;

/** The factors for a step that has shown nothing, and the most for one that is too long. They are not round either. */
const GROWTH = 1e4 * Math.SQRT1_2;
const SHRINKAGE = 1e-3 * Math.SQRT2;

/** A difference must be so many times the noise to show anything. */
const LEAST_SIGNAL = 100;

/** With a greater error, a difference may have jumped over the feature that the coefficient moves. */
const MOST_TRUSTED_ERROR = 1e-2;

export interface Derivative {
  /** The column over its length; or zeros, if the coefficient has no effect that can be measured. */
  readonly direction: Float64Array;
  readonly length: number;
  readonly step: number;
  /** An estimate of the column's relative error. */
  readonly error: number;
}

/** Where the model is differentiated. */
export interface Point {
  readonly model: Model;
  readonly coefficients: number[];
  readonly values: Float64Array;
  /** The length of the rounding errors in the values. */
  readonly noise: number;
}

export function valuesOf(model: Model, coefficients: number[], rows: number): Float64Array {
  const values = new Float64Array(rows);
  model(coefficients, values);
  return values;
}

/**
 * The derivative by coefficient j, starting from a step that served before. A coefficient's size says little about its scale: an offset
 * may be 1e-17, and a midpoint a timestamp. So the step follows two errors that can be seen. Rounding costs the noise over
 * the change, and falls as 1 / step. Curvature costs about the square of the second difference over the first, and grows as step².
 */
export function derivativeOf(
  { model, coefficients, values, noise }: Point,
  j: number,
  step: number,
  tolerance = USUAL_TOLERANCE,
): Derivative {
  const at = coefficients[j];
  const valuesAt = (moved: number): Float64Array =>
    valuesOf(
      model,
      coefficients.map((each, k) => (k === j ? moved : each)),
      values.length,
    );
  let best: Derivative | undefined;
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    // The step is rounded to the coefficient's grid, so that both sides are equally far.
    step = Math.abs(at) + Math.max(step, Number.EPSILON * Math.abs(at)) - Math.abs(at);
    const direction = valuesAt(at + step);
    const { change, bend, sides } = difference(direction, values, valuesAt(at - step));
    // A shorter step that changes more shows that the longer one had come round a period.
    if (best && step < best.step && change > 2 * best.step * best.length) best = undefined;
    const [rounding, curvature] = [noise / change + Number.EPSILON, (bend / change) ** 2];
    const error = rounding + curvature;
    if (error < (best?.error ?? 1) && change < Infinity) {
      for (let i = 0, inverse = 1 / change; i < direction.length; i++) direction[i] *= inverse;
      best = { direction, length: change / (sides * step), step, error };
    } else if (best && best.error < MOST_TRUSTED_ERROR) break;
    if (error <= tolerance) break;
    if (!(change < Infinity) || sides < 2 || bend > Math.max(change, LEAST_SIGNAL * noise)) step *= SHRINKAGE;
    else if (change <= LEAST_SIGNAL * noise) step *= GROWTH;
    else {
      // The two errors are equal at this factor. A straight model has no curvature, and needs only enough of a step.
      const factor = Math.min(Math.cbrt(rounding / curvature), (10 * rounding) / tolerance);
      if (factor > 0.5 && factor < 2) break;
      step *= Math.max(factor, SHRINKAGE);
    }
  }
  return best ?? { direction: new Float64Array(values.length), length: 0, step: 0, error: Infinity };
}

/**
 * The noise of a model whose terms may cancel, as those of a + b · x do for a timestamp. Over a few ulps of the coefficients it is straight,
 * so its second difference is all rounding (Moré and Wild 2011).
 */
export function measuredNoise(model: Model, coefficients: number[], values: Float64Array): number {
  const steps = coefficients.map((each, j) => each * (1 + (2 + (j % 2)) * Number.EPSILON) - each);
  const [above, below] = [1, -1].map((side) =>
    valuesOf(
      model,
      coefficients.map((each, j) => each + side * steps[j]),
      values.length,
    ),
  );
  const { bend, sides } = difference(above, values, below);
  return sides === 2 ? bend : 0;
}

/** A one-sided difference shows no curvature. This stands for it, so that a central one is preferred. */
const ONE_SIDED_BEND = 0.1;

/**
 * Replaces `above` by the difference, and gives its length and that of the second difference. Where the model is not defined on one side,
 * as at the edge of its domain, the centre stands in for that side.
 */
function difference(
  above: Float64Array,
  centre: Float64Array,
  below: Float64Array,
): Record<'change' | 'bend' | 'sides', number> {
  let squares = 0;
  let secondSquares = 0;
  for (let i = 0; i < centre.length; i++) {
    const first = above[i] - below[i];
    const second = above[i] - centre[i] + (below[i] - centre[i]);
    squares += first * first;
    secondSquares += second * second;
  }
  const [upper, lower] =
    squares + secondSquares < Infinity
      ? [above, below]
      : [above, below].map((side) => (Number.isFinite(norm(side)) ? side : centre));
  const sides = +(upper === above) + +(lower === below);
  for (let i = 0; i < centre.length; i++) above[i] = upper[i] - lower[i];
  if (sides === 2) return { change: Math.sqrt(squares), bend: Math.sqrt(secondSquares), sides };
  const change = norm(above);
  return { change, bend: ONE_SIDED_BEND * change, sides };
}
