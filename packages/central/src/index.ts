export {
  dropMissing,
  dropMissingPairs,
  type Numeric,
  type PercentileMethod,
  type PercentileOptions,
  StatisticsError,
} from '@stats/exact';
export type {
  CallbackArguments,
  DecimalLike,
  FractionLike,
  KnownLength,
  MapArguments,
  Mixed,
  Named,
  Result,
  ResultsFor,
  Weighted,
} from '@stats/exact';
export { frequencies } from './frequencies.js';
export { geometricMean } from './geometric-mean.js';
export { harmonicMean } from './harmonic-mean.js';
export { fmean, mean } from './mean.js';
export { median } from './median.js';
export { medianGrouped } from './median-grouped.js';
export { medianHigh, medianLow, type MedianOptions } from './median-member.js';
export { mode, multimode } from './mode.js';
export { percentile, quantile } from './percentile.js';
export { type QuantileOptions, quantiles } from './quantiles.js';
export { rootMeanSquare } from './root-mean-square.js';
export { trimmedMean } from './trimmed-mean.js';
export { weightedMean } from './weighted/mean.js';
export { weightedMedian } from './weighted/median.js';
export { weightedMode } from './weighted/mode.js';
export { weightedQuantiles } from './weighted/quantiles.js';
export { weightedQuantile, type WeightedQuantileOptions } from './weighted/quantile.js';
