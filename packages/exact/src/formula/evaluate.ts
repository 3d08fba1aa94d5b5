// Runs a statistic of sums: on estimates first, and on exact sums if those cannot tell.
import { nameOf, type Plan } from '../accumulate/plan.js';
import { exactSums } from '../accumulate/summation.js';
import type { Ball } from '../arithmetic/ball.js';
import { Ratio } from '../arithmetic/ratio.js';
import type { Real } from '../arithmetic/real.js';
import { requireCount } from '../errors.js';
import { rootTo, roundTo } from '../number-types/kind.js';
import { isNumberList, type NumberList } from '../read/blocks.js';
import { type Column, columnsOf, kindOf, type Value } from '../read/column.js';
import { rootToDouble, toDouble } from '../round/double.js';
import type { RunningMoments } from '../running/running-moments.js';
import type { Result, RootResult } from '../types.js';

/** Stands for a result in the data's own number type, until the data is known. */
export interface LikeData<Step extends 'value' | 'root'> {
  readonly likeData: Step;
}

/** What a formula's answer is for data of type `T`. */
export type Outcome<Answer, T> =
  Answer extends LikeData<'value'> ? Result<T> : Answer extends LikeData<'root'> ? RootResult<T> : Answer;

/**
 * Raw sums, as exact `Ratio`s or as `Ball`s. They are named by their factors, so `xy` is Σxy. Their values
 * depend on the origins, so formulas see them only through `Quantities`.
 */
export type Sums<T, Name extends string> = Readonly<Record<Name, T>> & {
  readonly caller: string;
  readonly n: T;
  /** Where x and y are measured from. Exact sums are taken from zero, and estimates from near the mean. */
  readonly originX: T;
  readonly originY: T;
  /** A constant. Estimates take only numbers. */
  readonly of: (value: Value) => T;
  /** Round a value, or its signed square root, to a `number`. A `Ball` that cannot tell gives NaN. */
  readonly nearest: (value: T) => number;
  readonly nearestRoot: (value: T) => number;
  /** The same, to the data's own type. */
  readonly round: (value: T) => LikeData<'value'>;
  readonly root: (value: T) => LikeData<'root'>;
};

/** What `defineStatistic` makes. Released families also write these by hand, so the fields are frozen. */
export interface Statistic<Name extends string, Answer> {
  readonly name: string;
  readonly inputs: readonly string[];
  /** The definition's `minCount`. */
  readonly least: number;
  readonly plan: Plan;
  readonly others?: readonly Column[];
  readonly shortcut?: (x: NumberList, y: NumberList) => number;
  readonly running?: (moments: RunningMoments) => number;
  readonly estimate?: (caller: string, x: NumberList, y: NumberList) => Sums<Ball, Name> | undefined;
  /** The definition's `specialCase`. */
  readonly screen?: (sums: Sums<Ratio, Name>) => Answer | undefined;
  readonly formula: <T extends Real<T>>(sums: Sums<T, Name>) => Answer;
}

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
    x.length >= statistic.least &&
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
  return typeof answer === 'object' && Object.values(answer!).includes(NaN) ? NaN : answer;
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
  requireCount(statistic.name, count, statistic.least);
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
  return (statistic.screen?.(exact) ?? statistic.formula(exact)) as Outcome<Answer, number>;
}
