import { StatisticsError } from '@stats/exact';

/** The error for a statistic that would divide by zero. `rankTest` is one that takes such data. */
export function noSpread(caller: string, cause: string, rankTest?: string): StatisticsError {
  const remedy = rankTest ? `; ${rankTest} of the data needs none` : '';
  return new StatisticsError(`${caller}: ${cause}, so there is no spread to judge a difference by${remedy}`);
}

/** The same for a t test whose spread is not quite zero. A rank test would rank the rounding errors, so none is named. */
export function mereRounding(caller: string, cause: string): StatisticsError {
  return new StatisticsError(
    `${noSpread(caller, `${cause} but for rounding`).message}; if differences in the 15th digit are real, pass decimals or bigints`,
  );
}
