export { StatisticsError } from '@stats/exact';
export { geometricMean } from './geometric-mean.js';
export { harmonicMean } from './harmonic-mean.js';
export { fmean, mean } from './mean.js';
export { median } from './median.js';
export { medianGrouped } from './median-grouped.js';
export { medianHigh, medianLow, type MedianOptions } from './median-member.js';
export { mode, multimode } from './mode.js';
export { type QuantileOptions, quantiles } from './quantiles.js';
