// Estimates of sums, in the form that a statistic's formula takes.
import type { Ball } from '../arithmetic/ball.js';
import type { Estimates } from '../formula/formula.js';
import { quantitiesOf } from '../formula/quantities.js';
import type { NumberList } from '../read/blocks.js';
import { blankSums } from './blank-sums.js';
import { type CentredSums, estimateMoments } from './moments.js';
import { shortProducts, shortSquares } from './short-quantities.js';

export function estimateSquares(caller: string, list: NumberList): Estimates | undefined {
  return shortSquares(caller, list) ?? longSquares(caller, list);
}

function longSquares(caller: string, list: NumberList): Estimates | undefined {
  const x = estimateMoments(list)?.inputs[0];
  if (!x) return undefined;
  const sums = blankSums<'x' | 'xx'>(caller, list.length, x.centre, 0);
  sums.x = x.sum;
  sums.xx = x.squares;
  return quantitiesOf(sums);
}

export function estimateProducts(caller: string, xs: NumberList, ys: NumberList): Estimates | undefined {
  return shortProducts(caller, xs, ys) ?? longProducts(caller, xs, ys);
}

function longProducts(caller: string, xs: NumberList, ys: NumberList): Estimates | undefined {
  const moments = estimateMoments(xs, ys);
  return moments && pairEstimates(caller, xs.length, moments.inputs[0], moments.inputs[1], moments.products);
}

type ListSums = Pick<CentredSums, 'centre' | 'sum' | 'squares'>;

export function pairEstimates(caller: string, count: number, x: ListSums, y: ListSums, xy: Ball): Estimates {
  const sums = blankSums<'x' | 'y' | 'xy' | 'xx' | 'yy'>(caller, count, x.centre, y.centre);
  sums.x = x.sum;
  sums.y = y.sum;
  sums.xy = xy;
  sums.xx = x.squares;
  sums.yy = y.squares;
  return quantitiesOf(sums);
}
