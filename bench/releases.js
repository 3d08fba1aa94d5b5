// Usage: npm run bench:releases
// Times programs for the last two releases: as released, with their families on today's core, and on today's packages.
// A call that takes several times as long as it did is a break.
import { join } from 'node:path';
import { bundle, pathsIn, projectOf, RELEASES, sourceOf, TODAY, umbrellaIn } from '../checks/releases.js';
import * as today from '../packages/statistics/dist/index.js';
import { sample } from './data.js';

const ONE_LIST =
  'sum mean geometricMean harmonicMean median mode variance skewness zscores ranks summarize boxPlot histogram cumulativeSum meanInterval';
const TWO_LISTS =
  'correlation linearModel weightedMean weightedMedian twoSampleTTest mannWhitneyTest signedRankTest';

const CALLS = {
  ...Object.fromEntries(ONE_LIST.split(' ').map((name) => [name, (f, x) => f(x)])),
  ...Object.fromEntries(TWO_LISTS.split(' ').map((name) => [name, (f, x, y) => f(x, y)])),
  kde: (f, x) => f(x, 0.1).grid(0, 5, 64),
  bandwidth: (f, x) => f(x, 'sheather-jones'),
  polynomialRegression: (f, x, y) => f(x, y, 3),
  rollingStdev: (f, x) => f(x, 20),
  rollingMedian: (f, x) => f(x, 20),
  oneWayAnova: (f, x, y) => f([x, y]),
};

function onTodaysCore(source, version) {
  const paths = {
    ...pathsIn(source),
    '@stats/exact': TODAY['@stats/exact'],
    '@stats/exact/core': TODAY['@stats/exact/core'],
  };
  return bundle(projectOf(`mixed-${version}`, paths, []), join(source, 'packages/statistics/src/index.ts'));
}

/** The contenders take turns, and each one's fastest round counts. */
function bestTimes(calls) {
  const best = calls.map(() => Infinity);
  for (let round = 0; round < 6; round++)
    calls.forEach((call, i) => {
      const start = performance.now();
      let count = 0;
      for (; performance.now() - start < 15; count++) call();
      best[i] = Math.min(best[i], (performance.now() - start) / count);
    });
  return best;
}

console.log("| Release | Function | n | On today's core | Today |\n| --- | --- | --- | --- | --- |");
for (const version of Object.keys(RELEASES).slice(-2)) {
  const source = sourceOf(version, `speed-${version}`);
  const builds = [await umbrellaIn(source), await onTodaysCore(source, version), today];
  for (const [name, call] of Object.entries(CALLS).filter(([name]) => name in builds[0]))
    for (const n of [100, 1e5]) {
      const [x, y] = [1, 2].map((seed) => sample('log-normal', n, seed));
      const [then, ...now] = bestTimes(builds.map((stats) => () => call(stats[name], x, y)));
      const ratios = now.map((time) => `${(time / then).toFixed(1)}${time > 2 * then ? ' **slower**' : ''}`);
      console.log(`| ${[version, name, n, ...ratios].join(' | ')} |`);
    }
}
