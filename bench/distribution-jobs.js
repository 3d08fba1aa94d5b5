// Each job's input is uniform, and stands for the point of the distribution's body that has that probability below it.
import { createRequire } from 'node:module';
import jStat from 'jstat';
import * as stats from '../packages/statistics/dist/index.js';

const require = createRequire(import.meta.url);

/** Our class, the parameters, and the names in jStat and stdlib. */
export const DISTRIBUTIONS = {
  'χ²(5)': ['ChiSquaredDist', [5], 'chisquare', 'chisquare'],
  'F(3, 40)': ['FDist', [3, 40], 'centralF', 'f'],
  'Beta(59, 943)': ['BetaDist', [59, 943], 'beta', 'beta'],
  'Binomial(200, 0.3)': ['BinomialDist', [200, 0.3], 'binomial', 'binomial'],
  'Poisson(12.5)': ['PoissonDist', [12.5], 'poisson', 'poisson'],
};

const POINTS = 1024;

function job([name, [a, b], inJstat, inStdlib], method, isMadeEachTime) {
  return () => {
    const Class = stats[name];
    const dist = new Class(a, b);
    const points = Array.from({ length: POINTS }, (_, i) => dist.invCdf((i + 0.5) / POINTS));
    const at = method === 'cdf' ? (u) => points[(u * POINTS) | 0] : (u) => u;
    const theirs = jStat[inJstat][method === 'cdf' ? 'cdf' : 'inv'];
    const stdlib = require(`@stdlib/stats/base/dists/${inStdlib}/${method === 'cdf' ? 'cdf' : 'quantile'}`);
    if (!isMadeEachTime) {
      const made = stdlib.factory(a, b);
      return {
        ours: (u) => dist[method](at(u)),
        jStat: (u) => theirs(at(u), a, b),
        stdlib: (u) => made(at(u)),
      };
    }
    // The first parameter changes, as it does from one test to the next.
    const first = (u) => a + (((u * 2 ** 20) | 0) & 3);
    return {
      ours: (u) => new Class(first(u), b)[method](at(u)),
      jStat: (u) => theirs(at(u), first(u), b),
      stdlib: (u) => stdlib(at(u), first(u), b),
    };
  };
}

export const DISTRIBUTION_JOBS = Object.fromEntries(
  Object.entries(DISTRIBUTIONS).flatMap(([label, row]) => [
    [`cdf of ${label}`, job(row, 'cdf')],
    [`invCdf of ${label}`, job(row, 'invCdf')],
    [`make ${label}, and one cdf`, job(row, 'cdf', true)],
  ]),
);
