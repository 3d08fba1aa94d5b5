// What each library is asked to do. `ours` is us; the rest are peers, by their default algorithms.
import { createRequire } from 'node:module';
import * as d3 from 'd3-array';
import { density1d } from 'fast-kde';
import jStat from 'jstat';
import * as ss from 'simple-statistics';
import * as stats from '../packages/statistics/dist/index.js';
import { SERIES_JOBS } from './series-jobs.js';

const require = createRequire(import.meta.url);
const stdlib = (path) => require(`@stdlib/stats/${path}`);

/** A stdlib function of an array, and its relative for `Float64Array`s where the data is one. */
function stdlibForms(name, typed, ...parameters) {
  const strided = stdlib(`strided/d${name}`);
  return {
    stdlib: stdlib(`array/${name}`),
    ...(typed && { 'stdlib strided': (x) => strided(x.length, ...parameters, x, 1) }),
  };
}

function incremental(name) {
  const start = stdlib(`incr/${name}`);
  return (x, y) => {
    const accumulator = start();
    if (y) for (let i = 0; i < x.length; i++) accumulator(x[i], y[i]);
    else for (let i = 0; i < x.length; i++) accumulator(x[i]);
    return accumulator();
  };
}

const DECILES = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9];
const STANDARD = new stats.NormalDist();

const means = (typed) => ({
  'simple-statistics': ss.mean,
  d3: d3.mean,
  jStat: jStat.mean,
  ...stdlibForms('mean', typed),
});

const normalCdfs = () => ({
  ours: (x) => STANDARD.cdf(x),
  jStat: (x) => jStat.normal.cdf(x, 0, 1),
  stdlib: stdlib('base/dists/normal/cdf').factory(0, 1),
});

function kdeJob(kernel, { h = 0.06, cumulative = false, outlier = false } = {}) {
  return () => ({
    ours: (x) => stats.kde(outlier ? x.with(0, 1e300) : x, h, kernel, { cumulative }).grid(0, 20, 1024).y[99],
    'fast-kde': (x) => density1d(x, { bandwidth: h, bins: 1024, extent: [0, 20] }).grid()[99],
  });
}

function* generate(values) {
  for (let i = 0; i < values.length; i++) yield values[i];
}

/** One step of a sliding window, beside recomputing a window of 1,000. */
function windowJob(size) {
  return (_, data) => {
    const window = new stats.Moments().addAll(data.slice(0, size));
    const thousand = data.slice(0, 1000);
    let start = 0;
    return {
      ours() {
        window.add(data[(start + size) % data.length]).remove(data[start]);
        start = (start + 1) % data.length;
        return window.stdev();
      },
      'simple-statistics': () => ss.sampleStandardDeviation(thousand),
    };
  };
}

const alone = (ours) => () => ({ ours });

/** Each job gives its contenders, knowing whether the data is typed, and the data. */
export const JOBS = {
  sum: () => ({ ours: stats.sum, 'simple-statistics': ss.sumSimple, d3: d3.sum, jStat: jStat.sum }),
  mean: (typed) => ({ ours: stats.mean, ...means(typed) }),
  fmean: (typed) => ({ ours: stats.fmean, ...means(typed) }),
  variance: (typed) => ({
    ours: stats.variance,
    'simple-statistics': ss.sampleVariance,
    d3: d3.variance,
    jStat: (x) => jStat.variance(x, true),
    ...stdlibForms('variance', typed, 1),
  }),
  stdev: (typed) => ({
    ours: stats.stdev,
    'simple-statistics': ss.sampleStandardDeviation,
    d3: d3.deviation,
    jStat: (x) => jStat.stdev(x, true),
    ...stdlibForms('stdev', typed, 1),
  }),
  "mean, against stdlib's variants": (typed) => ({
    ours: stats.mean,
    meanpw: Object.values(stdlibForms('meanpw', typed)).at(-1),
    meanors: Object.values(stdlibForms('meanors', typed)).at(-1),
  }),
  "variance, against stdlib's variants": (typed) => ({
    ours: stats.variance,
    variancech: Object.values(stdlibForms('variancech', typed, 1)).at(-1),
    variancetk: Object.values(stdlibForms('variancetk', typed, 1)).at(-1),
  }),
  correlation(typed) {
    const strided = stdlib('strided/dpcorr');
    return {
      ours: stats.correlation,
      'simple-statistics': ss.sampleCorrelation,
      jStat: jStat.corrcoeff,
      stdlib: typed ? (x, y) => strided(x.length, x, 1, y, 1) : incremental('pcorr'),
    };
  },
  covariance: () => ({
    ours: stats.covariance,
    'simple-statistics': ss.sampleCovariance,
    jStat: jStat.covariance,
    stdlib: incremental('covariance'),
  }),
  linearRegression(_, x, y) {
    const pairs = Array.from(x, (value, i) => [value, y[i]]);
    return {
      ours: (x, y) => stats.linearRegression(x, y).slope,
      'simple-statistics': () => ss.linearRegression(pairs).m,
    };
  },
  Spearman: () => ({
    ours: (x, y) => stats.correlation(x, y, { method: 'ranked' }),
    'simple-statistics': ss.sampleRankCorrelation,
  }),
  median: () => ({ ours: stats.median, 'simple-statistics': ss.median, d3: d3.median, jStat: jStat.median }),
  deciles: () => ({
    ours: (x) => stats.quantiles(x, { n: 10 })[0],
    'simple-statistics': (x) => ss.quantile(x, DECILES)[0],
    jStat: (x) => jStat.quantiles(x, DECILES)[0],
  }),
  mode: () => ({ ours: stats.mode, 'simple-statistics': ss.modeFast, d3: d3.mode, jStat: jStat.mode }),
  // simple-statistics multiplies the values, which overflows.
  geometricMean: () => ({ ours: stats.geometricMean, jStat: jStat.geomean, stdlib: incremental('gmean') }),
  harmonicMean: () => ({
    ours: stats.harmonicMean,
    'simple-statistics': ss.harmonicMean,
    stdlib: incremental('hmean'),
  }),
  skewness: () => ({ ours: stats.skewness, 'simple-statistics': ss.sampleSkewness, jStat: jStat.skewness }),
  weightedMean: alone(stats.weightedMean),
  weightedVariance: alone(stats.weightedVariance),
  weightedMedian: alone(stats.weightedMedian),
  weightedMode: alone(stats.weightedMode),
  'Moments.addAll': alone((x) => new stats.Moments().addAll(x).variance()),
  'mean of a generator': () => ({ ours: (x) => stats.mean(generate(x)), d3: (x) => d3.mean(generate(x)) }),
  'variance of a generator': () => ({
    ours: (x) => stats.variance(generate(x)),
    d3: (x) => d3.variance(generate(x)),
  }),
  cdf: () => ({ ...normalCdfs(), 'simple-statistics': (x) => (1 + ss.errorFunction(x / Math.SQRT2)) / 2 }),
  'cdf, against a four-digit table': () => ({
    ours: normalCdfs().ours,
    'simple-statistics': ss.cumulativeStdNormalProbability,
  }),
  invCdf: () => ({
    ours: (p) => STANDARD.invCdf(p),
    'simple-statistics': ss.probit,
    jStat: (p) => jStat.normal.inv(p, 0, 1),
    stdlib: stdlib('base/dists/normal/quantile').factory(0, 1),
  }),
  ...SERIES_JOBS,
  kde: kdeJob('normal'),
  'kde, cumulative': kdeJob('normal', { cumulative: true }),
  'kde, parabolic': kdeJob('parabolic'),
  'kde, parabolic and cumulative': kdeJob('parabolic', { cumulative: true }),
  'kde, logistic': kdeJob('logistic'),
  'kde, with a point at 1e300': kdeJob('normal', { outlier: true }),
  'kde, h = 1e-9': kdeJob('normal', { h: 1e-9 }),
  'window of 10': windowJob(10),
  'window of 1,000': windowJob(1000),
  'window of 100,000': windowJob(100_000),
};

/** Jobs whose second argument is data too. */
export const PAIRED = /^(correlation|covariance|linearRegression|Spearman|rollingCo|weighted)/;
