// Runs in every runtime, on the built packages. It uses nothing but the language.
import * as stats from '../../packages/statistics/dist/index.js';

const ALGEBRAIC =
  'sum mean geometricMean harmonicMean median quantiles mode variance stdev skewness kurtosis medianAbsoluteDeviation'.split(
    ' ',
  );
const PAIRED = 'covariance correlation linearRegression fmean weightedMedian weightedPstdev'.split(' ');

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
      results[`CoMoments ${shape} ${length}`] = JSON.stringify(new stats.CoMoments().addAll(x, y));
    }
  });
  return results;
}

/** The worst error of each kind, as a share of what the contract allows. */
function worstErrors({ normal, estimates }) {
  const worst = {};
  const note = (name, got, want, allowed) =>
    (worst[name] = Math.max(worst[name] ?? 0, Math.abs(got - want) / allowed));
  const fourUlp = (x) => 4 * Math.max(2 ** Math.floor(Math.log2(x)) * Number.EPSILON, Number.MIN_VALUE);
  for (const [mu, sigma, x, ...wants] of normal.points) {
    ['cdf', 'sf', 'pdf'].forEach(
      (name, i) =>
        wants[i] !== null &&
        note(name, new stats.NormalDist(mu, sigma)[name](x), wants[i], fourUlp(wants[i])),
    );
  }
  for (const [mu, sigma, p, want, largest] of normal.quantiles)
    note('invCdf', new stats.NormalDist(mu, sigma).invCdf(p), want, fourUlp(largest));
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
    worst: worstErrors(fixtures),
    seedsItself: new stats.Random().random() !== new stats.Random().random(),
    usedWebAssembly: instances > 0,
  });
}
