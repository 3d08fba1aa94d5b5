// The step of Levenberg and Marquardt, in the form of Moré (1978): the best for the linear model within a radius.
import { dot, norm, solve, type Triangle, triangleOf } from './linear.js';

export interface Step {
  readonly step: number[];
  /** What the linear model says that it takes off the sum of squares. */
  readonly gain: number;
  /** Whether it is the whole Gauss–Newton step. */
  readonly isWhole: boolean;
}

/** The z that minimises |R·z − Qᵀb|, with the length of (scales · z) at most about the radius. */
export function stepWithin(triangle: Triangle, scales: number[], radius: number): Step {
  const { r, projection } = triangle;
  const lengthOf = (z: number[]): number => norm(z.map((each, j) => each * scales[j]));
  let step = solve(triangle);
  const isWhole = lengthOf(step) <= 1.1 * radius;
  if (!isWhole) {
    // The length falls as the damping λ grows, and is at most |gradient| / λ. Bisect the logarithm of λ.
    let high = norm(r.map((column, j) => dot(column, projection) / scales[j])) / radius;
    for (let low = high * 1e-60, tries = 0; tries < 20; tries++) {
      const damping = Math.sqrt(low) * Math.sqrt(high);
      step = damped(triangle, scales, damping);
      const length = lengthOf(step);
      if (length > 1.1 * radius) low = damping;
      else if (length < 0.9 * radius) high = damping;
      else break;
    }
  }
  const fitted = r.map((_, i) => r.reduce((sum, column, j) => sum + column[i] * step[j], 0));
  return { step, gain: 2 * dot(fitted, projection) - dot(fitted, fitted), isWhole };
}

/** Least squares for R with the diagonal √λ · scales below it. */
function damped({ r, projection }: Triangle, scales: number[], damping: number): number[] {
  const columns = r.map((column, j) =>
    column.concat(scales.map((scale, i) => (i === j ? Math.sqrt(damping) * scale : 0))),
  );
  return solve(triangleOf(columns, projection.concat(scales.map(() => 0))));
}
