import { StatisticsError } from '@stats/exact';
import { Ratio, toDouble } from '@stats/exact/arithmetic';
import { readX, withPredict } from '@stats/exact/inference';
import { readOrdered } from '@stats/exact/order';
import {
  areFinite,
  compareValues,
  listOf,
  readOptions,
  refuseSurplus,
  requireCount,
  valueAt,
  type Values,
} from '@stats/exact/read';
import type { Curve } from './curve.js';
import { type CurveOptions, type Input, readPoints, pickRows } from './points.js';

const CALLER = 'medianMedianLine';

/**
 * y = intercept + slope · x. The two numbers and each prediction are rounded once.
 *
 * @example
 * const line: MedianMedianLine = medianMedianLine([1, 2, 3], [2, 4, 9]);
 * line.predict(10); // => 33
 */
export interface MedianMedianLine extends Curve {
  /** The mean of y − slope · x over the three groups' medians. */
  readonly intercept: number;
  /** That of the line through the outer groups' medians. */
  readonly slope: number;
}

/**
 * Tukey's resistant line, a calculator's Med-Med, which a few wild points do not move. The rows go into three groups by x. Each outer group has the
 * ⌊(n + 1) / 3⌋ outermost, and any others whose x equals one of theirs.
 *
 * @throws `StatisticsError` for unequal lengths, fewer than three rows, or ties in x that leave the middle group empty.
 * @example
 * medianMedianLine([1, 2, 3, 4, 5, 6, 7, 8, 9], [2, 4, 6, 8, 10, 12, 14, 16, 500]).slope; // => 2
 */
export function medianMedianLine<Skip extends boolean = false>(
  x: Input<Skip>,
  y: Input<Skip>,
  options?: CurveOptions<Skip> | null,
): MedianMedianLine {
  refuseSurplus(CALLER, arguments, 3);
  const points = readPoints(CALLER, x, y, readOptions(CALLER, options, ['skipMissing']));
  requireCount(CALLER, points.x.doubles.length, 3);
  if (!areFinite(points.x) || !areFinite(points.y)) return lineOf(Ratio.of(NaN), Ratio.of(NaN));
  const groups = groupsOf(points.x);
  const [xs, ys] = [points.x, points.y].map((values) =>
    groups.map((rows) => medianOf(pickRows(values, rows))),
  );
  const slope = ys[2].minus(ys[0]).over(xs[2].minus(xs[0]));
  const total = ys.map((each, i) => each.minus(slope.times(xs[i]))).reduce((a, b) => a.plus(b));
  return lineOf(total.over(Ratio.of(3)), slope);
}

/** The rows of the left, the middle and the right group. */
function groupsOf(x: Values): number[][] {
  const { count, at } = readOrdered(CALLER, listOf(x));
  const size = Math.floor((count + 1) / 3);
  const [lastLeft, firstRight] = [at(size - 1), at(count - size)];
  const groups: number[][] = [[], [], []];
  for (let row = 0; row < count; row++) {
    const value = valueAt(x, row);
    groups[compareValues(value, lastLeft) <= 0 ? 0 : compareValues(value, firstRight) < 0 ? 1 : 2].push(row);
  }
  if (groups[1].length) return groups;
  throw new StatisticsError(
    `${CALLER}: so many x are equal that the middle one of the three groups is empty`,
  );
}

function medianOf(values: Values): Ratio {
  const { count, at } = readOrdered(CALLER, listOf(values));
  return Ratio.of(at((count - 1) >> 1))
    .plus(Ratio.of(at(count >> 1)))
    .over(Ratio.of(2));
}

function lineOf(intercept: Ratio, slope: Ratio): MedianMedianLine {
  return withPredict({ intercept: toDouble(intercept), slope: toDouble(slope) }, (x) =>
    toDouble(slope.times(Ratio.of(readX(x))).plus(intercept)),
  );
}
