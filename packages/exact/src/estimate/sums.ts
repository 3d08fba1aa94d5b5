// Estimates of sums, in the form that a statistic's formula takes.
import type { Sums } from '../formula/sums.js';
import type { Ball } from '../arithmetic/ball.js';
import type { NumberList } from '../read/blocks.js';
import { blankSums } from './blank-sums.js';
import { type CentredSums, estimateMoments } from './moments.js';
import { estimateShort, MOST_FOR_PLAIN_LOOP } from './short-powers.js';

export function estimateSquares(caller: string, list: NumberList): Sums<Ball, 'x' | 'xx'> | undefined {
  if (list.length <= MOST_FOR_PLAIN_LOOP) return estimateShort(caller, list, false);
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
