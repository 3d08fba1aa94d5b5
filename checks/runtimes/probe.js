// Runs in every runtime, on the built packages. It uses nothing but the language.
import * as stats from '../../packages/statistics/dist/index.js';

const ALGEBRAIC =
  'sum mean geometricMean harmonicMean median quantiles mode variance stdev skewness kurtosis medianAbsoluteDeviation summarize extent standardError'.split(
    ' ',
  );
const PAIRED =
  'covariance correlation linearRegression linearModel fmean weightedMedian weightedPstdev'.split(' ');
const ROLLING = 'rollingMean rollingStdev rollingMax rollingMedian'.split(' ');

function algebraicResults() {
  const random = new stats.Random('the same everywhere');
  const shapes = [
    () => random.random(),
    () => 1e15 + random.randrange(1000),
    () => Number(`${1 + random.randrange(999)}e${random.randrange(600) - 310}`),
  ];
  const results = {};
  shapes.forEach((draw, shape) => {
    for (const length of [16, 1000, 20_001]) {
      const [x, y] = [0, 1].map(() => Array.from({ length }, draw));
      for (const data of [x, Float64Array.from(x), new Set(x)]) {
        const key = `${shape} ${length} ${data.constructor.name}`;
        for (const name of ALGEBRAIC) results[`${name} ${key}`] = JSON.stringify(stats[name](data));
      }
      for (const name of PAIRED) results[`${name} ${shape} ${length}`] = JSON.stringify(stats[name](x, y));
      // The exact sum changes if any one entry does.
      for (const name of ROLLING)
        results[`${name} ${shape} ${length}`] = JSON.stringify(
          new stats.ExactSum().addAll(stats[name](x, 10).subarray(9)),
        );
      results[`CoMoments ${shape} ${length}`] = JSON.stringify(new stats.CoMoments().addAll(x, y));
    }
  });
  results.samples = JSON.stringify([...new stats.NormalDist(0.1, 1.3).samples(1000, { seed: 1 })]);
  return results;
}

/** The inputs at which the normal distribution is not correctly rounded. */
function misrounded({ points, quantiles }) {
  const isWrong = (name, mu, sigma, x, want) =>
    want !== null && new stats.NormalDist(mu, sigma)[name](x) !== want;
  return [
    ...points.filter(([mu, sigma, x, ...wants]) =>
      ['cdf', 'sf', 'pdf'].some((name, i) => isWrong(name, mu, sigma, x, wants[i])),
    ),
    ...quantiles.filter((row) => isWrong('invCdf', ...row)),
  ];
}

/** The worst error of each kind, as a share of what the contract allows. */
function worstErrors({ normal, estimates }) {
  const worst = {};
  const note = (name, got, want, allowed) =>
    (worst[name] = Math.max(worst[name] ?? 0, Math.abs(got - want) / allowed));
  for (const [m1, s1, m2, s2, want] of normal.overlaps) {
    note(
      'overlap',
      new stats.NormalDist(m1, s1).overlap(new stats.NormalDist(m2, s2)),
      want,
      1e-11 * want + Number.MIN_VALUE,
    );
  }
  for (const { data, h, x, kernels } of estimates) {
    for (const [kernel, both] of Object.entries(kernels)) {
      both.forEach((wants, cumulative) => {
        const estimate = stats.kde(data, h, kernel, { cumulative: cumulative === 1 });
        const absolute = /normal|logistic|sigmoid/.test(kernel) ? 1e-318 : 1e-13 / (cumulative ? 1 : h);
        wants.forEach((want, i) => note('kde', estimate(x[i]), want, 1e-11 * want + absolute));
      });
    }
  }
  return worst;
}

export function probe(fixtures) {
  let instances = 0;
  const { WebAssembly } = globalThis;
  WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
    construct(Instance, args) {
      const instance = new Instance(...args);
      instances++;
      return instance;
    },
  });
  return JSON.stringify({
    algebraic: algebraicResults(),
    misrounded: misrounded(fixtures.normal),
    worst: worstErrors(fixtures),
    seedsItself: new stats.Random().random() !== new stats.Random().random(),
    usedWebAssembly: instances > 0,
  });
}
