// What all tests share: the one place that applies `alternative`, and the form of a result.
import type { Alternative } from './types.js';

/** The probabilities of a statistic that is at most, and at least, the one seen. */
export interface Tails {
  readonly less: () => number;
  readonly greater: () => number;
  /** The two-sided probability, if it is not to be found as twice the smaller tail. */
  readonly either?: () => number;
}

export function pValueOf(alternative: Alternative, tails: Tails): number {
  if (alternative !== 'two-sided') return tails[alternative]();
  return Math.min(tails.either?.() ?? 2 * Math.min(tails.less(), tails.greater()), 1);
}

/**
 * Makes `result < 0.05` an error, where it would always be false. The hook is not enumerable, so the result still prints,
 * compares and turns into JSON as a plain object does.
 */
export function asTestResult<Result extends object>(result: Result): Result {
  return Object.defineProperty(result, Symbol.toPrimitive, NOT_A_NUMBER);
}

const NOT_A_NUMBER: PropertyDescriptor = {
  value(hint: string): string {
    if (hint === 'string') return '[object Object]';
    throw new TypeError("a test's result is not a number; use its pValue or its statistic");
  },
};
