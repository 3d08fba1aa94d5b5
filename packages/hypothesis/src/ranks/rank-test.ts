// What the two rank tests share: their options, and the tails of a sum of ranks.
import { StatisticsError } from '@stats/exact';
import { LazyRatio, readFlag, readOptions } from '@stats/exact/core';
import { NormalDist } from '@stats/normal-dist';
import {
  type Alternative,
  readAlternative,
  type Tails,
  type TestOptions,
  type TestResult,
} from '../p-value.js';
import { scoreOf } from '../score.js';

/**
 * Options of the rank tests.
 *
 * @example
 * mannWhitneyTest([1, 2, 3], [4, 5, 6], { exact: false }).pValue; // ≈ 0.080856
 */
export interface RankTestOptions extends TestOptions {
  /**
   * By default the p-value is exact for up to 50 values, ties included. Beyond that, or if this is false, it is the normal
   * approximation, corrected for ties and for continuity. True is refused beyond 50.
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
  /** Whether the p-value is exact, and not the normal approximation. */
  exact: boolean;
}

/** Up to here, every number of ways to choose ranks is below 2^53, and so is counted exactly. */
const MOST_FOR_EXACT = 50;

export interface Settings {
  readonly alternative: Alternative;
  /** Whether the p-value for so many ranks is to be exact. */
  readonly isExact: (count: number) => boolean;
}

export function readSettings(
  caller: string,
  options: RankTestOptions | null | undefined,
  gaps?: string,
): Settings {
  const given = readOptions(caller, options, ['alternative', 'exact'], gaps);
  const isWanted = readFlag(caller, 'exact', given.exact ?? true);
  return {
    alternative: readAlternative(caller, given),
    isExact(count) {
      if (given.exact && count > MOST_FOR_EXACT)
        throw new StatisticsError(
          `${caller}: there are ${count} ranks, and the limit for an exact p-value is ${MOST_FOR_EXACT}; leave out exact`,
        );
      return isWanted && count <= MOST_FOR_EXACT;
    },
  };
}

/** `ways` has the number of ways to each sum of doubled ranks, which are whole in spite of ties. */
export function countedTails(ways: Float64Array, rankSum: number): Tails {
  const totalOf = (part: Float64Array): number => part.reduce((total, each) => total + each, 0);
  return {
    less: () => totalOf(ways.subarray(0, 2 * rankSum + 1)) / totalOf(ways),
    greater: () => totalOf(ways.subarray(2 * rankSum)) / totalOf(ways),
  };
}

/** The normal approximation, for a sum that is `excess` above its mean. Each tail reaches ½ beyond the sum. */
export function normalTails(excess: LazyRatio, variance: LazyRatio): Tails {
  const normal = new NormalDist();
  const half = LazyRatio.of(0.5);
  return {
    less: () => normal.cdf(scoreOf(excess.plus(half), variance)),
    greater: () => normal.sf(scoreOf(excess.minus(half), variance)),
  };
}
