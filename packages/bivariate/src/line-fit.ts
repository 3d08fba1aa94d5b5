// The entry point `@stats/bivariate/line-fit`: the least-squares line, for `linearModel` and for the curves that are lines in logarithms.
import {
  CO_MOMENTS,
  columnsOfFit,
  exactSums,
  hasWeight,
  isList,
  LazyRatio,
  measure,
  type Ratio,
  requireCount,
  scaledDeviations,
  WEIGHTED_PAIRS,
} from '@stats/exact/core';
import { constantInput } from './formulas.js';

export interface LineFit {
  readonly slope: LazyRatio;
  readonly intercept: LazyRatio;
  /** Each rounded once. */
  readonly numbers: Record<
    'slope' | 'intercept' | 'rSquared' | 'residualStdev' | 'slopeError' | 'interceptError',
    number
  >;
}

const QUANTITIES = ['meanX', 'meanY', 'sxx', 'sxy', 'syy'] as const;

/** Weighted moments. `n` is the total weight, and `count` the number of rows that have any. */
export type LineMoments = Record<'n' | (typeof QUANTITIES)[number], LazyRatio> & { count: number };

/** A prediction may need the exact line later, so an estimated fit keeps a copy of its data. This limits that copy. */
const MOST_TO_KEEP = 1024;

/** `isKept` says that the moments, or a fit of them, may outlive the call. They then hold no reference to the caller's lists. */
export function measureLine(
  caller: string,
  x: unknown,
  y: unknown,
  weights: unknown,
  isKept: boolean,
): LineMoments {
  if (weights != null) return weightedMoments(caller, x, y, weights);
  const isCopied = isKept && isList(x) && x.length <= MOST_TO_KEEP;
  const basis = isKept && !isCopied ? { ...CO_MOMENTS, estimate: undefined } : CO_MOMENTS;
  return measure(basis, QUANTITIES, columnsOfFit(caller, ['x', 'y']), [x, y], isCopied);
}

export function fitLine(caller: string, moments: LineMoments, isProportional: boolean): LineFit {
  const { of } = LazyRatio;
  const { count, n, meanX, meanY } = moments;
  const { sxx, sxy, syy } = isProportional ? aboutZero(moments) : moments;
  requireCount(caller, count, 2);
  if (sxx.isZero() && sxy.isZero()) throw constantInput(caller, 'x');
  const slope = sxy.over(sxx);
  const intercept = isProportional ? of(0) : meanY.minus(slope.times(meanX));
  const explained = slope.times(sxy);
  const residualVariance = syy.minus(explained).over(of(count - (isProportional ? 1 : 2)));
  const slopeVariance = residualVariance.over(sxx);
  const numbers = {
    slope: slope.nearest(),
    intercept: intercept.nearest(),
    rSquared: explained.over(syy).nearest(),
    residualStdev: residualVariance.nearestRoot(),
    slopeError: slopeVariance.nearestRoot(),
    interceptError: isProportional
      ? 0
      : slopeVariance.times(sxx.over(n).plus(meanX.times(meanX))).nearestRoot(),
  };
  return { slope, intercept, numbers };
}

/** The squares and products of a line through the origin. */
function aboutZero({
  n,
  meanX,
  meanY,
  sxx,
  sxy,
  syy,
}: LineMoments): Pick<LineMoments, 'sxx' | 'sxy' | 'syy'> {
  return {
    sxx: sxx.plus(n.times(meanX).times(meanX)),
    sxy: sxy.plus(n.times(meanX).times(meanY)),
    syy: syy.plus(n.times(meanY).times(meanY)),
  };
}

function weightedMoments(caller: string, xs: unknown, ys: unknown, weights: unknown): LineMoments {
  let count = 0;
  const check: typeof WEIGHTED_PAIRS.check = (...blocks) => {
    WEIGHTED_PAIRS.check!(...blocks);
    for (let i = 0; i < blocks[2].count; i++) count += +hasWeight(blocks[2], i);
  };
  const columns = columnsOfFit(caller, ['x', 'y', 'weights']);
  const [, , , n, x, y, xy, xx, yy] = exactSums({ ...WEIGHTED_PAIRS, check }, columns, [xs, ys, weights]);
  const { of } = LazyRatio;
  const centred = (a: Ratio, b: Ratio, ab: Ratio): LazyRatio =>
    of(a.isFinite() && b.isFinite() ? scaledDeviations(n, a, b, ab).over(n) : NaN);
  return {
    count,
    n: of(n),
    meanX: of(x.over(n)),
    meanY: of(y.over(n)),
    sxx: centred(x, x, xx),
    sxy: centred(x, y, xy),
    syy: centred(y, y, yy),
  };
}
