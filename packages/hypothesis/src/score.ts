import { StatisticsError } from '@stats/exact';
import type { LazyRatio } from '@stats/exact/core';

/** difference / √variance, as one signed root so that it is rounded once. */
export function scoreOf(difference: LazyRatio, variance: LazyRatio): number {
  return difference.times(difference.abs()).over(variance).nearestRoot();
}

/** The error for a statistic that would divide by zero. `rankTest` is one that takes such data. */
export function noSpread(caller: string, cause: string, rankTest?: string): StatisticsError {
  const remedy = rankTest ? `; ${rankTest} of the data needs none` : '';
  return new StatisticsError(`${caller}: ${cause}, so there is no spread to judge a difference by${remedy}`);
}
