// Runs a statistic of sums: on estimates first, and on exact sums if those cannot tell.
import { nameOf } from '../accumulate/plan.js';
import type { Sums } from '../accumulate/raw-sums.js';
import { exactSums } from '../accumulate/summation.js';
import { Ratio } from '../arithmetic/ratio.js';
import { requireCount } from '../errors.js';
import { rootTo, roundTo } from '../number-types/kind.js';
import { isNumberList, type NumberList } from '../read/blocks.js';
import { type Column, columnsOf, kindOf } from '../read/column.js';
import { rootToDouble, toDouble } from '../round/double.js';
import { minCountOf, type Outcome, specialCaseOf, type Statistic } from './statistic.js';

/**
 * The statistic of one input, or of two, by the strategy of Ziv (1991). Lists of numbers are estimated first, and
 * read again exactly only if the estimate's error bound spans a rounding boundary.
 */
export function evaluate<T, Name extends string, Answer>(
  statistic: Statistic<Name, Answer>,
  x: Iterable<T>,
  y?: unknown,
): Outcome<Answer, T> {
  let answer: unknown = NaN;
  if (
    isNumberList(x) &&
    x.length >= minCountOf(statistic) &&
    (statistic.inputs.length === 1 || (isNumberList(y) && y.length === x.length))
  ) {
    if (statistic.shortcut) answer = statistic.shortcut(x, y as NumberList);
    if (Number.isNaN(answer)) answer = fromEstimates(statistic, x, y as NumberList);
  }
  return (Number.isNaN(answer) ? fromInputs(statistic, [x, y]) : answer) as Outcome<Answer, T>;
}

function fromEstimates<Name extends string>(
  statistic: Statistic<Name, unknown>,
  x: NumberList,
  y: NumberList,
): unknown {
  const sums = statistic.estimate?.(statistic.name, x, y);
  const answer = sums ? statistic.formula(sums) : NaN;
  return typeof answer === 'object' && hasNaNField(answer as Record<string, unknown>) ? NaN : answer;
}

function hasNaNField(answer: Record<string, unknown>): boolean {
  for (const key in answer) if (Number.isNaN(answer[key])) return true;
  return false;
}

function fromInputs<Name extends string>(statistic: Statistic<Name, unknown>, inputs: unknown[]): unknown {
  const columns = columnsOf(statistic.name, statistic.inputs);
  const [count, ...sums] = exactSums(statistic.plan, columns, inputs);
  return evaluateSums(statistic, count, sums, [...columns, ...(statistic.others ?? [])]);
}

/** The statistic from its plan's exact sums. Without `columns`, the data was numbers. */
export function evaluateSums<Name extends string, Answer>(
  statistic: Statistic<Name, Answer>,
  count: number,
  sums: readonly Ratio[],
  columns: Column[] = [],
): Outcome<Answer, number> {
  requireCount(statistic.name, count, minCountOf(statistic));
  const zero = new Ratio(0n);
  const named: Record<string, unknown> = {
    caller: statistic.name,
    n: Ratio.of(count),
    originX: zero,
    originY: zero,
    of: Ratio.of,
    nearest: toDouble,
    nearestRoot: rootToDouble,
    round: (value: Ratio) => roundTo(kindOf(...columns), value),
    root: (square: Ratio) => rootTo(kindOf(...columns), square),
  };
  statistic.plan.terms.forEach((term, t) => (named[nameOf(term)] = sums[t]));
  const exact = named as Sums<Ratio, Name>;
  return (specialCaseOf(statistic, exact) ?? statistic.formula(exact)) as Outcome<Answer, number>;
}
