// The numbers of a fitted line. One formula serves estimates and exact sums.
import {
  type Ball,
  columnsOfFit,
  defineStatistic,
  exactSums,
  hasWeight,
  type NumberList,
  PRODUCTS_AND_SQUARES,
  type Quantities,
  Ratio,
  type Real,
  requireCount,
  rootToDouble,
  scaledDeviations,
  toDouble,
  WEIGHTED_PAIRS,
} from '@stats/exact/core';
import { CO_MOMENTS, constantInput } from './formulas.js';

export const CALLER = 'linearModel';

export interface LineFit<T> {
  readonly slope: T;
  readonly intercept: T;
  /** Each rounded once. An estimate that cannot tell leaves NaN. */
  readonly numbers: Record<
    'slope' | 'intercept' | 'rSquared' | 'residualStdev' | 'slopeError' | 'interceptError',
    number
  >;
}

/** Weighted means, and weighted squares and products about them or, for a proportional fit, about zero. */
interface LineMoments<T> extends Record<'meanX' | 'meanY' | 'sxx' | 'sxy' | 'syy', T> {
  /** The weighted mean of x². */
  readonly meanSquare: T;
  /** The number of rows that have weight. */
  readonly rows: T;
}

function fitLine<T extends Real<T>>(
  { meanX, meanY, sxx, sxy, syy, meanSquare, rows }: LineMoments<T>,
  isProportional: boolean,
  { of, nearest, nearestRoot }: Pick<Quantities<T, never>, 'of' | 'nearest' | 'nearestRoot'>,
): LineFit<T> {
  const slope = sxy.over(sxx);
  const intercept = isProportional ? of(0) : meanY.minus(slope.times(meanX));
  const explained = slope.times(sxy);
  const residualVariance = syy.minus(explained).over(rows.minus(of(isProportional ? 1 : 2)));
  const slopeVariance = residualVariance.over(sxx);
  const numbers = {
    slope: nearest(slope),
    intercept: nearest(intercept),
    rSquared: nearest(explained.over(syy)),
    residualStdev: nearestRoot(residualVariance),
    slopeError: nearestRoot(slopeVariance),
    interceptError: isProportional ? 0 : nearestRoot(slopeVariance.times(meanSquare)),
  };
  return { slope, intercept, numbers };
}

const FREE_LINE = /* @__PURE__ */ defineStatistic(CO_MOMENTS, {
  name: CALLER,
  minCount: 2,
  formula(quantities): LineFit<unknown> {
    const { n, meanX, meanY, sxx, sxy, syy } = quantities;
    const meanSquare = sxx.over(n).plus(meanX.times(meanX));
    return fitLine({ meanX, meanY, sxx, sxy, syy, meanSquare, rows: n }, false, quantities);
  },
});

const LINE_THROUGH_ORIGIN = /* @__PURE__ */ defineStatistic(CO_MOMENTS, {
  name: CALLER,
  minCount: 2,
  formula(quantities): LineFit<unknown> {
    const { n, meanX, meanY, sumOfSquares: sxx, sumOfProducts: sxy } = quantities;
    const syy = quantities.syy.plus(n.times(meanY).times(meanY));
    return fitLine({ meanX, meanY, sxx, sxy, syy, meanSquare: sxx.over(n), rows: n }, true, quantities);
  },
});

/** The fit to two lists of one length, if estimates settle all of its numbers. */
export function estimateLine(
  x: NumberList,
  y: NumberList,
  isProportional: boolean,
): LineFit<Ball> | undefined {
  const statistic = isProportional ? LINE_THROUGH_ORIGIN : FREE_LINE;
  const sums = statistic.estimate!(CALLER, x, y);
  const fit = sums && (statistic.formula(sums) as LineFit<Ball>);
  return fit && !Object.values(fit.numbers).includes(NaN) ? fit : undefined;
}

export function exactLine(x: unknown, y: unknown, weights: unknown, isProportional: boolean): LineFit<Ratio> {
  const sums = weights == null ? plainSums(x, y) : weightedSums(x, y, weights);
  requireCount(CALLER, sums.count, 2);
  // Squares and products about the means or, for a proportional fit, about zero.
  const about = (a: Ratio, b: Ratio, ab: Ratio): Ratio =>
    isProportional ? ab : scaledDeviations(sums.weight, a, b, ab).over(sums.weight);
  const sxx = about(sums.x, sums.x, sums.xx);
  const syy = about(sums.y, sums.y, sums.yy);
  const sxy = sums.x.isFinite() && sums.y.isFinite() ? about(sums.x, sums.y, sums.xy) : Ratio.of(NaN);
  if (sxx.isZero() && sxy.isZero()) throw constantInput(CALLER, 'x');
  const [meanX, meanY, meanSquare] = [sums.x, sums.y, sums.xx].map((sum) => sum.over(sums.weight));
  const moments = { meanX, meanY, sxx, sxy, syy, meanSquare, rows: Ratio.of(sums.count) };
  return fitLine(moments, isProportional, { of: Ratio.of, nearest: toDouble, nearestRoot: rootToDouble });
}

/** The rows that count, their total weight, and their weighted sums. */
type ModelSums = { count: number } & Record<'weight' | 'x' | 'y' | 'xy' | 'xx' | 'yy', Ratio>;

function plainSums(xs: unknown, ys: unknown): ModelSums {
  const [count, x, y, xy, xx, yy] = exactSums(PRODUCTS_AND_SQUARES, columnsOfFit(CALLER, ['x', 'y']), [
    xs,
    ys,
  ]);
  return { count, weight: Ratio.of(count), x, y, xy, xx, yy };
}

function weightedSums(xs: unknown, ys: unknown, weights: unknown): ModelSums {
  let count = 0;
  const check: typeof WEIGHTED_PAIRS.check = (...blocks) => {
    WEIGHTED_PAIRS.check!(...blocks);
    for (let i = 0; i < blocks[2].count; i++) count += +hasWeight(blocks[2], i);
  };
  const columns = columnsOfFit(CALLER, ['x', 'y', 'weights']);
  const [, , , weight, x, y, xy, xx, yy] = exactSums({ ...WEIGHTED_PAIRS, check }, columns, [
    xs,
    ys,
    weights,
  ]);
  return { count, weight, x, y, xy, xx, yy };
}
