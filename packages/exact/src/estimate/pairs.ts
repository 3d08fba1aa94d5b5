// Estimates for covariances and weighted moments, which need no Σd², from one pass over both lists.
import { addTo, Ball, fixedBall, transientConstant, ZERO } from '../arithmetic/ball.js';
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
import { quantities } from './short-quantities.js';

type Name = 'x' | 'y' | 'xy' | 'xxy' | 'yy';
type Totals = Record<Name, Ball>;

/** The sums of two lists, block by block. Those that the form does not take mean nothing. */
class PairSums {
  readonly x = new BlockGrid(slot(0));
  readonly y: BlockGrid;
  /** For the products ab, which are cut as p + q. */
  private products: BlockGrid | undefined;
  totals = zeros();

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
      runPairs(form, count, x, y, products?.bias ?? 0);
      const xHolds = x.holds(heap[PairResults.SumAA], 0);
      const yHolds = y.holds(heap[PairResults.SumBB], 0);
      if ((products?.holds(heap[PairResults.SumPP], 0) ?? true) && xHolds && yHolds) return true;
    }
    return false;
  }

  /** Adds the block that has been cut. */
  record(count: number): void {
    const block = readPairSums(
      totalsOf(() => new Ball()),
      count,
      this.x,
      this.y,
      this.products?.step ?? 0,
    );
    this.totals = totalsOf((name) => addTo(this.totals[name], block[name]));
  }
}

type Grid = Readonly<Record<'values' | 'bias' | 'shift' | 'step', number>>;

function runPairs(form: PairForm, count: number, x: Grid, y: Grid, productBias: number): void {
  pairKernels(8 * count).pairs(
    form,
    x.values,
    y.values,
    count,
    x.bias,
    x.shift,
    y.bias,
    y.shift,
    productBias,
  );
}

/** Sets the sums of the kernel's last block. By Cauchy–Schwarz, Σab and Σpa are exact, and the same gives each rest's size. */
function readPairSums(sums: Totals, count: number, x: Grid, y: Grid, productStep: number): Totals {
  const heap = workspace();
  // A fine part is at most half of a step.
  const r = x.step / 2;
  const s = y.step / 2;
  const root = Math.sqrt(count);
  const aNorm = Math.sqrt(heap[PairResults.SumAA]);
  const eNorm = Math.sqrt(heap[PairResults.SumBB]) + root * s;
  // Σ|as| + Σ|re|
  const crossSize = root * (aNorm * s + r * eNorm);
  setSum(sums.y, heap, PairResults.SumB, PairResults.SumS, count * s);
  setSum(sums.xy, heap, PairResults.SumAB, PairResults.CrossLow, crossSize);
  setSum(sums.x, heap, PairResults.SumA, PairResults.SumR, count * r);
  if (!productStep) return sums;

  // With l = as + rw, wd² = pa + (q + l) · a + (ab + l) · r. The five terms here bound Σ|qa|, Σ|a²s|, Σ|arw|,
  // Σ|abr| and Σ|lr|. They are rounded up to 6 times as they are formed, so 14 times where `runError` counts 11.
  const squaresSize = aNorm * (root * (productStep / 2) + aNorm * s + r * eNorm + r * eNorm) + r * crossSize;
  setSum(sums.xxy, heap, PairResults.SumPA, PairResults.SquaresLow, (14 / 11) * squaresSize);
  // w² = b² + s · (b + w). Each term is rounded twice as it is formed, and at most `count` times as it is added.
  const secondBound = (count + 8) * U * 2 * root * s * eNorm;
  sums.yy.set(heap[PairResults.SumBB], heap[PairResults.SecondLow], secondBound);
  return sums;
}

function setSum(sum: Ball, heap: Float64Array, high: PairResults, low: PairResults, size: number): void {
  sum.set(heap[high], heap[low], runError(size, heap[low + 1]));
}

/** Sets a ball to Σde − Σd · Σe / n. What is taken off is small, so plain doubles will do for it. */
function setCentred(sxy: Ball, { x, y, xy }: Totals, count: number): void {
  const quotient = (x.high * y.high) / count;
  const low = xy.low - quotient;
  const inherited = (Math.abs(x.high) * y.error + (Math.abs(y.high) + y.error) * x.error) / count;
  // Two low parts are left out of the quotient, and it is rounded twice: 4u in all. The subtraction is rounded once.
  const centringBound = 5 * U * Math.abs(quotient) + U * Math.abs(low) + 2 * inherited;
  sxy.set(xy.high, low, xy.error + centringBound);
}

function totalsOf(ball: (name: Name) => Ball): Totals {
  return { x: ball('x'), y: ball('y'), xy: ball('xy'), xxy: ball('xxy'), yy: ball('yy') };
}

const copy = (to: Ball, from: Ball): Ball => to.set(from.high, from.low, from.error);
const zeros = (): Totals => totalsOf(() => ZERO);
const shortSums = /* @__PURE__ */ totalsOf(fixedBall);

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

  function short(caller: string, xs: NumberList, ys: NumberList): Estimates | undefined {
    if (!loadPair(xs, ys, form !== PairForm.Centred)) return undefined;
    const heap = workspace();
    const { count } = shortX;
    // √Σ(ab)² is at most ‖a‖ · ‖b‖, which is under twice this root.
    const bias =
      form === PairForm.WeightedSquares ? 2 * BIAS_PER_NORM * Math.sqrt(shortX.squares * shortY.squares) : 0;
    runPairs(form, count, shortX, shortY, bias);
    const isExact = shortX.holds(heap[PairResults.SumAA]) && shortY.holds(heap[PairResults.SumBB]);
    if (!isExact || !areWeightsTaken(heap)) return undefined;
    const estimates = quantities.start(caller, count);
    const { y, xy, xxy, yy } = readPairSums(shortSums, count, shortX, shortY, bias * 2.001 * U);
    if (form === PairForm.Centred) {
      setCentred(estimates.sxy, shortSums, count);
      return estimates;
    }
    const offset = xy.over(y);
    copy(estimates.n, y);
    copy(estimates.mean, offset.plus(transientConstant(shortX.bias - shortX.shift)));
    if (!bias) return estimates;
    copy(estimates.sxx, xxy.minus(xy.times(offset)));
    copy(estimates.squaredWeights, yy);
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

  return (caller, xs, ys) => short(caller, xs, ys) ?? long(caller, xs, ys);
}
