import { LazyRatio } from '@stats/exact/arithmetic';
import type { Tails } from '@stats/exact/inference';
import { normalSf } from '@stats/normal-dist/standard';
import { scoreOf } from '../score.js';

/**
 * The normal approximation, for a sum of ranks that is `excess` above its mean. Each tail reaches ½ beyond the sum,
 * so with no variance both are 1.
 */
export function normalTails(excess: LazyRatio, variance: LazyRatio): Tails {
  const half = LazyRatio.of(0.5);
  return {
    less: () => normalSf(-scoreOf(excess.plus(half), variance)),
    greater: () => normalSf(scoreOf(excess.minus(half), variance)),
  };
}

/** The upper tail of Kolmogorov's (1933) distribution. Each of its two series leaves out under e^-48 of itself on its own side of 1. */
export function kolmogorovTail(x: number): number {
  if (x >= 1) return 2 * [4, 3, 2, 1].reduce((rest, k) => Math.exp(-2 * (k * x) ** 2) - rest, 0);
  const sum = [5, 3, 1].reduce((total, k) => total + Math.exp(-(((k * Math.PI) / x) ** 2) / 8), 0);
  return sum ? 1 - (Math.sqrt(2 * Math.PI) / x) * sum : 1;
}

/** The skewness of some average ranks, with n in its divisors. Only ties can make it other than 0. */
export function skewnessOfRanks(ranks: Float64Array): number {
  const centre = (ranks.length + 1) / 2;
  let squares = 0;
  let cubes = 0;
  for (let i = 0; i < ranks.length; i++) {
    const deviation = ranks[i] - centre;
    squares += deviation * deviation;
    cubes += deviation * deviation * deviation;
  }
  return (cubes / squares) * Math.sqrt(ranks.length / squares);
}

/** The risk of taking a statistic with about this skewness for a symmetric one. */
export function riskOfSkew(skewness: number): string | false {
  return Math.abs(skewness) > 0.5 && 'so many values are equal that the statistic is skewed';
}
