// The sums that a formula starts from.
import { nameOf, type SumPlan } from '../accumulate/plan.js';
import { Ratio } from '../arithmetic/ratio.js';
import { isNumberList } from '../read/blocks.js';
import type { Value } from '../read/column.js';
import { rootToDouble, toDouble } from '../round/double.js';

/** Stands for a result in the data's own number type, until the data is known. */
export interface LikeData<Step extends 'value' | 'root'> {
  readonly likeData: Step;
}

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

/** Whether an estimate may be tried on the first input or, if there are two, on both. */
export function areNumberLists(inputs: number, x: unknown, y: unknown): boolean {
  return isNumberList(x) && (inputs === 1 || (isNumberList(y) && y.length === x.length));
}

/** A plan's exact sums under their names. By default, the data's own type is `number`. */
export function namedSums<Name extends string>(
  caller: string,
  plan: SumPlan,
  count: number,
  sums: readonly Ratio[],
  round: (value: Ratio) => unknown = toDouble,
  root: (square: Ratio) => unknown = rootToDouble,
): Sums<Ratio, Name> {
  const zero = new Ratio(0n);
  const named: Record<string, unknown> = {
    caller,
    n: Ratio.of(count),
    originX: zero,
    originY: zero,
    of: Ratio.of,
    nearest: toDouble,
    nearestRoot: rootToDouble,
    round,
    root,
  };
  plan.terms.forEach((term, t) => (named[nameOf(term)] = sums[t]));
  return named as Sums<Ratio, Name>;
}
