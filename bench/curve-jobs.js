// Curve fits. Each job's input is Gaussian, and serves as its noise. The peers' inputs are put in their own form before the clock starts.
import { regressionExp } from 'd3-regression';
import { levenbergMarquardt } from 'ml-levenberg-marquardt';
import * as stats from '../packages/statistics/dist/index.js';

/** x from 0 to 10, and y on a curve with some noise. */
function pointsOn(curve, noise) {
  const x = noise.map((_, i) => (10 * i) / noise.length);
  return { x, y: x.map((each, i) => curve(each) * (1 + noise[i] / 20)) };
}

export const CURVE_JOBS = {
  'exponential fit'(_, noise) {
    const { x, y } = pointsOn((each) => 3 * Math.exp(0.4 * each), noise);
    const [pairs, theirs] = [x.map((each, i) => [each, y[i]]), regressionExp()];
    return {
      ours: () => stats.exponentialRegression(x, y).rSquared,
      'd3-regression': () => theirs(pairs).rSquared,
    };
  },
  'nonlinear fit of two coefficients'(_, noise) {
    const data = pointsOn((each) => 3 * Math.exp(-0.4 * each), noise);
    const model = (each, b) => b[0] * Math.exp(-b[1] * each);
    const curried = (b) => (each) => b[0] * Math.exp(-b[1] * each);
    const options = { initialValues: [1, 1], maxIterations: 10, centralDifference: true, errorTolerance: 0 };
    return {
      ours: () => stats.nonlinearRegression(data.x, data.y, model, [1, 1]).rSquared,
      'ten steps of ml-levenberg-marquardt': () => levenbergMarquardt(data, curried, options).parameterError,
    };
  },
  'logistic fit'(_, noise) {
    const { x, y } = pointsOn((each) => 1 / (1 + Math.exp(5 - each)), noise);
    return { ours: () => stats.logisticGrowthRegression(x, y).rSquared };
  },
  'sinusoidal fit'(_, noise) {
    const { x, y } = pointsOn((each) => 2 + Math.sin(40 * each), noise);
    return { ours: () => stats.sinusoidalRegression(x, y).rSquared };
  },
};
