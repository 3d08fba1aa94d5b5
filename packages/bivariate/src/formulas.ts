// The statistics of paired data, from its sums. The same formulas serve estimates, exact sums and
// the accumulator.
import { StatisticsError } from '@stats/exact';
import { meanDeviation, nearest, nearestRoot, type Real, scaledDeviations } from '@stats/exact/core';
import { type LinearRegression, line } from './line.js';

/** Sums of x and y, each measured from its own origin. */
export interface Sums<T> {
  readonly n: T;
  readonly one: T;
  readonly originX: T;
  readonly originY: T;
  readonly x: T;
  readonly y: T;
  readonly xy: T;
  readonly xx: T;
  readonly yy: T;
}

/** A statistic, rounded. From estimates it may hold NaN, for "cannot tell". */
export type Formula<Answer> = <T extends Real<T>>(sums: Sums<T>, caller: string) => Answer;

export const covarianceOf: Formula<number> = ({ n, one, x, y, xy }) =>
  nearest(meanDeviation(n, x, y, xy, n.minus(one)));

/** r = Sxy / √(Sxx · Syy), taken as one signed root so that it is rounded once. */
export const correlationOf: Formula<number> = ({ n, x, y, xy, xx, yy }, caller) => {
  const sxy = scaledDeviations(n, x, y, xy);
  const sxx = scaledDeviations(n, x, x, xx);
  const syy = scaledDeviations(n, y, y, yy);
  // A NaN in one input makes the product NaN, and wins over the other's being constant.
  const spread = sxx.times(syy);
  if (spread.isZero()) throw constantInput(caller, sxx.isZero() ? 'x' : 'y');
  return nearestRoot(sxy.times(sxy.abs()).over(spread));
};

/** slope = Sxy / Sxx, through the point of means. */
export const regressionOf: Formula<LinearRegression> = ({ n, originX, originY, x, y, xy, xx }, caller) => {
  const sxy = scaledDeviations(n, x, y, xy);
  const sxx = scaledDeviations(n, x, x, xx);
  if (sxx.isZero() && sxy.isZero()) throw constantInput(caller, 'x');
  const slope = sxy.over(sxx);
  const meanX = originX.plus(x.over(n));
  const meanY = originY.plus(y.over(n));
  return line(nearest(slope), nearest(meanY.minus(slope.times(meanX))));
};

/** slope = Σxy / Σx², with both measured from zero. */
export const proportionOf: Formula<LinearRegression> = ({ n, originX, originY, x, y, xy, xx }, caller) => {
  // An origin of zero adds nothing; multiplying by it would turn an infinite sum into NaN.
  const fromZero = originX.isZero() && originY.isZero();
  const sumX = x.plus(n.times(originX));
  const products = fromZero ? xy : xy.plus(originX.times(y)).plus(originY.times(sumX));
  const squares = fromZero ? xx : xx.plus(originX.times(x.plus(sumX)));
  if (squares.isZero() && products.isZero()) throw constantInput(caller, 'x');
  return line(nearest(products.over(squares)), 0);
};

function constantInput(caller: string, name: string): StatisticsError {
  return new StatisticsError(`${caller}: ${name} is constant, so the result is not defined`);
}
