export { dropMissing, type Numeric, StatisticsError } from '@stats/exact';
export type { DecimalLike, Distribution, FractionLike } from '@stats/exact';
export type { Random, RandomJSON, Seed } from '@stats/random';
export { NormalDist, type NormalDistJSON } from './normal-dist.js';
export { normalScores } from './normal-scores.js';
export {
  proportionDifferenceInterval,
  proportionInterval,
  type ProportionOptions,
} from './proportion-interval.js';
export { proportionRatioInterval } from './proportion-ratio-interval.js';
