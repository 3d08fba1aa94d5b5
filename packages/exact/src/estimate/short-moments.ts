// The moments of lists that fit one block, in plain doubles: on these, `Ball`s would be most of the time.
// The grid is coarse enough for n·Σab − Σa·Σb to be exact.
import { U, UNDERFLOW_BOUND } from '../arithmetic/float.js';
import { CrossResults, SplitResults } from '../kernels/layout.js';
import { productKernels } from '../kernels/products.js';
import { CAPACITY, claimCount, pad, slot, workspace } from '../kernels/workspace.js';
import { copyWithSquares, type NumberList } from '../read/blocks.js';
import { type TwoPartEstimate, settleCorrelation } from '../round/correlation.js';
import { settleQuotient, settleRoot } from '../round/settle.js';
import { UNDERFLOW_NORM } from './moments.js';

/** Beyond this many values the coarse grid costs too many bits. */
const LONGEST_SHORT_LIST = 256;

/** Below this many values, a plain loop beats a kernel. */
const LEAST_FOR_KERNEL = 28;

/**
 * A bias of 2^28 · √(n · squares), so doubles near it are at least 2^-26 · √(n · squares) apart. Its
 * sign opposes the centre's, which makes |bias − centre| ≥ |x|, and so each r exact (FastTwoSum).
 */
function biasFor(count: number, squares: number, centre: number): number {
  return Math.sqrt(count * squares) * (centre > 0 ? -(2 ** 28) : 2 ** 28);
}

/** Rounding bias − centre moves the centre. If Σa² grows by less than this, n·Σa² is still under 2^53 squared grid steps. */
const MOST_GROWTH = 1.9;

/** The correctly rounded Σ(x − x̄)² / divisor, or its root, of a short list; NaN where it takes the exact path. */
export function shortVariance(list: NumberList, count: number, divisor: number, isRoot: boolean): number {
  if (count < LEAST_FOR_KERNEL) return tinyVariance(list, count, divisor, isRoot);
  const x = count <= LONGEST_SHORT_LIST ? cut(list, count, slot(0), 0) : undefined;
  if (!x) return NaN;
  return isRoot
    ? settleRoot(x.high, x.low, x.error, count * divisor)
    : settleQuotient(x.high, x.low, x.error, count * divisor);
}

/** The correctly rounded correlation or sample covariance of two short lists' first `count` values, or NaN. */
export function shortPair(xs: NumberList, ys: NumberList, isCorrelation: boolean, count = xs.length): number {
  const x = count <= LONGEST_SHORT_LIST ? cut(xs, count, slot(0), slot(2)) : undefined;
  const y = x && cut(ys, count, slot(1), slot(3));
  return x && y ? settlePair(x, y, count, isCorrelation) : NaN;
}

/**
 * The same for every two of many lists of one length, or undefined if they are not short. Each list is cut once if
 * the workspace holds them all.
 */
export function shortMatrix(
  lists: readonly ArrayLike<unknown>[],
  isCorrelation: boolean,
): number[][] | undefined {
  const count = lists[0].length;
  if (count > LONGEST_SHORT_LIST) return undefined;
  const matrix = Array<number[]>(lists.length);
  const stride = (count + 3) & ~3;
  // The workspace keeps the parts of `most` lists at a time. Each later list is cut into one spare place, and paired with the kept lists.
  const most = Math.min(lists.length, Math.floor(CAPACITY / (2 * stride)) - 1);
  const kept = Array<Cut | undefined>(most);
  for (let first = 0; first < lists.length; first += most) {
    for (let i = first; i < lists.length; i++) {
      const place = Math.min(i - first, most);
      const at = slot(0) + 2 * stride * place;
      const squares = load(lists[i] as NumberList, count, at);
      if (squares === INTERRUPTED) kept.fill(undefined);
      const x = split(squares, count, at, at + stride);
      const row = (matrix[i] ??= Array<number>(lists.length));
      for (let j = 0; j < place; j++) {
        const y = kept[j];
        row[first + j] = matrix[first + j][i] = x && y ? settlePair(x, y, count, isCorrelation) : NaN;
      }
      if (place === most) continue;
      kept[place] = x;
      // A list that can be cut is finite and not constant.
      row[i] = !x ? NaN : isCorrelation ? 1 : settleQuotient(x.high, x.low, x.error, count * (count - 1));
    }
  }
  return matrix;
}

function settlePair(x: Cut, y: Cut, count: number, isCorrelation: boolean): number {
  const heap = workspace();
  productKernels(8 * count).cross(x.coarse, x.fine, y.coarse, y.fine, count);
  const high = count * heap[CrossResults.High] - x.coarseSum * y.coarseSum;
  const low =
    count * heap[CrossResults.Low] - (x.coarseSum * y.fineSum + x.fineSum * (y.coarseSum + y.fineSum));
  const error = lowError(
    count,
    x.coarseNorm * y.fineNorm + x.fineNorm * y.coarseNorm,
    x.fineNorm * y.fineNorm,
  );
  return isCorrelation
    ? settleCorrelation({ high, low, error }, x, y)
    : settleQuotient(high, low, error, count * (count - 1));
}

/** n · Σ(x − x̄)², and what the products of two lists need. */
interface Cut extends TwoPartEstimate {
  /** Where the parts lie in the workspace. */
  readonly coarse: number;
  readonly fine: number;
  readonly coarseSum: number;
  readonly fineSum: number;
  readonly coarseNorm: number;
  readonly fineNorm: number;
}

/** Stands for the squares of a list whose getter has called the library, and so has overwritten the workspace. */
const INTERRUPTED = -1;

/** Copies a list to `values` in the workspace, and gives what `copyWithSquares` does. */
function load(list: NumberList, count: number, values: number): number {
  const heap = workspace();
  const claims = claimCount();
  const squares = copyWithSquares(list, count, heap, values);
  return claims === claimCount() ? squares : INTERRUPTED;
}

function cut(list: NumberList, count: number, values: number, coarse: number): Cut | undefined {
  return split(load(list, count, values), count, values, coarse);
}

/** Splits a list that has been loaded. Unless `coarse` is 0, the coarse parts go there and the fine ones replace the values. */
function split(squares: number, count: number, values: number, coarse: number): Cut | undefined {
  if (!(squares > 1e-200)) return undefined;
  const heap = workspace();
  const shift = biasFor(count, squares, heap[values]) - heap[values];
  // `shift` is rounded, so the bias is worked out again from `shift`. Then bias − shift is a double: the true centre,
  // whose coarse and fine parts are zero, so padding with the centre changes no sum.
  const bias = shift + heap[values];
  pad(values, count, bias - shift);
  productKernels(8 * count).split(values, count, coarse, values, bias, shift);
  const coarseSum = heap[SplitResults.CoarseSum];
  const fineSum = heap[SplitResults.FineSum];
  const coarseSquares = heap[SplitResults.CoarseSquares];
  const fineSquares = heap[SplitResults.FineSquares];
  if (!(coarseSquares < MOST_GROWTH * squares)) return undefined;
  const coarseNorm = Math.sqrt(coarseSquares);
  const fineNorm = Math.sqrt(fineSquares) + UNDERFLOW_NORM;
  return {
    high: count * coarseSquares - coarseSum * coarseSum,
    low: count * (2 * heap[SplitResults.Mixed] + fineSquares) - fineSum * (2 * coarseSum + fineSum),
    error: lowError(count, 2 * coarseNorm * fineNorm, fineNorm * fineNorm),
    coarse,
    fine: values,
    coarseSum,
    fineSum,
    coarseNorm,
    fineNorm,
  };
}

/**
 * Bounds the error of a low part, n · Σ(ar + …) − (Σa · Σr + …). `mixed` bounds the products of coarse and
 * fine parts, and `fine` those of two fine parts. By Cauchy–Schwarz, each side of the difference has terms of
 * total size n · (mixed + fine) at most. A term is rounded 11 times in its run (see `runError`), once for each
 * of n/8 + 1 runs, and at most 4 times here. Those of Σr² are added in one chain, so up to n times.
 */
function lowError(count: number, mixed: number, fine: number): number {
  const lowBound = 2 * count * U * ((count / 8 + 17) * mixed + (count + 34) * fine);
  return lowBound + UNDERFLOW_BOUND;
}

/** The same steps in one loop. It reads the list twice, which is quicker than copying it. */
function tinyVariance(list: NumberList, count: number, divisor: number, isRoot: boolean): number {
  const centre = list[0];
  let squares = 0;
  for (let i = 1; i < count; i++) {
    const x = list[i];
    if (typeof x !== 'number') return NaN;
    squares += (x - centre) * (x - centre);
  }
  // Half of a difference is often a tie. Halving is exact unless the result is subnormal, and then the difference was.
  if (count === 2 && divisor === 2 && isRoot && squares < Infinity) return Math.abs(list[1] - centre) / 2;
  if (!(squares > 1e-200)) return isConstant(list, count) ? 0 : NaN;
  const bias = biasFor(count, squares, centre);
  const shift = bias - centre;
  let coarseSum = 0;
  let fineSum = 0;
  let coarseSquares = 0;
  let mixed = 0;
  let fineSize = 0;
  for (let i = 0; i < count; i++) {
    const x = list[i];
    const shifted = x + shift;
    const a = shifted - bias;
    const r = x - (shifted - shift);
    coarseSum += a;
    fineSum += r;
    coarseSquares += a * a;
    mixed += r * (a + a + r);
    fineSize += Math.abs(r);
  }
  if (!(coarseSquares < MOST_GROWTH * squares)) return NaN;
  const high = count * coarseSquares - coarseSum * coarseSum;
  const low = count * mixed - fineSum * (2 * coarseSum + fineSum);
  // Let m = 2√(Σa²) + Σ|r|, which is at least any |2a + r|. Then each side of the difference in `low` has
  // terms of total size at most n · m · Σ|r|, and each term is rounded fewer than 2n + 6 times.
  const lowBound =
    fineSize &&
    count * (count + 3) * (2 * Math.sqrt(coarseSquares) + fineSize) * fineSize * 4 * U + UNDERFLOW_BOUND;
  return isRoot
    ? settleRoot(high, low, lowBound, count * divisor)
    : settleQuotient(high, low, lowBound, count * divisor);
}

function isConstant(list: NumberList, count: number): boolean {
  for (let i = 0; i < count; i++) if (list[i] - list[0] !== 0) return false;
  return true;
}
