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

/** Each method's name in jStat and in stdlib. */
const METHODS = {
  cdf: ['cdf', 'cdf'],
  invCdf: ['inv', 'quantile'],
  pdf: ['pdf', 'pdf'],
  pmf: ['pdf', 'pmf'],
};

/** `vary` gives what is added to the first parameter, or to the last, as they change from one test to the next. */
function job([name, parameters, inJstat, inStdlib], method, vary, isLastVaried) {
  return () => {
    const Class = stats[name];
    const [a, b] = parameters;
    const dist = new Class(...parameters);
    const points = Array.from({ length: POINTS }, (_, i) => dist.invCdf((i + 0.5) / POINTS));
    const at = method === 'invCdf' ? (u) => u : (u) => points[(u * POINTS) | 0];
    const theirs = jStat[inJstat][METHODS[method][0]];
    const stdlib = require(`@stdlib/stats/base/dists/${inStdlib}/${METHODS[method][1]}`);
    if (!vary) {
      const made = stdlib.factory(a, b);
      return {
        ours: (u) => dist[method](at(u)),
        jStat: (u) => theirs(at(u), a, b),
        stdlib: (u) => made(at(u)),
      };
    }
    const change = (u) => vary((u * 2 ** 20) | 0);
    const [first, second] = isLastVaried ? [() => a, (u) => b + change(u)] : [(u) => a + change(u), () => b];
    return {
      ours:
        b === undefined
          ? (u) => new Class(first(u))[method](at(u))
          : (u) => new Class(first(u), second(u))[method](at(u)),
      jStat: (u) => theirs(at(u), first(u), second(u)),
      stdlib: (u) => stdlib(at(u), first(u), second(u)),
    };
  };
}

const amongFour = (bits) => bits & 3;

/** No two calls have the same, so we remember nothing of use. */
const fractional = (bits) => (bits & 1023) / 256 + bits / 2 ** 28;

const STUDENT = ['StudentT', [9], 'studentt', 't'];

export const DISTRIBUTION_JOBS = Object.fromEntries([
  ...Object.entries(DISTRIBUTIONS).flatMap(([label, row]) => {
    const density = 'pmf' in stats[row[0]].prototype ? 'pmf' : 'pdf';
    return [
      // jStat has no inverse for counts.
      ...['cdf', density, ...(density === 'pdf' ? ['invCdf'] : [])].map((method) => [
        `${method} of ${label}`,
        job(row, method),
      ]),
      [`make ${label}, and one cdf`, job(row, 'cdf', amongFour)],
    ];
  }),
  ['make χ² of fractional df, and one cdf', job(DISTRIBUTIONS['χ²(5)'], 'cdf', fractional)],
  // As in Welch's analysis of variance.
  ['make F of fractional df, and one cdf', job(DISTRIBUTIONS['F(3, 40)'], 'cdf', fractional, true)],
  ['make t of fractional df, and one cdf', job(STUDENT, 'cdf', fractional)],
  ['make t of fractional df, and one invCdf', job(STUDENT, 'invCdf', fractional)],
]);
