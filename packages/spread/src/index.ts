export { StatisticsError } from '@stats/exact';
export { pstdev, pvariance, stdev, variance } from './variance.js';
