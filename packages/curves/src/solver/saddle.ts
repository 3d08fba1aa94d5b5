// The linear model cannot tell a minimum from a saddle. The Hessian can: half of it is JᵀJ − Σ rᵢ ∇²fᵢ.
import { type Iterate, type Problem, roundingOfSquares, type Trial, tryStep } from './iterate.js';
import { dot, inverseOf, norm } from './linear.js';

/** A probe moves the values by this share of the residuals' length, or by more if rounding would hide its effect. */
const PROBE = 1e-3;
const LEAST_SIGNAL = 1000;

/** The multiples of a probe at which a way down is tried. */
const REACHES = [1, -1, 10, -10, 100, -100];

/** A lower point near a stationary one, if that is a saddle. */
export function wayDownFrom(problem: Problem, at: Iterate): Trial | undefined {
  const residualLength = Math.sqrt(at.sumOfSquares);
  const probe = Math.max(PROBE * residualLength, Math.sqrt(LEAST_SIGNAL * roundingOfSquares(at)));
  // A fit that is exact but for rounding cannot be bettered.
  if (!(probe < residualLength)) return undefined;
  // Along the columns of R⁻¹, JᵀJ is the identity.
  const axes = inverseOf(at.triangle.r);
  const along = (z: number[], reach: number): Trial =>
    tryStep(
      problem,
      at,
      z.map(
        (_, j) =>
          reach *
          probe *
          dot(
            z,
            axes.map((axis) => axis[j]),
          ),
      ),
    );

  /** zᵀ(Σ rᵢ ∇²fᵢ)z, from what the linear model leaves of the values' change. */
  function bendAlong(z: number[]): number {
    const { values } = along(z, 1);
    let sum = 0;
    for (let i = 0; i < values.length; i++)
      sum += (problem.targets[i] - at.values[i]) * (values[i] - at.values[i]);
    return (2 * (sum - probe * dot(z, at.triangle.projection))) / (probe * probe);
  }
  const units = axes.map((_, j) => axes.map((_, k) => +(j === k)));
  const bends = units.map(bendAlong);
  const hessian = units.map((unit, j) => unit.map((one) => one * (1 - bends[j])));
  for (let j = 0; j < axes.length; j++)
    for (let k = 0; k < j; k++)
      hessian[j][k] = hessian[k][j] =
        (bends[j] + bends[k] - bendAlong(units[j].map((one, i) => one + units[k][i]))) / 2;

  const down = negativeCurvatureOf(hessian, units);
  if (!down) return undefined;
  // The differences are rough, so only a true fall counts.
  const trials = REACHES.map((reach) => along(down, reach / norm(down)));
  return trials
    .filter(({ reduction }) => reduction > roundingOfSquares(at))
    .sort((a, b) => b.reduction - a.reduction)[0];
}

/** A z with zᵀHz ≤ 0, if there is one. It makes the directions conjugate, which is Cholesky's factorisation. */
function negativeCurvatureOf(hessian: number[][], directions: number[][]): number[] | undefined {
  for (let left = directions; left.length;) {
    const [z, ...others] = left;
    const image = hessian.map((row) => dot(row, z));
    const curvature = dot(z, image);
    if (curvature <= 0) return z;
    left = others.map((other) => {
      const factor = dot(other, image) / curvature;
      return other.map((each, i) => each - factor * z[i]);
    });
  }
  return undefined;
}
