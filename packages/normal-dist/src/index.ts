export { dropMissing, type Numeric, StatisticsError } from '@stats/exact';
export { NormalDist, type NormalDistJSON } from './normal-dist.js';
