// A call of every function that reads whole lists, for the table of realistic data.
import * as stats from '../packages/statistics/dist/index.js';
import { TEST_CALLS } from './test-jobs.js';

/** A whole number of the seasonal data's seasons, which is the hard case. */
const WINDOW = 240;

/** Jobs for the functions of those names, given a function and the data. */
const each = (names, call) => names.split(' ').map((name) => [name, (data) => call(stats[name], data)]);

/**
 * Each job takes `x`, `y` and `z`, three series of one shape; `positive` and `weights`, the magnitudes of the first two;
 * `counts`, which are whole weights; and `times`, which come in bursts.
 */
export const BULK_JOBS = Object.fromEntries([
  ...each('sum mean fmean rootMeanSquare', (f, { x }) => f(x)),
  ...each('geometricMean harmonicMean', (f, { positive }) => f(positive)),
  ...each('trimmedMean', (f, { x }) => f(x, 0.1)),
  ...each('median medianLow medianHigh medianGrouped quantiles', (f, { x }) => f(x)),
  ...each('quantile', (f, { x }) => f(x, 0.9)),
  ...each('percentile', (f, { x }) => f(x, 90)),
  ...each('mode multimode frequencies', (f, { x }) => f(x)),
  ...each('variance pvariance stdev pstdev standardError coefficientOfVariation', (f, { x }) => f(x)),
  ...each('meanAbsoluteDeviation medianAbsoluteDeviation interquartileRange extent', (f, { x }) => f(x)),
  ...each('skewness kurtosis zscores ranks normalScores', (f, { x }) => f(x)),
  ...each('weightedMean weightedMedian weightedMode', (f, { x, weights }) => f(x, weights)),
  ...each('weightedQuantiles', (f, { x, counts }) => f(x, counts)),
  ...each('weightedQuantile', (f, { x, weights }) => f(x, weights, 0.9)),
  ...each('weightedVariance weightedStdev', (f, { x, weights }) => f(x, weights, { kind: 'reliability' })),
  ...each('weightedPvariance weightedPstdev', (f, { x, weights }) => f(x, weights)),
  ...each('covariance correlation linearRegression linearModel', (f, { x, y }) => f(x, y)),
  ['correlation of ranks', ({ x, y }) => stats.correlation(x, y, { method: 'ranked' })],
  ...each('covarianceMatrix correlationMatrix', (f, { x, y, z }) => f([x, y, z])),
  ...each('multipleRegression', (f, { x, y, z }) => f([x, y], z)),
  ...each('polynomialRegression', (f, { x, y }) => f(x, y, 2)),
  ...each('meanInterval summarize boxPlot', (f, { x }) => f(x)),
  ...each('meanDifferenceInterval', (f, { x, y }) => f(x, y)),
  ...Object.entries(TEST_CALLS).map(([name, call]) => [name, ({ x, y }) => call(x, y)]),
  ...each('histogram', (f, { x }) => f(x, { bins: 100 })),
  ...each('ecdf', (f, { x }) => f(x)(1)),
  ...each('kde', (f, { x }) => f(x, 0.06).grid(0, 20, 1024)),
  ...each('kdeRandom', (f, { x }) => f(x, 0.06)()),
  ...each('bandwidth', (f, { x }) => f(x, 'silverman')),
  ...each('cumulativeSum', (f, { x }) => f(x)),
  ...each('exponentialMean exponentialVariance exponentialStdev', (f, { x }) => f(x, { span: 20 })),
  ...each('rollingSum rollingMean rollingMin rollingMax rollingMedian', (f, { x }) => f(x, WINDOW)),
  ...each('rollingQuantile', (f, { x }) => f(x, WINDOW, 0.9)),
  ...each('rollingVariance rollingPvariance rollingStdev rollingPstdev', (f, { x }) => f(x, WINDOW)),
  ...each('rollingCovariance rollingCorrelation', (f, { x, y }) => f(x, y, WINDOW)),
  ...['rollingMean', 'rollingStdev', 'rollingMedian'].map((name) => [
    `${name} by time`,
    ({ x, times }) => stats[name](x, 100, { times }),
  ]),
]);
