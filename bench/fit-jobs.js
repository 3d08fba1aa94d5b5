// Regressions and Student's t. The peers' inputs are put in their own form before the clock starts.
import { createRequire } from 'node:module';
import * as stats from '../packages/statistics/dist/index.js';
import { sample } from './data.js';

const require = createRequire(import.meta.url);

const columnsOf = (count, length) =>
  Array.from({ length: count }, (_, i) => sample('log-normal', length, i + 2));
const rowsOf = (columns) => columns[0].map((_, i) => columns.map((column) => column[i]));

function tJob(method, name) {
  const dist = new stats.StudentT(9);
  const ours = { cdf: (x) => dist.cdf(x), invCdf: (p) => dist.invCdf(p) }[method];
  return () => ({ ours, stdlib: require(`@stdlib/stats/base/dists/t/${name}`).factory(9) });
}

export const FIT_JOBS = {
  'regression, 5 predictors'(_, y) {
    const columns = columnsOf(5, y.length);
    const [rows, outputs] = [rowsOf(columns), rowsOf([y])];
    const exported = require('ml-regression-multivariate-linear');
    const Regression = exported.default ?? exported;
    return {
      ours: () => stats.multipleRegression(columns, y).rSquared,
      'ml-regression': () => new Regression(rows, outputs, { statistics: false }).weights[0][0],
    };
  },
  'regression, cubic'(_, y) {
    const [x] = columnsOf(1, y.length);
    const points = rowsOf([x, y]);
    const fit = require('d3-regression').regressionPoly().order(3);
    return {
      ours: () => stats.polynomialRegression(x, y, 3).rSquared,
      'd3-regression': () => fit(points).rSquared,
    };
  },
  'predict each row, 5 predictors'(_, y) {
    const columns = columnsOf(5, y.length);
    const [rows, { predict }] = [rowsOf(columns), stats.multipleRegression(columns, y)];
    return { ours: () => rows.map(predict)[0] };
  },
  'predict each row, cubic'(_, y) {
    const [x] = columnsOf(1, y.length);
    const { predict } = stats.polynomialRegression(x, y, 3);
    return { ours: () => x.map(predict)[0] };
  },
  'regression, 50 predictors'(_, y) {
    const columns = columnsOf(50, y.length);
    return { ours: () => stats.multipleRegression(columns, y).rSquared };
  },
  'regression, degree 20'(_, y) {
    const [x] = columnsOf(1, y.length);
    return { ours: () => stats.polynomialRegression(x, y, 20).rSquared };
  },
  'cdf of t': tJob('cdf', 'cdf'),
  'invCdf of t': tJob('invCdf', 'quantile'),
};
