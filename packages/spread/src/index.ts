export { dropMissing, dropMissingPairs, type Numeric, StatisticsError } from '@stats/exact';
export type {
  AccumulatorJSON,
  CallbackArguments,
  DecimalLike,
  FractionLike,
  MapArguments,
  Mixed,
  Named,
  PercentileMethod,
  PercentileOptions,
  Result,
  RootResult,
  Weighted,
} from '@stats/exact';
export { coefficientOfVariation } from './coefficient-of-variation.js';
export { meanAbsoluteDeviation } from './mean-absolute-deviation.js';
export { Moments } from './moments.js';
export { interquartileRange, medianAbsoluteDeviation } from './robust.js';
export { kurtosis, skewness } from './shape.js';
export { standardError } from './standard-error.js';
export { pstdev, pvariance, stdev, variance } from './variance.js';
export {
  weightedPstdev,
  weightedPvariance,
  weightedStdev,
  weightedVariance,
  type WeightedVarianceOptions,
} from './weighted.js';
export { type ZscoreOptions, zscores } from './zscores.js';
