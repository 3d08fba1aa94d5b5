// Estimates of sums, in the form that a statistic's formula takes.
import type { Sums } from '../accumulate/raw-sums.js';
import { Ball, ZERO } from '../arithmetic/ball.js';
import type { NumberList } from '../read/blocks.js';
import { nearest, nearestRoot } from '../round/nearest.js';
import { type CentredSums, estimateMoments } from './moments.js';

const constant = (value: number): Ball => new Ball(value);

/** The part that all estimates share, with the sums themselves still to be set. */
export function blankSums<Name extends string>(
  caller: string,
  count: number,
  originX: number,
  originY: number,
): Sums<Ball, never> & Record<Name, Ball> {
  return {
    caller,
    n: new Ball(count),
    originX: new Ball(originX),
    originY: originY === 0 ? ZERO : new Ball(originY),
    of: constant,
    nearest,
    nearestRoot,
    // Only numbers are estimated.
    round: nearest,
    root: nearestRoot,
    // Every estimate has all of the fields, so that formulas meet only one layout.
    x: ZERO,
    y: ZERO,
    xx: ZERO,
    xy: ZERO,
    yy: ZERO,
    xxx: ZERO,
    xxy: ZERO,
    xxxx: ZERO,
  } as never;
}

export function estimateSquares(caller: string, list: NumberList): Sums<Ball, 'x' | 'xx'> | undefined {
  const x = estimateMoments(list)?.inputs[0];
  if (!x) return undefined;
  const sums = blankSums<'x' | 'xx'>(caller, list.length, x.centre, 0);
  sums.x = x.sum;
  sums.xx = x.squares;
  return sums;
}

export type PairSum = 'x' | 'y' | 'xy' | 'xx' | 'yy';

export function estimateProducts(
  caller: string,
  xs: NumberList,
  ys: NumberList,
): Sums<Ball, PairSum> | undefined {
  const moments = estimateMoments(xs, ys);
  return moments && pairSums(caller, xs.length, moments.inputs[0], moments.inputs[1], moments.products);
}

type ListSums = Pick<CentredSums, 'centre' | 'sum' | 'squares'>;

export function pairSums(
  caller: string,
  count: number,
  x: ListSums,
  y: ListSums,
  xy: Ball,
): Sums<Ball, PairSum> {
  const sums = blankSums<PairSum>(caller, count, x.centre, y.centre);
  sums.x = x.sum;
  sums.y = y.sum;
  sums.xy = xy;
  sums.xx = x.squares;
  sums.yy = y.squares;
  return sums;
}
