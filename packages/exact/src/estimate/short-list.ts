// A list that fits one block. Its grid is chosen from one pass, so nothing is retried, and nothing is allocated.
// docs/error-bounds.md has the arguments for the bounds.
import type { Ball } from '../arithmetic/ball.js';
import { U } from '../arithmetic/float.js';
import { CrossResults, SplitResults } from '../kernels/layout.js';
import { productKernels, runError } from '../kernels/products.js';
import { claimCount, slot, workspace } from '../kernels/workspace.js';
import type { NumberList } from '../read/blocks.js';
import { UNDERFLOW_NORM } from './moments.js';

/** Beyond this many values, the fixed costs of the long way are small, and its grid is finer. */
export const LONGEST_SHORT_LIST = 256;

/** A bias of this times a norm has doubles near it that are from 2^-26 to 2^-24 of that norm apart. */
export const BIAS_PER_NORM = 2 ** 28;

/** The centre is rounded to the grid. If that leaves Σa² under this times the squares, it is under 2^53 squared steps, and so is exact. */
const MOST_GROWTH = 1.9;

/** Fourth powers of the deviations stay far inside the range of doubles if their squares add up to something between these. */
const LEAST_SQUARES = 1e-100;
const MOST_SQUARES = 1e100;

export class ShortList {
  count = 0;
  /** Where the values lie in the workspace. Once they are cut, their fine parts lie there. */
  values = 0;
  coarse = 0;
  // Fractions, so that V8 keeps these fields as doubles from the start.
  /** Roughly, Σd². A deviation d is measured from bias − shift, which is a double. */
  squares = 0.5;
  bias = 0.5;
  shift = 0.5;
  /** Bounds on the grid's step, on √Σa² and on √Σr². */
  step = 0.5;
  coarseNorm = 0.5;
  fineNorm = 0.5;
  /** The mean of d, and a bound on its error. */
  offset = 0.5;
  offsetError = 0.5;

  /**
   * Copies the list to `values`, and chooses a grid about its mean or, for weights, about zero. False if the list is constant, is out of
   * range or holds anything else, and if a getter has called the library.
   */
  load(heap: Float64Array, list: NumberList, count: number, values: number, isWeights = false): boolean {
    const claims = claimCount();
    const first = isWeights ? 0 : list[0];
    let sum = 0;
    let squares = 0;
    // Two at a time, so that the additions need not wait for each other. An odd count's last is paired with `first`, which adds nothing.
    for (let i = 0; i < count; i = (i + 2) | 0) {
      const x = list[i];
      const y = i + 1 < count ? list[(i + 1) | 0] : first;
      if (typeof x !== 'number' || typeof y !== 'number') return false;
      heap[(values + i) | 0] = x;
      heap[(values + i + 1) | 0] = y;
      sum += x - first + (y - first);
      squares += (x - first) * (x - first) + (y - first) * (y - first);
    }
    if (claims !== claimCount()) return false;
    const offset = isWeights ? 0 : sum * (1 / count);
    const centre = first + offset;
    this.count = count;
    this.values = values;
    this.squares = squares - sum * offset;
    // The bias opposes the centre's sign, so that |shift| ≥ |x|, which makes each r exact (FastTwoSum).
    this.shift = Math.sqrt(this.squares) * (centre > 0 ? -BIAS_PER_NORM : BIAS_PER_NORM) - centre;
    this.bias = this.shift + centre;
    this.step = Math.abs(this.bias) * 2.001 * U;
    // The kernels read two values at a time, and the centre changes no sum.
    heap[values + count] = this.bias - this.shift;
    return this.squares > LEAST_SQUARES && this.squares < MOST_SQUARES;
  }

  /** Whether the sums of the coarse parts, and of their products with another such list's, are exact. */
  holds(coarseSquares: number): boolean {
    return coarseSquares < MOST_GROWTH * this.squares;
  }

  /** Cuts each d as a + r, and sets two balls to the mean and to Σ(x − x̄)². Unless `coarse` is 0, the parts are kept. */
  cut(coarse: number, mean: Ball, sxx: Ball): boolean {
    const heap = workspace();
    const { count, values } = this;
    this.coarse = coarse;
    // A kernel pays sooner here, as nothing else is set up.
    productKernels(8 * count).split(values, count, coarse, values, this.bias, this.shift);
    const coarseSquares = heap[SplitResults.CoarseSquares];
    const fineSquares = heap[SplitResults.FineSquares];
    const sum = heap[SplitResults.CoarseSum] + heap[SplitResults.FineSum];
    const inverse = 1 / count;
    const offset = sum * inverse;
    this.coarseNorm = Math.sqrt(coarseSquares);
    this.fineNorm = Math.sqrt(fineSquares) + UNDERFLOW_NORM;
    const offsetBound = 4 * U * Math.abs(offset);
    this.offset = offset;
    this.offsetError =
      runError(Math.sqrt(count) * this.fineNorm, heap[SplitResults.FineSumDrift]) * inverse + offsetBound;
    const squaresBound =
      2 * runError(this.coarseNorm * this.fineNorm, heap[SplitResults.MixedDrift]) +
      (count + 8) * U * fineSquares;
    const centringBound = 5 * count * this.mostOffset() * this.offsetError;
    mean.set(this.bias - this.shift, offset, this.offsetError);
    sxx.set(
      coarseSquares,
      2 * heap[SplitResults.Mixed] + fineSquares - sum * offset,
      squaresBound + centringBound,
    );
    return this.holds(coarseSquares);
  }

  mostOffset(): number {
    return Math.abs(this.offset) + this.offsetError;
  }
}

/** Sets a ball to Σ(x − x̄)(y − ȳ), for two lists whose parts have been kept. */
export function multiply(x: ShortList, y: ShortList, sxy: Ball): Ball {
  const heap = workspace();
  const { count } = x;
  productKernels(8 * count).cross(x.coarse, x.values, y.coarse, y.values, count);
  const size = x.coarseNorm * y.fineNorm + x.fineNorm * (y.coarseNorm + y.fineNorm);
  const low = heap[CrossResults.Low] - count * x.offset * y.offset;
  const productsBound = runError(size, heap[CrossResults.LowDrift]) + U * Math.abs(low);
  const crossCentringBound = 2 * count * (x.mostOffset() * y.offsetError + y.mostOffset() * x.offsetError);
  return sxy.set(heap[CrossResults.High], low, productsBound + crossCentringBound);
}

/** The one input of a statistic, and the second. */
export const shortX = /* @__PURE__ */ new ShortList();
export const shortY = /* @__PURE__ */ new ShortList();

/** Loads two lists of one length. A getter of the second that calls the library is noticed, so the first is then not used. */
export function loadPair(xs: NumberList, ys: NumberList, isWeights: boolean): boolean {
  const count = xs.length;
  return (
    count <= LONGEST_SHORT_LIST &&
    shortX.load(workspace(), xs, count, slot(0)) &&
    shortY.load(workspace(), ys, count, slot(1), isWeights)
  );
}
