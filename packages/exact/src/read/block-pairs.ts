// Blocks of two lists at once. As in blocks.ts, the unrolled loop takes only unboxed arrays.
import { claimCount } from '../kernels/workspace.js';
import { copyBlock, isUnboxed, type NumberList } from './blocks.js';

/** Copies `count` values of each list from `start`. False means: read this data the general way. */
export type PairCopier = (start: number, count: number) => boolean;

/** The copier of two lists' blocks to two places in a target. */
export function pairCopier(
  xs: NumberList,
  ys: NumberList,
  target: Float64Array,
  xAt: number,
  yAt: number,
): PairCopier {
  const [xUnboxed, yUnboxed] = [isUnboxed(xs), isUnboxed(ys)];
  return (start, count) => {
    if (!xUnboxed || !yUnboxed || count % 4)
      return (
        copyBlock(xs, start, count, target, xAt, xUnboxed) &&
        copyBlock(ys, start, count, target, yAt, yUnboxed)
      );
    const claims = claimCount();
    return copyInTurns(xs, ys, start, count, target, xAt, yAt) && claims === claimCount();
  };
}

/** Takes four values of each in turn, so that the processor waits for the memory of both at the same time. */
function copyInTurns(
  xs: ArrayLike<unknown>,
  ys: ArrayLike<unknown>,
  start: number,
  count: number,
  target: Float64Array,
  xAt: number,
  yAt: number,
): boolean {
  const end = (start + count) | 0;
  let i = xAt | 0;
  let j = yAt | 0;
  for (let from = start | 0; from < end; from = (from + 4) | 0, i = (i + 4) | 0, j = (j + 4) | 0) {
    const x0 = xs[from];
    const x1 = xs[(from + 1) | 0];
    const x2 = xs[(from + 2) | 0];
    const x3 = xs[(from + 3) | 0];
    const y0 = ys[from];
    const y1 = ys[(from + 1) | 0];
    const y2 = ys[(from + 2) | 0];
    const y3 = ys[(from + 3) | 0];
    if (typeof x0 !== 'number' || typeof x1 !== 'number' || typeof x2 !== 'number' || typeof x3 !== 'number')
      return false;
    if (typeof y0 !== 'number' || typeof y1 !== 'number' || typeof y2 !== 'number' || typeof y3 !== 'number')
      return false;
    target[i] = x0;
    target[(i + 1) | 0] = x1;
    target[(i + 2) | 0] = x2;
    target[(i + 3) | 0] = x3;
    target[j] = y0;
    target[(j + 1) | 0] = y1;
    target[(j + 2) | 0] = y2;
    target[(j + 3) | 0] = y3;
  }
  return true;
}
