import type { Mixed, Numeric, Result, Weighted } from '@stats/exact';
import {
  type Ball,
  Column,
  estimateProducts,
  evaluate,
  forEachBlock,
  type LikeData,
  type NumberList,
  PRODUCTS,
  type Ratio,
  readWeighted,
  type Statistic,
  type Sums,
  WEIGHTED_SUM,
  zeroWeight,
} from '@stats/exact/core';

/** With the weights as y. */
type Name = 'y' | 'xy';

/** `fmean`'s, whose weights may be negative. */
export const SIGNED_WEIGHTED_MEAN: Statistic<Name, number> = {
  name: 'fmean',
  inputs: ['data', 'weights'],
  least: 0,
  plan: PRODUCTS,
  estimate: estimateFromZero,
  screen: requireWeight,
  formula: ({ xy, y, nearest }) => nearest(xy.over(y)),
};

const WEIGHTED_MEAN: Statistic<Name, LikeData<'value'>> = {
  name: 'weightedMean',
  inputs: ['data', 'weights'],
  least: 0,
  plan: WEIGHTED_SUM,
  estimate(caller, data, weights) {
    const sums = estimateFromZero(caller, data, weights);
    // The exact path names a negative weight.
    return sums && !hasNegative(weights) ? sums : undefined;
  },
  screen: requireWeight,
  formula: ({ xy, y, round }) => round(xy.over(y)),
};

/**
 * The mean of values that each occur some number of times: `weightedMean(data, weights)`, or
 * `weightedMean(map)` with a `Map` of value to weight. Whole weights give exactly the result for the
 * repeated data, and a count of 10^15 costs no more than a count of 1.
 *
 * @throws `StatisticsError` for unequal lengths, a negative or non-finite weight, or no weight.
 * @example
 * weightedMean([1, 2, 4], [1, 4, 3]); // => 2.625
 * weightedMean(new Map([[1, 3], [5, 1]])); // => 2
 */
export function weightedMean<T extends Numeric = number, W extends Numeric = number>(
  ...args: Weighted<T, W>
): Result<Mixed<T, W>> {
  const [data, weights] = readWeighted<Mixed<T, W>>('weightedMean', args, 0);
  return evaluate(WEIGHTED_MEAN, data, weights);
}

function requireWeight({ caller, y }: Sums<Ratio, Name>): undefined {
  if (y.isZero()) throw zeroWeight(caller);
}

/** Σw and Σxw, from the sums about the origins. */
function estimateFromZero(
  caller: string,
  data: NumberList,
  weights: NumberList,
): Sums<Ball, Name> | undefined {
  const sums = estimateProducts(caller, data, weights);
  if (!sums) return undefined;
  const { n, originX, originY, x, y, xy } = sums;
  const weight = y.plus(n.times(originY));
  return { ...sums, y: weight, xy: xy.plus(originY.times(x)).plus(originX.times(weight)) };
}

function hasNegative(weights: NumberList): boolean {
  let found = false;
  forEachBlock([new Column('weightedMean', 'weights')], [weights], ({ doubles, count }) => {
    for (let i = 0; i < count; i++) found ||= doubles[i] < 0;
  });
  return found;
}
