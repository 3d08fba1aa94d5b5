// The entry point `@stats/exact/moments`: exact and estimated sums, and the formulas that run on them.
export { SUM } from './accumulate/plan.js';
export {
  DOT_PRODUCT,
  FOUR_POWERS,
  THREE_POWERS,
  PRODUCTS,
  PRODUCTS_AND_SQUARES,
  SQUARES,
  WEIGHTED_SUM,
  WEIGHTED_SPREAD,
  WEIGHTED_PAIRS,
} from './accumulate/product-plans.js';
export { exactSums } from './accumulate/summation.js';
export { exactTotal } from './accumulate/total.js';
export { estimatePowers } from './estimate/higher-moments.js';
export { estimateMatrix } from './estimate/matrix.js';
export { estimatorOfPairs } from './estimate/pairs.js';
export { shortMatrix } from './estimate/short-matrix.js';
export { quickSum } from './estimate/sum.js';
export { defineStatistic, type Statistic } from './evaluate/define.js';
export { estimateElseExact } from './evaluate/estimate-else-exact.js';
export { evaluate, evaluateSums } from './evaluate/evaluate.js';
export { copyIfShort, measure, measureLists } from './evaluate/measure.js';
export { CO_MOMENTS, MOMENTS } from './evaluate/moments.js';
export { scaledDeviations } from './formula/deviations.js';
export { type Basis, type Estimator, fromEstimates, type Outcome } from './formula/formula.js';
export { type Quantities } from './formula/quantities.js';
export { type LikeData } from './formula/sums.js';
export { RunningMoments } from './running/running-moments.js';
