// The one rule by which a test chooses between an approximate p-value and an exact one.
import { StatisticsError } from '@stats/exact';
import { readFlag } from '@stats/exact/read';
import type { TestOptions, TestResult } from './test.js';

/**
 * Options of a test whose p-value may be exact or approximate.
 *
 * @example
 * mannWhitneyTest([1, 2, 3], [4, 5, 6], { exact: false }).pValue; // ≈ 0.080856
 */
export interface ExactOption {
  /**
   * Whether the p-value is to be exact. By default it is approximate only where that is safe, and a call that can be neither is refused.
   * False always approximates, as a calculator does. Each test gives its condition, and the limit beyond which true is refused.
   */
  exact?: boolean | null | undefined;
}

/**
 * Options of the rank tests, and of the z tests of rates.
 *
 * @example
 * const options: RankTestOptions = { alternative: 'less', exact: true };
 */
export interface RankTestOptions extends TestOptions, ExactOption {}

/**
 * The result of a rank test, or of a z test of rates.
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
export function readExact(caller: string, { exact }: ExactOption): boolean | undefined {
  return exact == null ? undefined : readFlag(caller, 'exact', exact);
}

/** What a test knows of its data. */
export interface Conditions {
  /** Whether counting is so quick that it is always done. */
  readonly isQuick?: boolean;
  /** Why the approximation is unsafe here, if it is. */
  readonly risk?: string | false;
  /** Why an exact p-value cannot be had, if it cannot. */
  readonly obstacle: string | false;
  /** A test that serves then. */
  readonly remedy: string;
}

/** Approximate where that is safe. Otherwise count, if that can be done. Otherwise refuse. */
export function isExact(caller: string, asked: boolean | undefined, conditions: Conditions): boolean {
  const { isQuick, risk, obstacle, remedy } = conditions;
  if (!(asked ?? (isQuick || risk))) return false;
  if (isQuick || !obstacle) return true;
  throw new StatisticsError(
    risk
      ? `${caller}: an approximate p-value is unsafe, as ${risk}, and ${obstacle}; ${remedy}`
      : `${caller}: ${obstacle}; leave out exact, or ${remedy}`,
  );
}

/** The obstacle of a size beyond its limit. `measure` is what that is about, as in "the number of pairs". */
export function beyondLimit(measure: string, size: number, limit: number): string | false {
  return size > limit && `${measure} is ${size}, where the limit for an exact p-value is ${limit}`;
}
