export { dropMissing, dropMissingPairs, type Numeric, StatisticsError } from '@stats/exact';
export type {
  AccumulatorJSON,
  CallbackArguments,
  DecimalLike,
  FractionLike,
  MapArguments,
} from '@stats/exact';
export { CoMoments } from './co-moments.js';
export { correlation, type CorrelationOptions } from './correlation.js';
export { covariance } from './covariance.js';
export type { LinearRegression } from './line.js';
export { linearRegression, type RegressionOptions } from './linear-regression.js';
export { linearModel, type LinearModel, type LinearModelOptions } from './linear-model.js';
export { correlationMatrix, covarianceMatrix, type MatrixOptions } from './matrices.js';
