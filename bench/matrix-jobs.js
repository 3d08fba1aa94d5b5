// The matrices, beside a loop that calls our own function for each pair.
import * as stats from '../packages/statistics/dist/index.js';
import { sample } from './data.js';

function matrixJob(name, count, makeColumn) {
  return () => {
    const columns = Array.from({ length: count }, (_, c) => makeColumn(c));
    return {
      ours: () => stats[`${name}Matrix`](columns)[0][1],
      loop: () => columns.map((x, i) => columns.slice(0, i + 1).map((y) => stats[name](x, y)))[1][0],
    };
  };
}

/** Prices that start flat, and begin to vary at a row of their own. */
const latePrices = (c) =>
  sample('random walk', 50_000, c).map((x, i) => (i < 400 * c ? 50.37 : Math.round(100 * x) / 100));

export const MATRIX_JOBS = {
  'correlations of 600 columns of 1,000': matrixJob('correlation', 600, (c) => sample('Gaussian', 1000, c)),
  'covariances of 100 columns of 50,000 prices': matrixJob('covariance', 100, latePrices),
  'the same with a sentinel in each': matrixJob('covariance', 100, (c) =>
    latePrices(c).with(499 * c, -9999999),
  ),
};
