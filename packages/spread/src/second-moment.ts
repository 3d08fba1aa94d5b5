// The one formula behind the variances and standard deviations.
import {
  Ball,
  Column,
  estimateMoments,
  exactSums,
  isNumberList,
  type Kind,
  kindOf,
  meanDeviation,
  nearest,
  nearestRoot,
  outOfRange,
  Ratio,
  type Real,
  requireCount,
  rootTo,
  roundTo,
  SHORT,
  shortVariance,
  SQUARES,
} from '@stats/exact/core';

export interface Measure {
  readonly name: string;
  /** What the divisor is short of the count: 1 for a sample, 0 for a population. */
  readonly lost: 0 | 1;
  readonly root: boolean;
}

export const VARIANCE: Measure = { name: 'variance', lost: 1, root: false };
export const PVARIANCE: Measure = { name: 'pvariance', lost: 0, root: false };
export const STDEV: Measure = { name: 'stdev', lost: 1, root: true };
export const PSTDEV: Measure = { name: 'pstdev', lost: 0, root: true };

/** The measure of the data, about its mean or about a given centre. */
export function secondMoment(measure: Measure, data: unknown, centre: unknown): unknown {
  const quick = estimate(measure, data, centre);
  return Number.isNaN(quick) ? exactSecondMoment(measure, data, centre) : quick;
}

/** The measure about the mean, from the total weight or count, Σx and Σx². */
export function fromSums(measure: Measure, kind: Kind, n: Ratio, sum: Ratio, squares: Ratio): unknown {
  return round(measure, kind, meanDeviation(n, sum, sum, squares, n.minus(Ratio.of(measure.lost))));
}

function round(measure: Measure, kind: Kind, variance: Ratio): unknown {
  return measure.root ? rootTo(kind, variance) : roundTo(kind, variance);
}

/** Σ(x − c)² = Σx² − c(2Σx − nc). */
function squaresAbout<T extends Real<T>>(centre: T, n: T, sum: T, squares: T): T {
  return squares.minus(centre.times(sum.plus(sum).minus(n.times(centre))));
}

/** The result for a list of numbers, or NaN where it takes the exact path. */
function estimate({ lost, root }: Measure, data: unknown, centre: unknown): number {
  if (!isNumberList(data) || data.length <= lost) return NaN;
  const count = data.length;
  if (centre === undefined && count <= SHORT) return shortVariance(data, count, count - lost, root);
  const x = centre === undefined || typeof centre === 'number' ? estimateMoments(data)?.inputs[0] : undefined;
  if (!x) return NaN;
  const n = new Ball(count);
  const divisor = new Ball(count - lost);
  const variance =
    typeof centre === 'number'
      ? squaresAbout(new Ball(centre, -x.centre), n, x.sum, x.squares).over(divisor)
      : meanDeviation(n, x.sum, x.sum, x.squares, divisor);
  return root ? nearestRoot(variance) : nearest(variance);
}

function exactSecondMoment(measure: Measure, data: unknown, given: unknown): unknown {
  const { name, lost } = measure;
  const column = new Column(name, 'data');
  const centreColumn = new Column(name, lost ? 'xbar' : 'mu');
  const centre = given === undefined ? undefined : Ratio.of(centreColumn.read(given));
  const [count, sum, squares] = exactSums(SQUARES, [column], [data]);
  requireCount(name, count, lost + 1);
  const kind = kindOf(column, centreColumn);
  const n = Ratio.of(count);
  if (!centre) return fromSums(measure, kind, n, sum, squares);

  // NaN is the mean of data that has one, so there it is no mistake.
  if (Number.isNaN(centre.sign()) && sum.isFinite())
    throw outOfRange(name, centreColumn.name, NaN, 'a number');
  if (sum.isFinite() && centre.isFinite()) {
    return round(measure, kind, squaresAbout(centre, n, sum, squares).over(Ratio.of(count - lost)));
  }
  // Some deviation is infinite, or is NaN where an infinity meets itself.
  const meetsItself = !sum.isFinite() && !centre.isFinite() && sum.sign() !== -centre.sign();
  return round(measure, kind, meetsItself ? Ratio.of(NaN) : squares.plus(centre.times(centre)));
}
