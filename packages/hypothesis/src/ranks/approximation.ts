import { LazyRatio } from '@stats/exact/core';
import { normalSf } from '@stats/normal-dist/standard';
import type { Tails } from '../p-value.js';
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
