// A start such as [1, 1] is mostly wrong in its scale. So a search that fails is tried again from rescalings of it.
import { valuesOf } from '../solver/derivative.js';
import type { Problem } from '../solver/iterate.js';
import { norm } from '../solver/linear.js';
import { minimise } from '../solver/minimise.js';
import { isMinimum, type Search } from '../solver/verdict.js';

const FACTORS = [10, 100, 1000, 0.1];

/** With more coefficients, they are only rescaled all at once. */
const MOST_TO_RESCALE_SINGLY = 8;

const MOST_STEPS = 60;

/** Long data is searched on about so many of its rows, and so many more for each coefficient. Only the best of those searches goes on with all. */
const SAMPLED_ROWS = 200;
const SAMPLED_ROWS_EACH = 10;

/** The best minimum from the rescalings, and from where the first search ended, if they find any. `problemOf` gives the problem of some rows. */
export function restart(
  whole: Problem,
  start: number[],
  end: number[],
  problemOf: (rows: number[]) => Problem,
): Search | undefined {
  const { length } = whole.targets;
  const count = SAMPLED_ROWS + SAMPLED_ROWS_EACH * start.length;
  // One row from each stretch, at a place that moves by the golden ratio, so as to miss any period.
  const rowAt = (_: unknown, i: number): number => Math.floor(((i + ((i * 0.618034) % 1)) * length) / count);
  const problem = length > 2 * count ? problemOf(Array.from({ length: count }, rowAt)) : whole;
  const best = bestOf(problem, [end, ...FACTORS.flatMap((factor) => rescalings(start, factor))]);
  return best && problem !== whole ? bestOf(whole, [best.last.coefficients]) : best;
}

function rescalings(start: number[], factor: number): number[][] {
  const singly = start.length > 1 && start.length <= MOST_TO_RESCALE_SINGLY ? [...start.keys()] : [];
  return [
    start.map((each) => each * factor),
    ...singly.filter((j) => start[j]).map((j) => start.map((each, k) => (k === j ? each * factor : each))),
  ];
}

function bestOf(problem: Problem, starts: number[][]): Search | undefined {
  let best: Search | undefined;
  for (const start of starts) {
    if (!Number.isFinite(norm(valuesOf(problem.model, start, problem.targets.length)))) continue;
    const search = minimise({ ...problem, mostSteps: MOST_STEPS }, start);
    if (isMinimum(search.last) && !(best && best.last.sumOfSquares <= search.last.sumOfSquares))
      best = search;
  }
  return best;
}
