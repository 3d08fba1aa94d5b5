// Estimates for covariances and weighted moments, which need no Σd², from one pass over both lists.
import type { Sums } from '../formula/sums.js';
import { addTo, Ball, ZERO } from '../arithmetic/ball.js';
import { U } from '../arithmetic/float.js';
import { PairForm, PairResults } from '../kernels/layout.js';
import { pairKernels } from '../kernels/pairs.js';
import { runError } from '../kernels/products.js';
import { BLOCK, slot, workspace } from '../kernels/workspace.js';
import { pairCopier } from '../read/block-pairs.js';
import type { NumberList } from '../read/blocks.js';
import { BlockGrid, MOST_ATTEMPTS } from './block-grid.js';
import { blankSums } from './blank-sums.js';

type Name = 'x' | 'y' | 'xy' | 'xxy' | 'yy';

/** The sums of two lists, block by block. Those that the form does not take mean nothing. */
class PairSums {
  readonly x = new BlockGrid(slot(0));
  readonly y: BlockGrid;
  /** For the products ab, which are cut as p + q. */
  private products: BlockGrid | undefined;
  totals: Record<Name, Ball> = zeros();

  constructor(private readonly form: PairForm) {
    this.y = new BlockGrid(slot(1), form === PairForm.Centred ? NaN : 0);
  }

  /** Runs the kernel on grids that suit the block, and says whether there are any. */
  cut(count: number): boolean {
    const { x, y, form } = this;
    const heap = workspace();
    for (let attempt = 0; attempt <= MOST_ATTEMPTS && x.prepare(count) && y.prepare(count); attempt++) {
      // A first guess at Σp² from the grids, each of which is about 2^-25 of the root of its squares.
      if (form === PairForm.WeightedSquares)
        this.products ??= new BlockGrid(0, 0, (x.step * y.step * 2 ** 50) ** 2 / count);
      const { products } = this;
      if (products && !products.choose()) return false;
      pairKernels(8 * count).pairs(
        form,
        x.values,
        y.values,
        count,
        x.bias,
        x.bias - x.centre,
        y.bias,
        y.bias - y.centre,
        products?.bias ?? 0,
      );
      const xHolds = x.holds(heap[PairResults.SumAA], 0);
      const yHolds = y.holds(heap[PairResults.SumBB], 0);
      if ((products?.holds(heap[PairResults.SumPP], 0) ?? true) && xHolds && yHolds) return true;
    }
    return false;
  }

  /** Adds the block that has been cut. By Cauchy–Schwarz, Σab and Σpa are exact, and the same gives each rest's size. */
  record(count: number): void {
    const heap = workspace();
    const { totals, form } = this;
    const total = (high: PairResults, low: PairResults, size: number): Ball =>
      new Ball(heap[high], heap[low], runError(size, heap[low + 1]));
    // A fine part is at most half of a step.
    const [r, s] = [this.x.step / 2, this.y.step / 2];
    const root = Math.sqrt(count);
    const aNorm = Math.sqrt(heap[PairResults.SumAA]);
    const eNorm = Math.sqrt(heap[PairResults.SumBB]) + root * s;
    // Σ|as| + Σ|re|
    const crossSize = root * (aNorm * s + r * eNorm);
    totals.y = addTo(totals.y, total(PairResults.SumB, PairResults.SumS, count * s));
    totals.xy = addTo(totals.xy, total(PairResults.SumAB, PairResults.CrossLow, crossSize));
    if (form === PairForm.Centred)
      totals.x = addTo(totals.x, total(PairResults.SumA, PairResults.SumR, count * r));
    if (!this.products) return;

    // With l = as + rw, wd² = pa + (q + l) · a + (ab + l) · r. The five terms here bound Σ|qa|, Σ|a²s|, Σ|arw|,
    // Σ|abr| and Σ|lr|. They are rounded up to 6 times as they are formed, so 14 times where `runError` counts 11.
    const squaresSize =
      aNorm * (root * (this.products.step / 2) + aNorm * s + r * eNorm + r * eNorm) + r * crossSize;
    totals.xxy = addTo(totals.xxy, total(PairResults.SumPA, PairResults.SquaresLow, (14 / 11) * squaresSize));
    // w² = b² + s · (b + w). Each term is rounded twice as it is formed, and at most `count` times as it is added.
    const secondBound = (count + 8) * U * 2 * root * s * eNorm;
    totals.yy = addTo(totals.yy, new Ball(heap[PairResults.SumBB], heap[PairResults.SecondLow], secondBound));
  }
}

function zeros(): Record<Name, Ball> {
  return { x: ZERO, y: ZERO, xy: ZERO, xxy: ZERO, yy: ZERO };
}

/**
 * A basis's estimate of a covariance's sums, a weighted mean's, or a weighted variance's. It leaves a negative
 * weight to the exact path, unless the weights are signed, and a fractional one too if they are counts.
 */
export function estimatorOfPairs(
  of: 'covariance' | 'signed mean' | 'weighted mean' | 'weighted variance' | 'counted variance',
): (caller: string, xs: NumberList, ys: NumberList) => Sums<Ball, Name> | undefined {
  const form =
    of === 'covariance'
      ? PairForm.Centred
      : of.endsWith('variance')
        ? PairForm.WeightedSquares
        : PairForm.WeightedSum;
  const refusesNegative = of !== 'covariance' && of !== 'signed mean';
  return (caller, xs, ys) => {
    const heap = workspace();
    const pairs = new PairSums(form);
    const { x, y } = pairs;
    const copyPair = pairCopier(xs, ys, heap, x.values, y.values);
    const { length } = xs;
    for (let start = 0; start < length; start += BLOCK) {
      const count = Math.min(length - start, BLOCK);
      const [xCentre, yCentre] = [x.centre, y.centre];
      const isCut = copyPair(start, count) && pairs.cut(count);
      if (!isCut || (refusesNegative && heap[PairResults.Least] < 0)) return undefined;
      if (of === 'counted variance' && heap[PairResults.Fractions] > 0) return undefined;
      if (start === 0 || (x.centre === xCentre && y.centre === yCentre)) pairs.record(count);
      else {
        // Start again. Each move takes at least 16 bits off a centre, so there are few.
        pairs.totals = zeros();
        start = -BLOCK;
      }
    }
    const sums = blankSums<Name>(caller, length, x.centre, y.centre);
    ({ x: sums.x, y: sums.y, xy: sums.xy, xxy: sums.xxy, yy: sums.yy } = pairs.totals);
    return sums;
  };
}
