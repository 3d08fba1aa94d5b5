// Estimates of sums, in the form that a statistic's formula takes.
import { Ball } from '../arithmetic/ball.js';
import type { NumberList } from '../read/blocks.js';
import { nearest, nearestRoot } from '../round/nearest.js';
import type { Sums } from '../statistic.js';
import { estimateMoments } from './moments.js';

const ballOf = (value: number): Ball => new Ball(value);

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
    originY: new Ball(originY),
    of: ballOf,
    nearest,
    nearestRoot,
    // Only numbers are estimated.
    round: nearest,
    root: nearestRoot,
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
  if (!moments) return undefined;
  const [x, y] = moments.inputs;
  const sums = blankSums<PairSum>(caller, xs.length, x.centre, y.centre);
  sums.x = x.sum;
  sums.y = y.sum;
  sums.xy = moments.products;
  sums.xx = x.squares;
  sums.yy = y.squares;
  return sums;
}
