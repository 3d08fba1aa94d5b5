// The matrices, beside a loop that calls our own function for each pair.
import * as stats from '../packages/statistics/dist/index.js';
import { sample } from './data.js';

function loopOverPairs(columns, ofPair) {
  const matrix = columns.map(() => Array(columns.length));
  for (let i = 0; i < columns.length; i++)
    for (let j = 0; j <= i; j++) matrix[i][j] = matrix[j][i] = ofPair(columns[i], columns[j]);
  return matrix;
}

function matrixJob(name, count, makeColumn, options) {
  return () => {
    // Small tables take turns, so that the processor cannot learn their branches.
    const tables = Array.from({ length: Math.ceil(2 ** 14 / (count * makeColumn(0).length)) }, (_, t) =>
      Array.from({ length: count }, (_, c) => makeColumn(t * count + c)),
    );
    const [ofPair, ofColumns] = [stats[name], stats[`${name}Matrix`]];
    const method = options?.method && { method: options.method };
    const entry = options?.skipMissing ? (x, y) => ofPair(...stats.dropMissingPairs(x, y), method) : ofPair;
    let turn = 0;
    return {
      ours: () => ofColumns(tables[turn++ % tables.length], options)[0][1],
      loop: () => loopOverPairs(tables[turn++ % tables.length], entry)[0][1],
    };
  };
}

const shaped = (shape, rows) => (c) => sample(shape, rows, c);

/** Prices that start flat, and begin to vary at a row of their own. */
const latePrices = (c) =>
  sample('random walk', 50_000, c).map((x, i) => (i < 400 * c ? 50.37 : Math.round(100 * x) / 100));

const skipMissing = true;

export const MATRIX_JOBS = {
  'covariances of 2 columns of 20': matrixJob('covariance', 2, shaped('log-normal', 20)),
  'correlations of 2 columns of 200': matrixJob('correlation', 2, shaped('log-normal', 200)),
  'correlations of 10 columns of 20': matrixJob('correlation', 10, shaped('log-normal', 20)),
  'correlations of 600 columns of 1,000': matrixJob('correlation', 600, shaped('Gaussian', 1000)),
  'covariances of 100 columns of 50,000 prices': matrixJob('covariance', 100, latePrices),
  'the same with a sentinel in each': matrixJob('covariance', 100, (c) =>
    latePrices(c).with(499 * c, -9999999),
  ),
  'correlations of 10 columns of 1,000 with gaps': matrixJob('correlation', 10, shaped('gaps', 1000), {
    skipMissing,
  }),
  'the same, of their ranks': matrixJob('correlation', 10, shaped('gaps', 1000), {
    skipMissing,
    method: 'ranked',
  }),
  'covariances of 10 columns of 1,000, over the whole range of doubles': matrixJob(
    'covariance',
    10,
    shaped('whole range', 1000),
  ),
};
