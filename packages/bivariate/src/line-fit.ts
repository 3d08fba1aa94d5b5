// The entry point `@stats/bivariate/line-fit`: the least-squares line, for `linearModel` and for the curves that are lines in logarithms.
import { LazyRatio, type Ratio, type Real } from '@stats/exact/arithmetic';
import {
  CO_MOMENTS,
  copyIfShort,
  exactSums,
  measure,
  scaledDeviations,
  WEIGHTED_PAIRS,
} from '@stats/exact/moments';
import { columnsOfFit, hasWeight, isNumberList, requireCount } from '@stats/exact/read';
import { constantInput } from './formulas.js';

export interface LineFit<T = LazyRatio> {
  readonly slope: T;
  readonly intercept: T;
  /** Each rounded once. */
  readonly numbers: Record<
    'slope' | 'intercept' | 'rSquared' | 'residualStdev' | 'slopeError' | 'interceptError',
    number
  >;
}

const QUANTITIES = ['n', 'meanX', 'meanY', 'sxx', 'sxy', 'syy'] as const;

/** Weighted moments. `n` is the total weight, and `count` the number of rows that have any. */
export type LineMoments = Moments<LazyRatio> & { count: number };

/** A prediction may need the exact line later, so an estimated fit keeps a copy of its data. This limits that copy. */
const MOST_TO_KEEP = 1024;

/** `isKept` says that the moments, or a fit of them, may outlive the call. They are then exact, and hold no reference to the caller's lists. */
export function measureLine(
  caller: string,
  x: unknown,
  y: unknown,
  weights: unknown,
  isKept: boolean,
): LineMoments {
  if (weights != null) return weightedMoments(caller, x, y, weights);
  const basis = isKept ? { ...CO_MOMENTS, estimate: undefined } : CO_MOMENTS;
  return measure(basis, QUANTITIES, columnsOfFit(caller, ['x', 'y']), [x, y]);
}

const LAZY: Tools<LazyRatio> = {
  of: LazyRatio.of,
  nearest: (value) => value.nearest(),
  nearestRoot: (value) => value.nearestRoot(),
};

export function fitLine(caller: string, moments: LineMoments, isProportional: boolean): LineFit {
  requireCount(caller, moments.count, 2);
  const { sxx, sxy } = isProportional ? aboutZero(moments) : moments;
  if (sxx.isZero() && sxy.isZero()) throw constantInput(caller, 'x');
  return lineOf(moments, moments.count, isProportional, LAZY);
}

/**
 * The fit of two short lists of numbers, if estimates settle all of its numbers. It keeps copies of them. The formula runs in the arena,
 * as `evaluate` runs one: with a `LazyRatio` for each step, the whole call takes half as long again.
 */
export function estimateLine(
  caller: string,
  x: unknown,
  y: unknown,
  isProportional: boolean,
): LineFit | undefined {
  if (!isNumberList(x) || !isNumberList(y) || x.length !== y.length || x.length > MOST_TO_KEEP)
    return undefined;
  const xs = copyIfShort(x)!;
  const ys = copyIfShort(y)!;
  const estimates = CO_MOMENTS.estimate!(caller, xs, ys);
  if (!estimates) return undefined;
  const { slope, intercept, numbers } = lineOf(estimates, xs.length, isProportional, estimates);
  const { rSquared, residualStdev, slopeError, interceptError } = numbers;
  if (
    Number.isNaN(numbers.slope + numbers.intercept + rSquared + residualStdev + slopeError + interceptError)
  )
    return undefined;
  let known: LineFit | undefined;
  const exactly = (): LineFit =>
    (known ??= fitLine(caller, measureLine(caller, xs, ys, null, true), isProportional));
  return {
    slope: new LazyRatio(slope.kept(), () => exactly().slope.exact()),
    intercept: new LazyRatio(intercept.kept(), () => exactly().intercept.exact()),
    numbers,
  };
}

type Moments<T> = Record<(typeof QUANTITIES)[number], T>;

interface Tools<T> {
  readonly of: (value: number) => T;
  readonly nearest: (value: T) => number;
  readonly nearestRoot: (value: T) => number;
}

function lineOf<T extends Real<T>>(
  moments: Moments<T>,
  count: number,
  isProportional: boolean,
  { of, nearest, nearestRoot }: Tools<T>,
): LineFit<T> {
  const { n, meanX, meanY } = moments;
  const { sxx, sxy, syy } = isProportional ? aboutZero(moments) : moments;
  const slope = sxy.over(sxx);
  const intercept = isProportional ? of(0) : meanY.minus(slope.times(meanX));
  const explained = slope.times(sxy);
  const residualVariance = syy.minus(explained).over(of(count - (isProportional ? 1 : 2)));
  const slopeVariance = residualVariance.over(sxx);
  const numbers = {
    slope: nearest(slope),
    intercept: nearest(intercept),
    rSquared: nearest(explained.over(syy)),
    residualStdev: nearestRoot(residualVariance),
    slopeError: nearestRoot(slopeVariance),
    interceptError: isProportional
      ? 0
      : nearestRoot(slopeVariance.times(sxx.over(n).plus(meanX.times(meanX)))),
  };
  return { slope, intercept, numbers };
}

/** The squares and products of a line through the origin. */
function aboutZero<T extends Real<T>>({
  n,
  meanX,
  meanY,
  sxx,
  sxy,
  syy,
}: Moments<T>): Pick<Moments<T>, 'sxx' | 'sxy' | 'syy'> {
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
