import { LazyRatio, Ratio } from '@stats/exact/arithmetic';

/** difference / √variance, as one signed root so that it is rounded once. */
export function scoreOf(difference: LazyRatio, variance: LazyRatio): number {
  return difference.times(difference.abs()).over(variance).nearestRoot();
}

export function lazyCount(count: bigint): LazyRatio {
  const rounded = Number(count);
  return LazyRatio.of(Number.isSafeInteger(rounded) ? rounded : new Ratio(count));
}
