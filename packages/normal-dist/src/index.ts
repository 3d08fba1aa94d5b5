export { dropMissing, type Numeric, StatisticsError } from '@stats/exact';
export { NormalDist, type NormalDistJSON } from './normal-dist.js';
export {
  proportionDifferenceInterval,
  proportionInterval,
  type ProportionOptions,
} from './proportion-interval.js';
