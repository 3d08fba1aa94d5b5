// The statistics of paired data. The same formulas serve estimates, exact sums and the accumulator.
import { StatisticsError } from '@stats/exact';
import { isBall, type Real, settleCorrelation, settled } from '@stats/exact/arithmetic';
import {
  type Basis,
  CO_MOMENTS,
  defineStatistic,
  estimatorOfPairs,
  PRODUCTS,
  type Quantities,
} from '@stats/exact/moments';
import { line } from './line.js';

const CROSS_PRODUCTS: Basis<'sxy'> = {
  quantities: ['sxy'],
  inputs: ['x', 'y'],
  plan: PRODUCTS,
  estimate: /* @__PURE__ */ estimatorOfPairs('covariance'),
};

export const COVARIANCE = /* @__PURE__ */ defineStatistic(CROSS_PRODUCTS, {
  name: 'covariance',
  minCount: 2,
  running: (moments) => moments.covariance(),
  formula: ({ n, sxy, of, nearest }) => nearest(sxy.over(n.minus(of(1)))),
});

/** r = Sxy / √(Sxx · Syy), taken as one signed root so that it is rounded once. A constant input makes it NaN. Estimates have a shorter way. */
function pearson<T extends Real<T>>({
  sxx,
  syy,
  sxy,
  nearestRoot,
}: Quantities<T, 'sxx' | 'syy' | 'sxy'>): number {
  const quick = isBall(sxy) ? settleCorrelation(sxy, sxx as never, syy as never) : NaN;
  return settled(quick) ?? nearestRoot(sxy.times(sxy.abs()).over(sxx.times(syy)));
}

export const CORRELATION_OR_NAN = /* @__PURE__ */ defineStatistic(CO_MOMENTS, {
  name: 'correlation',
  minCount: 2,
  formula: pearson,
});

export const CORRELATION = /* @__PURE__ */ defineStatistic(CO_MOMENTS, {
  name: 'correlation',
  minCount: 2,
  running: (moments) => moments.correlation(),
  formula(quantities) {
    const r = pearson(quantities);
    // A NaN in one input makes the product NaN, and wins over the other's being constant.
    if (Number.isNaN(r) && quantities.sxx.times(quantities.syy).isZero())
      throw constantInput(quantities.caller, quantities.sxx.isZero() ? 'x' : 'y');
    return r;
  },
});

/** The line of slope Sxy / Sxx through the point of means. */
export const REGRESSION = /* @__PURE__ */ defineStatistic(CO_MOMENTS, {
  name: 'linearRegression',
  minCount: 2,
  formula({ caller, meanX, meanY, sxx, sxy, nearest }) {
    if (sxx.isZero() && sxy.isZero()) throw constantInput(caller, 'x');
    const slope = sxy.over(sxx);
    return line(nearest(slope), nearest(meanY.minus(slope.times(meanX))));
  },
});

/** The line of slope Σxy / Σx² through the origin. */
export const PROPORTION = /* @__PURE__ */ defineStatistic(CO_MOMENTS, {
  name: 'linearRegression',
  minCount: 2,
  formula({ caller, sumOfSquares, sumOfProducts, nearest }) {
    if (sumOfSquares.isZero() && sumOfProducts.isZero()) throw constantInput(caller, 'x');
    return line(nearest(sumOfProducts.over(sumOfSquares)), 0);
  },
});

export function constantInput(caller: string, name: string): StatisticsError {
  return new StatisticsError(`${caller}: ${name} is constant, so the result is not defined`);
}
