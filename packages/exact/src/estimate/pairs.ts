// Estimates for covariances and weighted moments, which need no Σd², from one pass over both lists.
import { addTo, Ball, transientBall, transientConstant, ZERO } from '../arithmetic/ball.js';
import { U } from '../arithmetic/float.js';
import type { Estimates, Estimator } from '../formula/formula.js';
import { quantitiesOf } from '../formula/quantities.js';
import { PairForm, PairResults } from '../kernels/layout.js';
import { pairKernels } from '../kernels/pairs.js';
import { runError } from '../kernels/products.js';
import { BLOCK, slot, workspace } from '../kernels/workspace.js';
import { pairCopier } from '../read/block-pairs.js';
import type { NumberList } from '../read/blocks.js';
import { blankSums } from './blank-sums.js';
import { BlockGrid, MOST_ATTEMPTS } from './block-grid.js';
import { BIAS_PER_NORM, loadPair, shortX, shortY } from './short-list.js';
import { shortProducts, shortWeighted } from './short-quantities.js';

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

  /** Adds the block that has been cut. */
  record(count: number): void {
    const block = zeros();
    readPairSums(block, () => new Ball(), this.form, count, this.x, this.y, this.products);
    for (const name of ['x', 'y', 'xy', 'xxy', 'yy'] as const)
      this.totals[name] = addTo(this.totals[name], block[name]);
  }
}

interface Grid {
  readonly step: number;
}

/** Gives each sum of the kernel's last block a `blank` ball. By Cauchy–Schwarz, Σab and Σpa are exact, and the same gives each rest's size. */
function readPairSums(
  sums: Record<Name, Ball>,
  blank: () => Ball,
  form: PairForm,
  count: number,
  x: Grid,
  y: Grid,
  products?: Grid,
): void {
  const heap = workspace();
  // A fine part is at most half of a step.
  const r = x.step / 2;
  const s = y.step / 2;
  const root = Math.sqrt(count);
  const aNorm = Math.sqrt(heap[PairResults.SumAA]);
  const eNorm = Math.sqrt(heap[PairResults.SumBB]) + root * s;
  // Σ|as| + Σ|re|
  const crossSize = root * (aNorm * s + r * eNorm);
  sums.y = blank().set(
    heap[PairResults.SumB],
    heap[PairResults.SumS],
    runError(count * s, heap[PairResults.SumSDrift]),
  );
  sums.xy = blank().set(
    heap[PairResults.SumAB],
    heap[PairResults.CrossLow],
    runError(crossSize, heap[PairResults.CrossLowDrift]),
  );
  if (form === PairForm.Centred)
    sums.x = blank().set(
      heap[PairResults.SumA],
      heap[PairResults.SumR],
      runError(count * r, heap[PairResults.SumRDrift]),
    );
  if (!products) return;

  // With l = as + rw, wd² = pa + (q + l) · a + (ab + l) · r. The five terms here bound Σ|qa|, Σ|a²s|, Σ|arw|,
  // Σ|abr| and Σ|lr|. They are rounded up to 6 times as they are formed, so 14 times where `runError` counts 11.
  const squaresSize =
    aNorm * (root * (products.step / 2) + aNorm * s + r * eNorm + r * eNorm) + r * crossSize;
  const squaresError = runError((14 / 11) * squaresSize, heap[PairResults.SquaresLowDrift]);
  sums.xxy = blank().set(heap[PairResults.SumPA], heap[PairResults.SquaresLow], squaresError);
  // w² = b² + s · (b + w). Each term is rounded twice as it is formed, and at most `count` times as it is added.
  const secondBound = (count + 8) * U * 2 * root * s * eNorm;
  sums.yy = blank().set(heap[PairResults.SumBB], heap[PairResults.SecondLow], secondBound);
}

const shortSums = /* @__PURE__ */ zeros();
const productGrid = { step: 0.5 };

function zeros(): Record<Name, Ball> {
  return { x: ZERO, y: ZERO, xy: ZERO, xxy: ZERO, yy: ZERO };
}

/**
 * A basis's estimate of a covariance's sums, a weighted mean's, or a weighted variance's. It leaves a negative
 * weight to the exact path, unless the weights are signed, and a fractional one too if they are counts.
 */
export function estimatorOfPairs(
  of: 'covariance' | 'signed mean' | 'weighted mean' | 'weighted variance' | 'counted variance',
): Estimator {
  const form =
    of === 'covariance'
      ? PairForm.Centred
      : of.endsWith('variance')
        ? PairForm.WeightedSquares
        : PairForm.WeightedSum;
  const refusesNegative = of !== 'covariance' && of !== 'signed mean';
  const areWeightsTaken = (heap: Float64Array): boolean =>
    !(refusesNegative && heap[PairResults.Least] < 0) &&
    !(of === 'counted variance' && heap[PairResults.Fractions] > 0);

  function shortWithWeights(caller: string, xs: NumberList, ys: NumberList): Estimates | undefined {
    if (!loadPair(xs, ys, true)) return undefined;
    const heap = workspace();
    const { count } = shortX;
    // √Σ(ab)² is at most ‖a‖ · ‖b‖, which is under twice this root.
    const bias =
      form === PairForm.WeightedSquares ? 2 * BIAS_PER_NORM * Math.sqrt(shortX.squares * shortY.squares) : 0;
    pairKernels(8 * count).pairs(
      form,
      shortX.values,
      shortY.values,
      count,
      shortX.bias,
      shortX.shift,
      shortY.bias,
      shortY.shift,
      bias,
    );
    if (!(
      shortX.holds(heap[PairResults.SumAA]) &&
      shortY.holds(heap[PairResults.SumBB]) &&
      areWeightsTaken(heap)
    ))
      return undefined;
    const estimates = shortWeighted(caller);
    productGrid.step = bias * 2.001 * U;
    readPairSums(shortSums, transientBall, form, count, shortX, shortY, bias ? productGrid : undefined);
    const { y: weight, xy, xxy, yy } = shortSums;
    const offset = xy.over(weight);
    estimates.n.copy(weight);
    estimates.mean.copy(offset.plus(transientConstant(shortX.bias - shortX.shift)));
    if (!bias) return estimates;
    estimates.sxx.copy(xxy.minus(xy.times(offset)));
    estimates.squaredWeights.copy(yy);
    return estimates;
  }

  function long(caller: string, xs: NumberList, ys: NumberList): Estimates | undefined {
    const heap = workspace();
    const pairs = new PairSums(form);
    const { x, y } = pairs;
    const copyPair = pairCopier(xs, ys, heap, x.values, y.values);
    const { length } = xs;
    for (let start = 0; start < length; start += BLOCK) {
      const count = Math.min(length - start, BLOCK);
      const [xCentre, yCentre] = [x.centre, y.centre];
      const isCut = copyPair(start, count) && pairs.cut(count);
      if (!isCut || !areWeightsTaken(heap)) return undefined;
      if (start === 0 || (x.centre === xCentre && y.centre === yCentre)) pairs.record(count);
      else {
        // Start again. Each move takes at least 16 bits off a centre, so there are few.
        pairs.totals = zeros();
        start = -BLOCK;
      }
    }
    const sums = blankSums<Name>(caller, length, x.centre, y.centre);
    ({ x: sums.x, y: sums.y, xy: sums.xy, xxy: sums.xxy, yy: sums.yy } = pairs.totals);
    return quantitiesOf(sums, form !== PairForm.Centred);
  }

  const short = form === PairForm.Centred ? shortProducts : shortWithWeights;
  return (caller, xs, ys) => short(caller, xs, ys) ?? long(caller, xs, ys);
}
