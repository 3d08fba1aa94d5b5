// Resampling, and the test of two distributions.
import * as ss from 'simple-statistics';
import * as stats from '../packages/statistics/dist/index.js';

/** The default, so that the jackknife has its usual share of the time. */
const RESAMPLES = 9999;

function plainBootstrap(data) {
  const means = Array.from({ length: RESAMPLES }, () => {
    const resample = new Array(data.length);
    for (let i = 0; i < data.length; i++) resample[i] = data[Math.floor(Math.random() * data.length)];
    return ss.mean(resample);
  });
  return ss.quantile(means, 0.025);
}

const differenceOfMeans = (a, b) => stats.mean(a) - stats.mean(b);

export const RESAMPLE_JOBS = {
  'bootstrap of a mean': () => ({
    ours: (x) => stats.bootstrapInterval(x, stats.mean, { resamples: RESAMPLES })[0],
    'a loop over Math.random': plainBootstrap,
  }),
  'permutation test of means': () => ({
    ours: (x, y) => stats.permutationTest(x, y, differenceOfMeans, { resamples: 500 }).pValue,
    'simple-statistics': (x, y) => ss.permutationTest(x, y, 'two_side', 500),
  }),
  'Kolmogorov–Smirnov': () => ({
    ours: (x, y) => stats.kolmogorovSmirnovTest(x, y).pValue,
    'sorting both': (x, y) => new Float64Array(x).sort()[0] + new Float64Array(y).sort()[0],
  }),
};
