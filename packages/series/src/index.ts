export { type PercentileMethod, type PercentileOptions, StatisticsError } from '@stats/exact';
export { cumulativeSum } from './cumulative-sum.js';
export { rollingMax, rollingMedian, rollingMin, rollingQuantile } from './order.js';
export { rollingCorrelation, rollingCovariance } from './pairs.js';
export type { Series } from './roll.js';
export { rollingPstdev, rollingPvariance, rollingStdev, rollingVariance } from './spread.js';
export { rollingMean, rollingSum } from './sums.js';
export type { RollingOptions } from './window.js';
