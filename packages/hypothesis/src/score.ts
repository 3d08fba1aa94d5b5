import { type LazyRatio, type Ratio, rootToDouble } from '@stats/exact/core';

/** difference / √variance, as one signed root so that it is rounded once. */
export function scoreOf(difference: LazyRatio, variance: LazyRatio): number {
  return difference.times(difference.abs()).over(variance).nearestRoot();
}

/** The same for short exact values, such as counts, where an estimate would save nothing. */
export function exactScoreOf(difference: Ratio, variance: Ratio): number {
  return rootToDouble(difference.times(difference.abs()).over(variance));
}
