// Whether a search has ended at a minimum that the data determine.
import type { Iterate } from './iterate.js';
import { solve } from './linear.js';

/** Where a search ended, and how it got there. */
export interface Search {
  readonly last: Iterate;
  /** The coefficients and the length of the values: at the start, and after each step. */
  readonly path: { readonly coefficients: number[]; readonly size: number }[];
}

/** The other columns must leave at least this share of each, and so many times the columns' errors. Otherwise those errors decide where it ends. */
const LEAST_OWN_SHARE = 1e-12;
const LEAST_ERRORS = 30;

/** A column with a greater error lies on a plateau, or at a kink. */
const MOST_ERROR = 1e-4;

/** The standard deviation of the residuals. It is NaN without a degree of freedom. */
export function residualStdevAt({ values, coefficients, sumOfSquares }: Iterate): number {
  return Math.sqrt(sumOfSquares / (values.length - coefficients.length || NaN));
}

export function standardErrorsAt(last: Iterate): number[] {
  return last.inflations.map((each, j) => (residualStdevAt(last) * each) / last.derivatives[j].length);
}

const firstUnmeasured = ({ derivatives }: Iterate): number =>
  derivatives.findIndex(({ error }) => !(error < MOST_ERROR));

function isDetermined({ derivatives, inflations }: Iterate): boolean {
  const leastShare = Math.max(LEAST_OWN_SHARE, ...derivatives.map(({ error }) => LEAST_ERRORS * error));
  return inflations.every((each) => each * leastShare < 1);
}

/** As far as first derivatives can tell. */
export function isMinimum(last: Iterate): boolean {
  return firstUnmeasured(last) < 0 && isDetermined(last) && hasConverged(last);
}

/** Why the search has failed, or undefined if it has not. `names` are what an error calls the coefficients. */
export function faultOf({ last, path }: Search, names: string[]): string | undefined {
  if (isMinimum(last)) return undefined;
  const runaway = names.find((_, j) => isRunningOff(path, j));
  if (runaway) return `the search runs off to infinity: the fit goes on improving as ${runaway} grows`;
  const unmeasured = firstUnmeasured(last);
  if (unmeasured >= 0)
    return `the coefficients cannot be told apart where the search ends, as ${names[unmeasured]} has no smooth effect there`;
  if (!isDetermined(last))
    return 'the coefficients cannot be told apart where the search ends, as a change in one can be undone by the others';
  return 'the search does not converge';
}

/** The limits on a coefficient's remaining step: as a share of itself, of its standard error, in roundings, and for the model to be straight. */
const RELATIVE_TOLERANCE = 1e-7;
const SHARE_OF_ERROR = 1e-5;
const MOST_ROUNDINGS = 10;
const STRAIGHT_SHARE = 1e-3;

/**
 * The Gauss–Newton step estimates how far each coefficient is from the minimum, and must not reach its seventh digit. A coefficient that is near
 * zero, or barely determined, has no seven digits. Its step may instead be negligible beside its standard error or the rounding. But the estimate
 * holds only where the model is nearly straight, so that step must still be short.
 */
function hasConverged(last: Iterate): boolean {
  const errors = standardErrorsAt(last);
  return solve(last.triangle).every((scaled, j) => {
    const { length, step } = last.derivatives[j];
    const [remaining, size] = [Math.abs(scaled) / length, Math.abs(last.coefficients[j])];
    const isNegligible =
      remaining <= SHARE_OF_ERROR * errors[j] ||
      Math.abs(scaled) <= MOST_ROUNDINGS * last.noise * last.inflations[j];
    return (
      remaining <= RELATIVE_TOLERANCE * size ||
      (isNegligible && remaining <= Math.max(STRAIGHT_SHARE * size, step))
    );
  });
}

/** The model's values have all but settled while their length stays within this share of the last. */
const SETTLED = 0.05;
const LEAST_RISES = 6;

/** Whether a coefficient has gone on growing, to twice its size at least, since the model's values all but settled. */
function isRunningOff(path: Search['path'], j: number): boolean {
  let first = path.length - 1;
  while (first > 0 && Math.abs(path[first - 1].size / path.at(-1)!.size - 1) < SETTLED) first--;
  const sizes = path.slice(first).map(({ coefficients }) => Math.abs(coefficients[j]));
  return sizes.filter((size, i) => size > sizes[i - 1]).length >= LEAST_RISES && sizes.at(-1)! > 2 * sizes[0];
}
