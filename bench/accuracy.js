// How often each library's answer is the correctly rounded one, by the tests' BigInt reference.
import { readFileSync } from 'node:fs';
import { transformSync } from 'esbuild';
import { sample } from './data.js';
import { JOBS } from './jobs.js';

const source = readFileSync(new URL('../testing/reference.ts', import.meta.url), 'utf8');
const { abs, average, deviations, div, dot, mul, q, round } = await import(
  `data:text/javascript,${encodeURIComponent(transformSync(source, { loader: 'ts' }).code)}`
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
