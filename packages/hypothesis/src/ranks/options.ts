import { StatisticsError } from '@stats/exact';
import { readFlag } from '@stats/exact/core';
import type { TestOptions, TestResult } from '../test.js';

/**
 * Options of the rank tests.
 *
 * @example
 * mannWhitneyTest([1, 2, 3], [4, 5, 6], { exact: false }).pValue; // ≈ 0.080856
 */
export interface RankTestOptions extends TestOptions {
  /**
   * Whether the p-value is to be exact, ties included. By default it is wherever that is quick. Each test gives those sizes,
   * and the limit beyond which true is refused.
   */
  exact?: boolean | null | undefined;
}

/**
 * The result of a rank test.
 *
 * @example
 * const result: RankTestResult = mannWhitneyTest([1, 2, 3], [4, 5, 6]);
 * result; // => { statistic: 0, pValue: 0.1, exact: true }
 */
export interface RankTestResult extends TestResult {
  /** Whether the p-value is exact, and not an approximation. */
  exact: boolean;
}

/** The option `exact`, or undefined if the choice is ours. */
export function readExact(caller: string, { exact }: RankTestOptions): boolean | undefined {
  return exact == null ? undefined : readFlag(caller, 'exact', exact);
}

/** How much there is to count for an exact p-value. */
export interface Work {
  /** Whether it is done unasked. */
  readonly isQuick: boolean;
  /** What the limit is about, as in "the number of pairs". */
  readonly measure: string;
  readonly size: number;
  readonly limit: number;
}

export function isExact(caller: string, asked: boolean | undefined, work: Work): boolean {
  const { isQuick, measure, size, limit } = work;
  if (asked && !isQuick && size > limit)
    throw new StatisticsError(
      `${caller}: ${measure} is ${size}, and the limit for an exact p-value is ${limit}; leave out exact, or use permutationTest`,
    );
  return asked ?? isQuick;
}
