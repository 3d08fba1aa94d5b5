export { dropMissing, dropMissingPairs, type Numeric, StatisticsError } from '@stats/exact';
export type { CallbackArguments, DecimalLike, FractionLike, MapArguments } from '@stats/exact';
export type { Interval, IntervalOptions, PredictionOptions } from '@stats/student-t';
export type { FitOptions } from './fit.js';
export type { RegressionModel } from './model.js';
export { multipleRegression } from './multiple-regression.js';
export { polynomialRegression } from './polynomial-regression.js';
