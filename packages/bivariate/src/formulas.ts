// The statistics of paired data, from its sums. The same formulas serve estimates, exact sums and
// the accumulator.
import { StatisticsError } from '@stats/exact';
import {
  estimateProducts,
  type PairSum,
  PRODUCTS_AND_SQUARES,
  Ratio,
  type Real,
  scaledDeviations,
  shortPair,
  type Statistic,
  type Sums,
} from '@stats/exact/core';
import { type LinearRegression, line } from './line.js';

export type OfPairs<Answer> = Statistic<PairSum, Answer>;

function ofPairs<Answer>(
  name: string,
  formula: OfPairs<Answer>['formula'],
  shortcut?: OfPairs<Answer>['shortcut'],
): OfPairs<Answer> {
  return {
    name,
    inputs: ['x', 'y'],
    least: 2,
    plan: PRODUCTS_AND_SQUARES,
    shortcut,
    estimate: estimateProducts,
    formula,
  };
}

/** n · Σ(x − x̄)(y − ȳ). An infinity's deviation is NaN, though its products may add up to an infinity. */
function crossDeviations<T extends Real<T>>({ n, x, y, xy, of }: Sums<T, PairSum>): T {
  const sxy = scaledDeviations(n, x, y, xy);
  return sxy instanceof Ratio && !sxy.isFinite() ? of(NaN) : sxy;
}

export const COVARIANCE = /* @__PURE__ */ ofPairs(
  'covariance',
  (sums) => {
    const { n, of, nearest } = sums;
    return nearest(crossDeviations(sums).over(n.times(n.minus(of(1)))));
  },
  (x, y) => shortPair(x, y, false),
);

/** r = Sxy / √(Sxx · Syy), taken as one signed root so that it is rounded once. */
export const CORRELATION = /* @__PURE__ */ ofPairs(
  'correlation',
  ({ caller, n, x, y, xy, xx, yy, nearestRoot }) => {
    const sxy = scaledDeviations(n, x, y, xy);
    const sxx = scaledDeviations(n, x, x, xx);
    const syy = scaledDeviations(n, y, y, yy);
    // A NaN in one input makes the product NaN, and wins over the other's being constant.
    const spread = sxx.times(syy);
    if (spread.isZero()) throw constantInput(caller, sxx.isZero() ? 'x' : 'y');
    return nearestRoot(sxy.times(sxy.abs()).over(spread));
  },
  (x, y) => shortPair(x, y, true),
);

/** slope = Sxy / Sxx, through the point of means. */
export const REGRESSION = /* @__PURE__ */ ofPairs<LinearRegression>('linearRegression', (sums) => {
  const { caller, n, originX, originY, x, y, xx, nearest } = sums;
  const sxy = crossDeviations(sums);
  const sxx = scaledDeviations(n, x, x, xx);
  if (sxx.isZero() && sxy.isZero()) throw constantInput(caller, 'x');
  const slope = sxy.over(sxx);
  const meanX = originX.plus(x.over(n));
  const meanY = originY.plus(y.over(n));
  return line(nearest(slope), nearest(meanY.minus(slope.times(meanX))));
});

/** slope = Σxy / Σx², with both measured from zero. */
export const PROPORTION = /* @__PURE__ */ ofPairs<LinearRegression>('linearRegression', (sums) => {
  const { caller, n, originX, originY, x, y, xy, xx, nearest } = sums;
  // An origin of zero adds nothing; multiplying by it would turn an infinite sum into NaN.
  const fromZero = originX.isZero() && originY.isZero();
  const sumX = x.plus(n.times(originX));
  const products = fromZero ? xy : xy.plus(originX.times(y)).plus(originY.times(sumX));
  const squares = fromZero ? xx : xx.plus(originX.times(x.plus(sumX)));
  if (squares.isZero() && products.isZero()) throw constantInput(caller, 'x');
  return line(nearest(products.over(squares)), 0);
});

export function constantInput(caller: string, name: string): StatisticsError {
  return new StatisticsError(`${caller}: ${name} is constant, so the result is not defined`);
}
