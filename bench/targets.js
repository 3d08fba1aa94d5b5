// The ratios that we aim for: our time over the fastest peer's. A user's page shows those marked `shown`.
// A `variant` has no peer, and is timed beside a plainer call of our own.
import { DISTRIBUTIONS } from './distribution-jobs.js';
import { COLD_START } from './measure.js';

const [shown, variant] = [true, true];

const both = (job, typedTarget, target) => [
  { job, typed: true, target: typedTarget, shown },
  { job, target, shown },
];

export const SERIES_TARGETS = { rollingMean: 0.6, rollingMax: 0.6, rollingStdev: 0.8, rollingMedian: 0.4 };

export const CURVE_TARGETS = [
  { job: 'exponential fit', n: 1e5, target: 0.5, shown },
  { job: 'nonlinear fit of two coefficients', n: 1e4, target: 1.5, shown },
  { job: 'logistic fit', n: 1e4 },
  { job: 'sinusoidal fit', n: 1e4 },
].map((row) => ({ ...row, shape: 'Gaussian' }));

export const RESAMPLE_TARGETS = [
  { job: 'bootstrap of a mean', n: 1e4, target: 2, shown },
  { job: 'permutation test of means', n: 1e4, target: 2, shown },
  { job: 'Kolmogorov–Smirnov', target: 1.5, shown },
];

export const TARGETS = [
  ...both('mean', 0.8, 1.3),
  ...both('variance', 0.7, 1),
  ...both('correlation', 0.5, 0.7),
  { job: 'covariance', target: 1 },
  { job: 'weightedMean', target: 1.5, shown },
  { job: 'weightedVariance', target: 1.5 },
  { job: 'skewness', target: 2.5, shown },
  { job: 'kurtosis', target: 2.5 },
  { job: 'harmonicMean', target: 2 },
  { job: 'geometricMean', target: 0.5 },
  { job: 'median', typed: true, target: 0.35, shown },
  { job: 'median', target: 0.35, shown },
  { job: 'deciles', target: 0.5, shown },
  { job: 'mode', shape: 'whole numbers', target: 0.5, shown },
  { job: 'histogram', target: 1, shown },
  // Of log-normal values, 7.7% are outliers.
  { job: 'boxPlot', n: 1e5, target: 0.8, shown },
  { job: 'boxPlot', n: 100, target: 1.2 },
  { job: 'ranks', target: 0.15, shown },
  { job: 'covarianceMatrix of 10 columns', typed: true, target: 1 },
  { job: 'summarize', target: 1.5 },
  { job: 'zscores', target: 15 },
  { job: 'kde', target: 3, shown },
  ...Object.entries(SERIES_TARGETS).map(([job, target]) => ({ job, target, shown })),
  { job: 'rollingCorrelation', target: 1 },
  ...['Mean', 'Stdev', 'Median'].flatMap((name) => [
    { job: `rolling${name} by time`, target: 4, shown, variant },
    { job: `rolling${name} by time, in bursts`, target: 4, variant },
  ]),
  // The aim is at most 1 µs a row more than by time, so 1,000 ms here.
  ...['Dates', 'dates as text'].map((form) => ({ job: `rollingMean by ${form}`, shown, variant })),
  { job: 'MovingWindow: add and pstdev', n: 1, target: 10, shown },
  { job: 'MovingWindow of 10⁵: add and quantile', n: 1, target: 6, shown, variant },
  { job: 'exponentialMean', target: 1.5, shown },
  { job: 'exponentialMean by time', target: 5, shown, variant },
  { job: 'exponentialStdev', target: 1 },
  { job: 'cumulativeSum', target: 1, shown },
  { job: 'variance', n: 100, target: 2, shown },
  { job: 'correlation', n: 100, target: 1.3, shown },
  { job: 'deciles', n: 100, target: 1 },
  { job: 'mean', n: 16, target: 2, shown },
  { job: 'variance', n: 16, target: 2.5 },
  { job: 'median', n: 16, target: 1, shown },
  { job: 'pdf', n: 1, shape: 'Gaussian', target: 1.2, shown },
  { job: 'cdf', n: 1, shape: 'Gaussian', target: 0.8, shown },
  { job: 'invCdf', n: 1, shape: 'uniform', target: 0.8, shown },
  { job: 'regression, 5 predictors', n: 1e5, target: 0.05, shown },
  { job: 'regression, cubic', n: 1e5, target: 1, shown },
  ...[
    'regression, 50 predictors',
    'regression, degree 20',
    'predict each row, 5 predictors',
    'predict each row, cubic',
  ].map((job) => ({ job, n: 1e5 })),
  ...CURVE_TARGETS,
  { job: 'cdf of t', n: 1, shape: 'Gaussian', target: 0.8, shown },
  { job: 'invCdf of t', n: 1, shape: 'uniform', target: 0.8, shown },
  ...Object.keys(DISTRIBUTIONS).map((name) => ({
    job: `cdf of ${name}`,
    n: 1,
    shape: 'uniform',
    target: /^(Binomial|Poisson)/.test(name) ? 0.4 : 0.8,
    shown: /^(χ²|Binomial)/.test(name),
  })),
  ...['χ²(5)', 'Beta(59, 943)'].map((name) => ({
    job: `invCdf of ${name}`,
    n: 1,
    shape: 'uniform',
    target: 0.8,
    shown: name.startsWith('χ²'),
  })),
  ...Object.entries({
    'pdf of χ²(5)': undefined,
    'make χ²(5), and one cdf': 2.5,
    'make Binomial(200, 0.3), and one cdf': 1.5,
    'make F of fractional df, and one cdf': 3.5,
    'make χ² of fractional df, and one cdf': undefined,
  }).map(([job, target]) => ({ job, n: 1, shape: 'uniform', target, shown: job.includes('F of') })),
  ...["Welch's test", 'ANOVA of three groups'].flatMap((job) => [
    { job, n: 100, target: 3, shown },
    { job, target: 1, shown },
  ]),
  { job: 'signed ranks', n: 100, shape: 'prices' },
  { job: 'signed ranks', n: 1e4, shape: 'prices', target: 1, shown },
  ...RESAMPLE_TARGETS,
  ...[
    ['paired linearRegression', 100, 3.5],
    ['paired linearModel', 100, 2.8],
    ['paired weightedMean', 100, 2.1],
    ['single skewness', 100, 1.8],
    ['single kurtosis', 10, 9],
    ['single rootMeanSquare', 10, 9],
    ['paired weightedMedian', 10, 15],
    ['single meanAbsoluteDeviation', 10, 15],
    ['single histogram', 100, 5],
  ].map(([job, n, target]) => ({ job, n, target })),
  { job: COLD_START, n: 1, target: 3 },
  { job: 'sum of decimal.js', n: 1e5, shape: 'prices', target: 1, shown },
];
