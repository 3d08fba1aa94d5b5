// A column of the Jacobian, by central differences whose step suits the model.
import { norm } from './linear.js';

/** Writes the model's value for each row. */
export type Model = (coefficients: number[], values: Float64Array) => void;

/** A step of this share of a coefficient's scale balances rounding against curvature. It is about the cube root of an ulp. */
export const RELATIVE_STEP = 6e-6;

/** A relative error that is not worth another try. */
const GOOD_ENOUGH = 2e-10;

const MOST_TRIES = 10;

export interface Derivative {
  /** The column over its length; or zeros, if the coefficient has no effect that can be measured. */
  readonly direction: Float64Array;
  readonly length: number;
  readonly step: number;
  /** An estimate of the column's relative error. */
  readonly error: number;
}

/**
 * The derivative by coefficient j, starting from a step that served before. A coefficient's size says little about its scale: an offset
 * may be 1e-17, and a midpoint a timestamp. So the step follows two errors that can be seen. Rounding costs an ulp of the values over
 * their change, and falls as 1 / step. Curvature costs about the square of the second difference over the first, and grows as step².
 */
export function derivativeOf(
  model: Model,
  coefficients: number[],
  values: Float64Array,
  j: number,
  step: number,
): Derivative {
  const noise = Number.EPSILON * norm(values);
  const at = coefficients[j];
  const valuesAt = (moved: number): Float64Array => {
    const result = new Float64Array(values.length);
    model(
      coefficients.map((each, k) => (k === j ? moved : each)),
      result,
    );
    return result;
  };
  let best: Derivative | undefined;
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const [low, high] = [at - step, at + step];
    const direction = valuesAt(high);
    const { change, bend, sides } = difference(direction, values, valuesAt(low));
    const [rounding, curvature] = [noise / change, (bend / change) ** 2];
    const error = rounding + curvature;
    if (error < (best?.error ?? 1) && change < Infinity) {
      for (let i = 0; i < direction.length; i++) direction[i] /= change;
      best = { direction, length: (2 * change) / (sides * (high - low)), step, error };
    } else if (best) break;
    if (error <= GOOD_ENOUGH) break;
    if (!(change < Infinity) || sides < 2) step /= 1e3;
    else if (change < 100 * noise || !change) step *= 1e4;
    else {
      // The two errors are equal at this factor. A straight model has no curvature, and needs only enough of a step.
      const factor = Math.min(Math.cbrt(rounding / curvature), (10 * rounding) / GOOD_ENOUGH);
      if (factor > 0.5 && factor < 2) break;
      step *= Math.max(factor, 1e-3);
    }
  }
  return best ?? { direction: new Float64Array(values.length), length: 0, step: 0, error: Infinity };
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
  const undefinedSides = [above, below].filter((side) => !Number.isFinite(norm(side)));
  for (const side of undefinedSides) side.set(centre);
  let bend = 0;
  for (let i = 0; i < centre.length; i++) {
    const second = above[i] - centre[i] + (below[i] - centre[i]);
    bend += second * second;
    above[i] -= below[i];
  }
  const change = norm(above);
  return {
    change,
    bend: undefinedSides.length ? ONE_SIDED_BEND * change : Math.sqrt(bend),
    sides: 2 - undefinedSides.length,
  };
}
