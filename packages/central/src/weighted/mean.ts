import type { Mixed, Numeric, Result, Weighted } from '@stats/exact';
import type { Ratio } from '@stats/exact/arithmetic';
import {
  type Basis,
  defineStatistic,
  estimatorOfPairs,
  evaluate,
  PRODUCTS,
  type Quantities,
  WEIGHTED_SUM,
} from '@stats/exact/moments';
import { readWeighted, zeroWeight } from '@stats/exact/read';

const SIGNED_WEIGHTS: Basis<'mean'> = {
  quantities: ['mean'],
  inputs: ['data', 'weights'],
  isWeighted: true,
  plan: PRODUCTS,
  estimate: /* @__PURE__ */ estimatorOfPairs('signed mean'),
};

const WEIGHTS: Basis<'mean'> = {
  ...SIGNED_WEIGHTS,
  plan: WEIGHTED_SUM,
  estimate: /* @__PURE__ */ estimatorOfPairs('weighted mean'),
};

/** `fmean`'s, whose weights may be negative. */
export const SIGNED_WEIGHTED_MEAN = /* @__PURE__ */ defineStatistic(SIGNED_WEIGHTS, {
  name: 'fmean',
  minCount: 0,
  specialCase: requireWeight,
  formula: ({ mean, nearest }) => nearest(mean),
});

const WEIGHTED_MEAN = /* @__PURE__ */ defineStatistic(WEIGHTS, {
  name: 'weightedMean',
  minCount: 0,
  specialCase: requireWeight,
  formula: ({ mean, round }) => round(mean),
});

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

function requireWeight({ caller, n: weight }: Quantities<Ratio, never>): undefined {
  if (weight.isZero()) throw zeroWeight(caller);
}
