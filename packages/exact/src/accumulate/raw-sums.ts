import type { Value } from '../read/column.js';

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
