// Nonlinear least squares, by Levenberg and Marquardt's method with scaled columns and a trust region (Moré 1978).
import { valuesOf } from './derivative.js';
import { type Iterate, iterateAt, type Problem, roundingOfSquares, type Trial, tryStep } from './iterate.js';
import { dot, norm, product } from './linear.js';
import { wayDownFrom } from './saddle.js';
import { damped, scaledLength, type Step, stepWithin } from './trust-region.js';
import { isMinimum, type Search } from './verdict.js';

/** The search stops once the projected residual is this share of the whole: Bates and Watts's (1981) relative offset. */
const OFFSET_TOLERANCE = 1e-8;

/** Moré's ratios of the actual reduction to the predicted one: to take a step, to keep the radius, and to widen it. */
const ACCEPTABLE_RATIO = 1e-4;
const FAIR_RATIO = 0.25;
const GOOD_RATIO = 0.75;

/** What the radius is divided by after a poor step, and after one that more than doubles the sum of squares or leaves the model's domain. */
const NARROWING = 2;
const SHARP_NARROWING = 10;

/** A step that is too small for the sum of squares to judge must cut the projected residual to this share, and not raise the sum by so many of its roundings. */
const LEAST_PROGRESS = 0.95;
const MOST_ROUNDINGS = 100;

/** A correction for the model's curvature is trusted up to this share of its step. */
const MOST_CORRECTION = 0.5;

/** The model must be finite at the start. Where it is not at a trial step, the search steps back. */
export function minimise(problem: Problem, start: number[]): Search {
  let last = iterateAt(problem, start, valuesOf(problem.model, start, problem.targets.length));
  const path = [{ coefficients: start, size: norm(last.values) }];
  // A coefficient is measured by the longest that its column has been, so that one whose effect fades cannot leap away.
  let longest = last.derivatives.map(({ length }) => length);
  // The first step may be as long as the start. A bolder one often leaps over a pole or onto a plateau.
  let radius = scaledLength(start, longest) || Math.sqrt(last.sumOfSquares);

  /** The next iterate: `last` itself after a step that is refused, and undefined where no step helps. */
  function advance(): Iterate | undefined {
    const { derivatives, sumOfSquares, projectedResidual } = last;
    if (projectedResidual <= OFFSET_TOLERANCE * Math.sqrt(sumOfSquares) && isMinimum(last)) return undefined;
    const scales = derivatives.map(({ length }, j) => (length ? longest[j] / length : 1));
    const proposal = stepWithin(last.triangle, scales, radius);
    const { predictedReduction, damping } = proposal;
    const stepLength = scaledLength(proposal.step, scales);
    let trial = tryStep(problem, last, proposal.step);
    const rounding = roundingOfSquares(last);
    if (!(predictedReduction > rounding)) {
      // The sum of squares stops telling at about half of the digits. The projected residual goes on, so it judges the last steps.
      radius = Math.max(radius, 2 * stepLength);
      const next =
        trial.reduction >= -MOST_ROUNDINGS * rounding &&
        iterateAt(problem, trial.coefficients, trial.values, last);
      return next && next.projectedResidual < LEAST_PROGRESS * projectedResidual ? next : undefined;
    }
    if (!(trial.reduction > GOOD_RATIO * predictedReduction))
      trial = corrected(problem, last, scales, proposal, trial);
    const ratio = trial.reduction / predictedReduction;
    if (!(ratio > FAIR_RATIO))
      radius = Math.min(radius, stepLength) / (trial.reduction > -sumOfSquares ? NARROWING : SHARP_NARROWING);
    else if (!damping || ratio > GOOD_RATIO) radius = 2 * stepLength;
    return ratio > ACCEPTABLE_RATIO ? iterateAt(problem, trial.coefficients, trial.values, last) : last;
  }

  function leaveSaddle(): Iterate | undefined {
    const lower = isMinimum(last) && wayDownFrom(problem, last);
    if (!lower) return undefined;
    radius = Math.sqrt(last.sumOfSquares);
    return iterateAt(problem, lower.coefficients, lower.values, last);
  }

  for (let tries = 0; tries < problem.mostSteps; tries++) {
    const next = advance() ?? leaveSaddle();
    if (!next) break;
    if (next === last) continue;
    last = next;
    path.push({ coefficients: last.coefficients, size: norm(last.values) });
    longest = last.derivatives.map(({ length }, j) => Math.max(length, longest[j]));
  }
  return { last, path };
}

/**
 * The better of a trial and its second-order correction (Fletcher 1982). A straight step leaves a curved valley. The trial shows by how much,
 * and the same linear model leads back to the valley's floor.
 */
function corrected(
  problem: Problem,
  from: Iterate,
  scales: number[],
  { step, damping }: Step,
  trial: Trial,
): Trial {
  const { r } = from.triangle;
  const change = new Float64Array(trial.values.length);
  for (let i = 0; i < change.length; i++) change[i] = trial.values[i] - from.values[i];
  const projection = product(r, step).map((foreseen, j) =>
    r[j][j] ? foreseen - dot(from.orthogonal[j], change) / r[j][j] : 0,
  );
  const correction = damped({ r, projection }, scales, damping);
  if (!(scaledLength(correction, scales) < MOST_CORRECTION * scaledLength(step, scales))) return trial;
  const second = tryStep(
    problem,
    from,
    step.map((each, j) => each + correction[j]),
  );
  return second.reduction > trial.reduction ? second : trial;
}
