// The step of Levenberg and Marquardt, in the form of Moré (1978): the best for the linear model within a radius.
import { dot, norm, product, solve, type Triangle, triangleOf } from './linear.js';

export interface Step {
  readonly step: number[];
  /** What the linear model says that it takes off the sum of squares. */
  readonly predictedReduction: number;
  /** λ, which is 0 for the whole Gauss–Newton step. */
  readonly damping: number;
}

/** A step may miss the radius by this share of it. */
const SLACK = 0.1;

/** The least λ that is tried, as a share of one that is surely enough. */
const LEAST_DAMPING = 1e-60;
const MOST_BISECTIONS = 20;

export function scaledLength(z: number[], scales: number[]): number {
  return norm(z.map((each, j) => each * scales[j]));
}

/** The z that minimises |R·z − Qᵀb|, with the length of (scales · z) at most about the radius. */
export function stepWithin(triangle: Triangle, scales: number[], radius: number): Step {
  const { r, projection } = triangle;
  let [step, damping] = [solve(triangle), 0];
  if (!(scaledLength(step, scales) <= (1 + SLACK) * radius)) {
    // The length falls as λ grows, and is at most |gradient| / λ. Bisect the logarithm of λ.
    let high = norm(r.map((column, j) => dot(column, projection) / scales[j])) / radius;
    for (let low = high * LEAST_DAMPING, tries = 0; tries < MOST_BISECTIONS; tries++) {
      damping = Math.sqrt(low) * Math.sqrt(high);
      step = damped(triangle, scales, damping);
      const length = scaledLength(step, scales);
      if (length > (1 + SLACK) * radius) low = damping;
      else if (length < (1 - SLACK) * radius) high = damping;
      else break;
    }
  }
  const fitted = product(r, step);
  return { step, predictedReduction: 2 * dot(fitted, projection) - dot(fitted, fitted), damping };
}

/** Least squares for R with the diagonal √λ · scales below it. */
export function damped({ r, projection }: Triangle, scales: number[], damping: number): number[] {
  const columns = r.map((column, j) =>
    column.concat(scales.map((scale, i) => (i === j ? Math.sqrt(damping) * scale : 0))),
  );
  return solve(triangleOf(columns, projection.concat(scales.map(() => 0))));
}
