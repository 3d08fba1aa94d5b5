import { StatisticsError } from '@stats/exact';

/** The error for a statistic that would divide by zero. `rankTest` is one that takes such data. */
export function noSpread(caller: string, cause: string, rankTest?: string): StatisticsError {
  const remedy = rankTest ? `; ${rankTest} of the data needs none` : '';
  return new StatisticsError(`${caller}: ${cause}, so there is no spread to judge a difference by${remedy}`);
}
