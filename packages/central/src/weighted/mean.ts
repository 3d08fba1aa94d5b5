import type { Mixed, Numeric, Result, Weighted } from '@stats/exact';
import {
  checkWeights,
  Column,
  forEachBlock,
  PRODUCTS,
  roundTo,
  weightedArguments,
  weightedSums,
} from '@stats/exact/core';
import { estimateWeightedMean } from './estimate.js';

/**
 * The mean of values that each occur some number of times: `weightedMean(data, weights)`, or
 * `weightedMean(map)` with a `Map` of value to weight. Whole weights give exactly the result for the
 * repeated data, and a count of 10^15 costs no more than a count of 1.
 *
 * @throws {@link StatisticsError} for unequal lengths, a negative or non-finite weight, or no weight.
 * @example
 * weightedMean([1, 2, 4], [1, 4, 3]); // => 2.625
 * weightedMean(new Map([[1, 3], [5, 1]])); // => 2
 */
export function weightedMean<T extends Numeric, W extends Numeric>(
  ...args: Weighted<T, W>
): Result<Mixed<T, W>> {
  const [data, weights] = weightedArguments('weightedMean', args);
  const quick = estimateWeightedMean(data, weights);
  if (!Number.isNaN(quick)) {
    forEachBlock([new Column('weightedMean', 'weights')], [weights], (block) =>
      checkWeights(block, block.count, block.start),
    );
    return quick as Result<Mixed<T, W>>;
  }
  const [kind, weight, sum] = weightedSums('weightedMean', PRODUCTS, data, weights);
  return roundTo(kind, sum.over(weight)) as Result<Mixed<T, W>>;
}
