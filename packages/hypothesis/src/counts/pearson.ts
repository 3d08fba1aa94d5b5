import type { LazyRatio } from '@stats/exact/arithmetic';

/** One cell's distance² / expected. Dividing first keeps an estimate from underflowing. */
export function pearsonTerm(distance: LazyRatio, expected: LazyRatio): LazyRatio {
  return distance.over(expected).times(distance);
}
