// What each library is asked to do. `ours` is us; the rest are peers, by their default algorithms.
import { createRequire } from 'node:module';
import * as d3 from 'd3-array';
import { density1d } from 'fast-kde';
import jStat from 'jstat';
import * as np from 'numpy-ts';
import * as ss from 'simple-statistics';
import * as stats from '../packages/statistics/dist/index.js';
import { AWKWARD_JOBS, COUNTED_JOBS } from './awkward-jobs.js';
import { CURVE_JOBS } from './curve-jobs.js';
import { sample } from './data.js';
import { EXACT_JOBS } from './exact-jobs.js';
import { DISTRIBUTION_JOBS } from './distribution-jobs.js';
import { FIT_JOBS } from './fit-jobs.js';
import { MATRIX_JOBS } from './matrix-jobs.js';
import { RESAMPLE_JOBS } from './resample-jobs.js';
import { SERIES_JOBS } from './series-jobs.js';
import { outliersOfPeer, SHORT_JOBS } from './short-jobs.js';
import { TEST_JOBS } from './test-jobs.js';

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

/** A numpy-ts function with its copy-in. Its arrays hold WebAssembly memory until they are disposed of. */
function numpy(call) {
  return (...inputs) => {
    const arrays = inputs.map((input) => np.array(input));
    const result = call(...arrays);
    const first = typeof result === 'number' ? result : result.data[0];
    for (const array of [...arrays, result]) array.dispose?.();
    return first;
  };
}

const DECILES = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9];
const STANDARD = new stats.NormalDist();

const means = (typed) => ({
  'simple-statistics': ss.mean,
  d3: d3.mean,
  jStat: jStat.mean,
  'simple-statistics, simple': ss.meanSimple,
  'numpy-ts': numpy(np.mean),
  ...stdlibForms('mean', typed),
});

/** A function of a normal distribution, beside stdlib's. */
function normalJob(method, name, mu = 0, sigma = 1) {
  const dist = new stats.NormalDist(mu, sigma);
  const ours = { pdf: (x) => dist.pdf(x), cdf: (x) => dist.cdf(x), invCdf: (p) => dist.invCdf(p) }[method];
  return () => ({ ours, stdlib: stdlib(`base/dists/normal/${name}`).factory(mu, sigma) });
}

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
  sum: () => ({
    ours: stats.sum,
    'simple-statistics': ss.sumSimple,
    d3: d3.sum,
    jStat: jStat.sum,
    'numpy-ts': numpy(np.sum),
  }),
  mean: (typed) => ({ ours: stats.mean, ...means(typed) }),
  fmean: (typed) => ({ ours: stats.fmean, ...means(typed) }),
  variance: (typed) => ({
    ours: stats.variance,
    'simple-statistics': ss.sampleVariance,
    d3: d3.variance,
    jStat: (x) => jStat.variance(x, true),
    'numpy-ts': numpy((x) => np.variance(x, undefined, 1)),
    ...stdlibForms('variance', typed, 1),
  }),
  stdev: (typed) => ({
    ours: stats.stdev,
    'simple-statistics': ss.sampleStandardDeviation,
    d3: d3.deviation,
    jStat: (x) => jStat.stdev(x, true),
    'numpy-ts': numpy((x) => np.std(x, undefined, 1)),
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
      'numpy-ts': numpy(np.corrcoef),
      stdlib: typed ? (x, y) => strided(x.length, x, 1, y, 1) : incremental('pcorr'),
    };
  },
  covariance: () => ({
    ours: stats.covariance,
    'simple-statistics': ss.sampleCovariance,
    jStat: jStat.covariance,
    'numpy-ts': numpy(np.cov),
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
  median: () => ({
    ours: stats.median,
    'simple-statistics': ss.median,
    d3: d3.median,
    jStat: jStat.median,
    'numpy-ts': numpy(np.median),
  }),
  deciles: () => ({
    ours: (x) => stats.quantiles(x, { n: 10 })[0],
    'simple-statistics': (x) => ss.quantile(x, DECILES)[0],
    jStat: (x) => jStat.quantiles(x, DECILES)[0],
  }),
  mode: () => ({ ours: stats.mode, 'simple-statistics': ss.modeFast, d3: d3.mode, jStat: jStat.mode }),
  // simple-statistics' function of this name multiplies the values, which overflows.
  geometricMean: () => ({
    ours: stats.geometricMean,
    'simple-statistics': ss.logAverage,
    jStat: jStat.geomean,
    stdlib: incremental('gmean'),
  }),
  harmonicMean: () => ({
    ours: stats.harmonicMean,
    'simple-statistics': ss.harmonicMean,
    stdlib: incremental('hmean'),
  }),
  skewness: () => ({ ours: stats.skewness, 'simple-statistics': ss.sampleSkewness, jStat: jStat.skewness }),
  kurtosis: () => ({ ours: stats.kurtosis, 'simple-statistics': ss.sampleKurtosis, jStat: jStat.kurtosis }),
  quantile: () => ({
    ours: (x) => stats.quantile(x, 0.9),
    'simple-statistics': (x) => ss.quantile(x, 0.9),
    d3: (x) => d3.quantile(x, 0.9),
  }),
  histogram: () => ({
    ours: (x) => stats.histogram(x, { bins: 100 }).counts[0],
    jStat: (x) => jStat.histogram(x, 100)[0],
  }),
  boxPlot: () => ({ ours: (x) => stats.boxPlot(x).outliers.length, 'simple-statistics': outliersOfPeer }),
  ranks: () => ({ ours: (x) => stats.ranks(x)[0], d3: (x) => d3.rank(x)[0] }),
  summarize: () => ({
    ours: (x) => stats.summarize(x).q1,
    'our quartiles': (x) => stats.quantile(x, [0.25, 0.5, 0.75])[0],
  }),
  zscores: () => ({ ours: (x) => stats.zscores(x)[0], 'our variance': stats.variance }),
  'covarianceMatrix of 10 columns'(_, { length }) {
    const columns = Array.from({ length: 10 }, (_, seed) =>
      Float64Array.from(sample('log-normal', length, seed)),
    );
    const flat = new Float64Array(10 * length);
    columns.forEach((column, i) => flat.set(column, i * length));
    const [dmeanors, dcovmatmtk] = [stdlib('strided/dmeanors'), stdlib('strided/dcovmatmtk')];
    return {
      ours: () => stats.covarianceMatrix(columns)[0][1],
      stdlib() {
        // It must be given the means.
        const means = Float64Array.from(columns, (column) => dmeanors(length, column, 1));
        return dcovmatmtk(
          'row-major',
          'rows',
          'full',
          10,
          length,
          1,
          means,
          1,
          flat,
          length,
          new Float64Array(100),
          10,
        )[1];
      },
    };
  },
  weightedMean: () => ({ ours: stats.weightedMean, 'simple-statistics': ss.weightedMean }),
  weightedVariance: () => ({ ours: stats.weightedPvariance, 'simple-statistics': ss.weightedVariance }),
  weightedMedian: alone(stats.weightedMedian),
  weightedMode: alone(stats.weightedMode),
  'Moments.addAll': alone((x) => new stats.Moments().addAll(x).variance()),
  'mean of a generator': () => ({ ours: (x) => stats.mean(generate(x)), d3: (x) => d3.mean(generate(x)) }),
  'variance of a generator': () => ({
    ours: (x) => stats.variance(generate(x)),
    d3: (x) => d3.variance(generate(x)),
  }),
  pdf: normalJob('pdf', 'pdf'),
  cdf: normalJob('cdf', 'cdf'),
  invCdf: normalJob('invCdf', 'quantile'),
  'pdf, shifted': normalJob('pdf', 'pdf', 0.1, 1.3),
  'cdf, shifted': normalJob('cdf', 'cdf', 0.1, 1.3),
  'invCdf, shifted': normalJob('invCdf', 'quantile', 0.1, 1.3),
  'cdf, against approximations': () => ({
    ours: (x) => STANDARD.cdf(x),
    'simple-statistics, 7 digits': (x) => (1 + ss.errorFunction(x / Math.SQRT2)) / 2,
    jStat: (x) => jStat.normal.cdf(x, 0, 1),
  }),
  ...SERIES_JOBS,
  ...SHORT_JOBS,
  ...FIT_JOBS,
  ...CURVE_JOBS,
  ...DISTRIBUTION_JOBS,
  ...TEST_JOBS,
  ...RESAMPLE_JOBS,
  ...MATRIX_JOBS,
  ...EXACT_JOBS,
  ...AWKWARD_JOBS,
  ...COUNTED_JOBS,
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
export const PAIRED =
  /^(paired|correlation|covariance|linearRegression|Spearman|rollingCorrelation|weighted|Welch|ANOVA|signed|permutation|Kolmogorov)/;
