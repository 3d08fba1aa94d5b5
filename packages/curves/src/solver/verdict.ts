// Whether a search has ended at a minimum that the data determine.
import { inverseLengths, solve } from './linear.js';
import type { Iterate, Search } from './minimise.js';

/** If the others leave less than this of a coefficient's column, the errors of the differences decide where it ends. */
const LEAST_OWN_SHARE = 1e-8;

/** A column with a greater error lies on a plateau, or at a kink. */
const MOST_ERROR = 1e-4;

/** The standard error of each coefficient. They are NaN without a degree of freedom. */
export function standardErrorsAt({ triangle, derivatives, values, sumOfSquares }: Iterate): number[] {
  const df = values.length - derivatives.length;
  const stdev = df ? Math.sqrt(sumOfSquares / df) : NaN;
  return inverseLengths(triangle.r).map((each, j) => (stdev * each) / derivatives[j].length);
}

/** Why the search has failed, or undefined if it has not. `names` are what an error calls the coefficients. */
export function faultOf({ last, path }: Search, names: string[]): string | undefined {
  const { derivatives, triangle } = last;
  const inflations = inverseLengths(triangle.r);
  const unmeasured = derivatives.findIndex(({ error }) => !(error < MOST_ERROR));
  const leastShare = Math.max(LEAST_OWN_SHARE, 30 * Math.max(...derivatives.map(({ error }) => error)));
  const isDetermined = inflations.every((each) => each * leastShare < 1);
  if (isDetermined && unmeasured < 0 && hasConverged(last, inflations)) return undefined;
  const runaway = names.find((_, j) => isRunningOff(path, j));
  if (runaway) return `the search runs off to infinity: the fit goes on improving as ${runaway} grows`;
  if (unmeasured >= 0)
    return `the coefficients cannot be told apart where the search ends, as ${names[unmeasured]} has no smooth effect there`;
  if (!isDetermined)
    return 'the coefficients cannot be told apart where the search ends, as a change in one can be undone by the others';
  return 'the search does not converge';
}

/**
 * The Gauss–Newton step is what is left of the way. It must be beyond a coefficient's seventh digit. For one that is near zero, or barely
 * determined, it may instead be far below the standard error or within rounding, but not so long that the model bends along it.
 */
function hasConverged(last: Iterate, inflations: number[]): boolean {
  const errors = standardErrorsAt(last);
  return solve(last.triangle).every((scaled, j) => {
    const { length, step } = last.derivatives[j];
    const [left, size] = [Math.abs(scaled) / length, Math.abs(last.coefficients[j])];
    const isNegligible = left <= 1e-5 * errors[j] || Math.abs(scaled) <= 10 * last.noise * inflations[j];
    return left <= 1e-7 * size || (isNegligible && left <= Math.max(1e-3 * size, step));
  });
}

/** Whether a coefficient has gone on growing, to twice its size at least, since the model's values all but settled. */
function isRunningOff(path: Search['path'], j: number): boolean {
  let first = path.length - 1;
  while (first > 0 && Math.abs(path[first - 1].size / path.at(-1)!.size - 1) < 0.05) first--;
  const sizes = path.slice(first).map(({ coefficients }) => Math.abs(coefficients[j]));
  return sizes.filter((size, i) => size > sizes[i - 1]).length > 5 && sizes.at(-1)! > 2 * sizes[0];
}
