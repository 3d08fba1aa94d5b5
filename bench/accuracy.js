// How often each library's answer is the correctly rounded one, by the tests' BigInt reference.
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import jStat from 'jstat';
import { Random } from '../packages/statistics/dist/index.js';
import { sample } from './data.js';
import { DISTRIBUTIONS } from './distribution-jobs.js';
import { JOBS } from './jobs.js';

const require = createRequire(import.meta.url);

const { outputFiles } = buildSync({
  stdin: {
    contents: "export * from './reference'; export * from './distribution-cases';",
    resolveDir: fileURLToPath(new URL('../testing', import.meta.url)),
  },
  tsconfig: fileURLToPath(new URL('../tsconfig.source.json', import.meta.url)),
  bundle: true,
  format: 'esm',
  write: false,
});
const { abs, average, deviations, div, dot, mul, q, round, ...cases } = await import(
  `data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`
);

const TRIALS = 200;
const sampleVariance = (x) => div(dot(deviations(x), deviations(x)), q(x.length - 1));

const TRUTHS = {
  mean: (x) => round(average(x)),
  variance: (x) => round(sampleVariance(x)),
  stdev: (x) => round(sampleVariance(x), 2),
  correlation(x, y) {
    const [d, e] = [x, y].map(deviations);
    return round(div(mul(dot(d, e), abs(dot(d, e))), mul(dot(d, d), dot(e, e))), 2);
  },
};

export const LIBRARIES = ['ours', 'simple-statistics', 'd3', 'jStat', 'stdlib'];

/** One row for each job: its name, and each library's share of right answers. */
export function measureAccuracy() {
  return [...rowsOfStatistics(), ...Object.values(DISTRIBUTIONS).map(rowOfDistribution)];
}

function rowsOfStatistics() {
  return Object.entries(TRUTHS).map(([job, truth]) => {
    const contenders = JOBS[job](false);
    const hits = LIBRARIES.map(() => 0);
    for (let trial = 0; trial < TRIALS; trial++) {
      const inputs = [2 * trial, 2 * trial + 1]
        .slice(0, truth.length)
        .map((seed) => sample('log-normal', 1000, seed));
      const want = truth(...inputs.map((input) => input.map(q)));
      LIBRARIES.forEach((name, i) => (hits[i] += contenders[name]?.(...inputs) === want));
    }
    return [
      `\`${job}\``,
      ...LIBRARIES.map((name, i) => (contenders[name] ? `${Math.round((100 * hits[i]) / TRIALS)}%` : '')),
    ];
  });
}

/** At the tests' kind of points: ordinary and extreme parameters, in the body and the tails. */
function rowOfDistribution([name, , inJstat, inStdlib]) {
  const contenders = {
    ours: (x, ...parameters) => cases.make(name, parameters).cdf(x),
    jStat: jStat[inJstat].cdf,
    stdlib: require(`@stdlib/stats/base/dists/${inStdlib}/cdf`),
  };
  const random = new Random(1);
  const u = () => random.random();
  const points = [];
  while (points.length < 5 * TRIALS) {
    const parameters = cases.parametersOf(name, u, 1e5);
    const x = cases.pointOf(cases.make(name, parameters), u);
    if (x !== undefined) points.push([round(cases.TRUTHS[name](parameters, x).cdf), x, ...parameters]);
  }
  const share = (cdf, isRight) =>
    `${Number(((100 * points.filter(([want, ...args]) => isRight(cdf(...args), want)).length) / points.length).toFixed(1))}%`;
  const cell = (cdf) =>
    `${share(cdf, Object.is)} (${share(cdf, (got, want) => Math.abs(got - want) <= 1e-12 * want)})`;
  return [
    `\`cdf\` of \`${name}\``,
    ...LIBRARIES.map((library) => (contenders[library] ? cell(contenders[library]) : '')),
  ];
}
