// Every function of data, beside what a program would call in its place. These are timed on many short lists.
import * as d3 from 'd3-array';
import jStat from 'jstat';
import * as ss from 'simple-statistics';
import * as stats from '../packages/statistics/dist/index.js';
import { TEST_CALLS } from './test-jobs.js';

const SS = 'simple-statistics';
const QUARTILES = [0.25, 0.5, 0.75];

/** Whole weights, for lists of up to 100. */
const COUNTS = Array.from({ length: 101 }, (_, n) => Array.from({ length: n }, (_, i) => 1 + ((7 * i) % 5)));

const knownPairs = new WeakMap();

/** The pairs that simple-statistics takes. They are made once, so that it is not timed making them. */
function pairsOf(x, y) {
  return (
    knownPairs.get(x) ??
    knownPairs
      .set(
        x,
        x.map((value, i) => [value, y[i]]),
      )
      .get(x)
  );
}

/** A function that gives a number, beside the peers' functions of the same arguments. */
const plain = (name, peers) => [name, { ours: stats[name], ...peers }];

/** Functions without a peer, given a call of one that gives a number. */
const alone = (names, call) => names.split(' ').map((name) => [name, { ours: call(stats[name]) }]);

/** The lists hold positive values. */
const ONE_LIST = [
  plain('sum', { [SS]: ss.sumSimple, d3: d3.sum, jStat: jStat.sum }),
  plain('mean', { [SS]: ss.meanSimple, d3: d3.mean, jStat: jStat.mean }),
  plain('fmean', { [SS]: ss.meanSimple, jStat: jStat.mean }),
  plain('geometricMean', { [SS]: ss.geometricMean, jStat: jStat.geomean }),
  plain('harmonicMean', { [SS]: ss.harmonicMean }),
  plain('rootMeanSquare', { [SS]: ss.rootMeanSquare }),
  plain('median', { [SS]: ss.median, d3: d3.median }),
  plain('mode', { [SS]: ss.modeFast, d3: d3.mode }),
  plain('variance', { [SS]: ss.sampleVariance, d3: d3.variance, jStat: (x) => jStat.variance(x, true) }),
  plain('pvariance', { [SS]: ss.variance, jStat: jStat.variance }),
  plain('stdev', { d3: d3.deviation, jStat: (x) => jStat.stdev(x, true) }),
  plain('pstdev', { [SS]: ss.standardDeviation, jStat: jStat.stdev }),
  plain('standardError', { jStat: (x) => jStat.stdev(x, true) / Math.sqrt(x.length) }),
  plain('coefficientOfVariation', { [SS]: ss.coefficientOfVariation, jStat: jStat.coeffvar }),
  plain('meanAbsoluteDeviation', { jStat: jStat.meandev }),
  plain('medianAbsoluteDeviation', { [SS]: ss.medianAbsoluteDeviation }),
  plain('interquartileRange', { [SS]: ss.interquartileRange }),
  plain('skewness', { [SS]: ss.sampleSkewness }),
  plain('kurtosis', { [SS]: ss.sampleKurtosis }),
  ...alone('medianLow medianHigh medianGrouped', (f) => f),
  ...alone('trimmedMean', (f) => (x) => f(x, 0.1)),
  ...alone('multimode dropMissing normalScores', (f) => (x) => f(x)[0]),
  [
    'frequencies',
    { ours: (x) => stats.frequencies(x).size, d3: (x) => d3.rollup(x, (same) => same.length, Number).size },
  ],
  [
    'quantile',
    { ours: (x) => stats.quantile(x, 0.9), [SS]: (x) => ss.quantile(x, 0.9), d3: (x) => d3.quantile(x, 0.9) },
  ],
  ['percentile', { ours: (x) => stats.percentile(x, 90), [SS]: (x) => ss.quantile(x, 0.9) }],
  ['quantiles', { ours: (x) => stats.quantiles(x)[0], [SS]: (x) => ss.quantile(x, QUARTILES)[0] }],
  ['extent', { ours: (x) => stats.extent(x)[0], [SS]: (x) => ss.extent(x)[0], d3: (x) => d3.extent(x)[0] }],
  plain('min', { [SS]: ss.min, d3: d3.min, jStat: jStat.min }),
  plain('max', { [SS]: ss.max, d3: d3.max, jStat: jStat.max }),
  ['ranks', { ours: (x) => stats.ranks(x)[0], d3: (x) => d3.rank(x)[0], jStat: (x) => jStat.rank(x)[0] }],
  ['ecdf', { ours: (x) => stats.ecdf(x)(1), [SS]: (x) => ss.quantileRank(x, 1) }],
  ['summarize', { ours: (x) => stats.summarize(x).q1, [SS]: summaryOfPeer }],
  ['boxPlot', { ours: (x) => stats.boxPlot(x).outliers.length, [SS]: outliersOfPeer }],
  ['zscores', { ours: (x) => stats.zscores(x)[0], [SS]: scoresOfPeer }],
  [
    'histogram',
    { ours: (x) => stats.histogram(x, { bins: 10 }).counts[0], jStat: (x) => jStat.histogram(x, 10)[0] },
  ],
  [
    'meanInterval',
    { ours: (x) => stats.meanInterval(x)[0], jStat: (x) => jStat.tci(jStat.mean(x), 0.05, x)[0] },
  ],
  [
    'kde',
    { ours: (x) => stats.kde(x, 0.5)(1), [SS]: (x) => ss.kernelDensityEstimation(x, 'gaussian', 0.5)(1) },
  ],
  ...alone('kdeRandom', (f) => (x) => f(x, 0.5, { seed: 1 })()),
  ...alone('bandwidth', (f) => (x) => f(x, 'silverman')),
  [
    'cumulativeSum',
    { ours: (x) => stats.cumulativeSum(x)[1], d3: (x) => d3.cumsum(x)[1], jStat: (x) => jStat.cumsum(x)[1] },
  ],
  ...alone('exponentialMean exponentialVariance exponentialStdev', (f) => (x) => f(x, { span: 5 })[5]),
  ...alone('rollingSum rollingMean rollingMin rollingMax rollingMedian', (f) => (x) => f(x, 5)[5]),
  ...alone('rollingVariance rollingPvariance rollingStdev rollingPstdev', (f) => (x) => f(x, 5)[5]),
  ...alone('rollingQuantile', (f) => (x) => f(x, 5, 0.9)[5]),
  ...alone('weightedQuantiles', (f) => (x) => f(x, COUNTS[x.length])[0]),
];

const TWO_LISTS = [
  plain('weightedMean', { [SS]: ss.weightedMean }),
  plain('weightedPvariance', { [SS]: ss.weightedVariance }),
  plain('weightedPstdev', { [SS]: ss.weightedStandardDeviation }),
  plain('weightedMedian', { [SS]: (x, y) => ss.weightedQuantile(x, y, 0.5) }),
  [
    'weightedQuantile',
    { ours: (x, y) => stats.weightedQuantile(x, y, 0.9), [SS]: (x, y) => ss.weightedQuantile(x, y, 0.9) },
  ],
  ...alone('weightedVariance weightedStdev', (f) => (x, y) => f(x, y, { kind: 'reliability' })),
  ...alone('weightedMode', (f) => f),
  plain('covariance', { [SS]: ss.sampleCovariance, jStat: jStat.covariance }),
  plain('correlation', { [SS]: ss.sampleCorrelation, jStat: jStat.corrcoeff }),
  [
    'linearRegression',
    {
      ours: (x, y) => stats.linearRegression(x, y).slope,
      [SS]: (x, y) => ss.linearRegression(pairsOf(x, y)).m,
    },
  ],
  ['linearModel', { ours: ourModel, [SS]: modelOfPeer }],
  ...alone('covarianceMatrix correlationMatrix', (f) => (x, y) => f([x, y])[0][1]),
  ...alone('multipleRegression', (f) => (x, y) => f([x, COUNTS[x.length]], y).rSquared),
  ...alone('polynomialRegression', (f) => (x, y) => f(x, y, 2).rSquared),
  ...alone('meanDifferenceInterval', (f) => (x, y) => f(x, y)[0]),
  ...Object.entries(TEST_CALLS).map(([name, ours]) => [name, { ours }]),
  ...alone('dropMissingPairs', (f) => (x, y) => f(x, y)[0][0]),
  ...alone('rollingCovariance rollingCorrelation', (f) => (x, y) => f(x, y, 5)[5]),
];

function summaryOfPeer(x) {
  return ss.mean(x) + ss.sampleStandardDeviation(x) + ss.extent(x)[0] + ss.quantile(x, QUARTILES)[0];
}

export function outliersOfPeer(x) {
  const [q1, , q3] = ss.quantile(x, QUARTILES);
  const reach = 1.5 * (q3 - q1);
  return x.filter((value) => value < q1 - reach || value > q3 + reach).length;
}

function scoresOfPeer(x) {
  const [mean, deviation] = [ss.mean(x), ss.sampleStandardDeviation(x)];
  return x.map((value) => (value - mean) / deviation)[0];
}

function ourModel(x, y) {
  const model = stats.linearModel(x, y);
  return model.rSquared + model.predict(2);
}

function modelOfPeer(x, y) {
  const pairs = pairsOf(x, y);
  const line = ss.linearRegressionLine(ss.linearRegression(pairs));
  return ss.rSquared(pairs, line) + line(2);
}

/** The name of each function's job. Those of two lists start with "paired". */
export const SHORT_NAMES = Object.fromEntries([
  ...ONE_LIST.map(([name]) => [name, `single ${name}`]),
  ...TWO_LISTS.map(([name]) => [name, `paired ${name}`]),
]);

export const SHORT_JOBS = Object.fromEntries(
  [...ONE_LIST, ...TWO_LISTS].map(([name, calls]) => [SHORT_NAMES[name], () => calls]),
);

export const SHORT_NAMES_WITH_PEERS = Object.fromEntries(
  Object.entries(SHORT_NAMES).filter(([, job]) => Object.keys(SHORT_JOBS[job]()).length > 1),
);
