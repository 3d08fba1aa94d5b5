export { dropMissing, dropMissingPairs, type Numeric, StatisticsError } from '@stats/exact';
export type { CallbackArguments, DecimalLike, Distribution, FractionLike, MapArguments } from '@stats/exact';
export {
  type Interval,
  type IntervalOptions,
  meanInterval,
  type PredictionOptions,
} from './mean-interval.js';
export { meanDifferenceInterval, type MeanDifferenceOptions } from './mean-difference-interval.js';
export { meanRatioInterval, type MeanRatioOptions } from './mean-ratio-interval.js';
export type { MeanSample, Sample, SampleSummary, TwoSampleOptions } from '@stats/exact/inference';
export { StudentT } from './student-t.js';
export { twoSampleZInterval, zInterval } from './z-interval.js';
