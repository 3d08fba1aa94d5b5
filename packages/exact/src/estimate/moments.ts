// Estimates of Σd, Σd² and Σde, where d and e are the deviations of x and y from centres near
// their means. They carry error bounds, about 2^-69 of Σd².
import { biasExponent } from '../accumulate/slices.js';
import { Ball } from '../arithmetic/ball.js';
import { exponentOf, powerOfTwo, U } from '../arithmetic/float.js';
import { CrossResults, SplitResults } from '../kernels/layout.js';
import { productKernels, runError } from '../kernels/products.js';
import { BLOCK, CAPACITY, pad, slot, workspace } from '../kernels/workspace.js';
import { copyBlock, isUnboxed, type NumberList } from '../read/blocks.js';

/** Underflow takes at most 2^11 · 2^-1075 off a block's sum of squares. This is above the root of that, so it makes up a norm. */
export const UNDERFLOW_NORM = 1e-150;

/** One input's running sums. Each block is split as d = a + r, with Σa and Σa² exact. */
export class CentredSums {
  centre = NaN;
  sum = new Ball(0);
  squares = new Ball(0);
  /** Bounds on √Σa² and √Σr² of the last block. */
  coarseNorm = 0;
  fineNorm = 0;
  /** The last block's grid. */
  step = 0;
  /** A guess at the next block's Σd², which sets its grid. */
  private expected = 0;

  /** Where a block's values and their parts lie in the workspace. A `coarse` of 0 keeps no parts. */
  constructor(
    readonly values: number,
    readonly coarse: number,
    readonly fine: number,
  ) {}

  /**
   * Adds the block that lies at `values`.
   * Says 'moved' if the centre had to move first, which makes the earlier blocks' sums void.
   */
  addBlock(count: number): 'added' | 'moved' | 'failed' {
    const heap = workspace();
    if (Number.isNaN(this.centre)) this.guess(count);
    const { centre } = this;
    for (let attempt = 0; attempt < 4 && this.expected < 1e280; attempt++) {
      // The second limit keeps the centre under a quarter of the bias, so that their difference is exact. The
      // third keeps the products of coarse parts from underflowing.
      const k = Math.max(biasExponent(exponentOf(this.expected) >> 1), exponentOf(this.centre) + 3, -400);
      const grid = powerOfTwo(k - 52);
      if (!Number.isInteger(this.centre / grid)) {
        // A far coarser step than needed, still well inside the data's spread, makes moves rare.
        const step = Math.max(grid, powerOfTwo((exponentOf(this.expected) >> 1) - 9));
        this.centre = Math.round(this.centre / step) * step;
      }
      const bias = 1.5 * powerOfTwo(k);
      pad(this.values, count, this.centre);
      productKernels(count).split(this.values, count, this.coarse, this.fine, bias, bias - this.centre);
      const squares = heap[SplitResults.CoarseSquares];
      // Σa² only grows. If it ends below 2^53 squared steps, neither it nor Σa was ever rounded, and every
      // |a| is under 2^27 steps, so no value left the bias's binade. The margin covers a rounded total.
      if (squares < grid * grid * (2 ** 53 - 2 ** 42)) {
        this.step = grid;
        this.record(count);
        return this.centre === centre ? 'added' : 'moved';
      }
      this.expected = squares;
    }
    return 'failed';
  }

  /** Takes the centre and the spread from a few values of the first block. */
  private guess(count: number): void {
    const heap = workspace();
    const first = heap[this.values];
    const stride = (count >> 5) | 1;
    let taken = 0;
    let sum = 0;
    let squares = 0;
    for (let i = 0; i < count; i += stride, taken++) {
      const offset = heap[this.values + i] - first;
      sum += offset;
      squares += offset * offset;
    }
    this.centre = first + sum / taken;
    this.expected = ((squares - (sum * sum) / taken) * count) / taken;
  }

  private record(count: number): void {
    const heap = workspace();
    const coarseSquares = heap[SplitResults.CoarseSquares];
    const fineSquares = heap[SplitResults.FineSquares];
    const coarseNorm = Math.sqrt(coarseSquares);
    const fineNorm = Math.sqrt(fineSquares) + UNDERFLOW_NORM;
    // By Cauchy–Schwarz, Σ|r| ≤ √n · ‖r‖ and Σ|ar| ≤ ‖a‖ · ‖r‖.
    const sumError = runError(Math.sqrt(count) * fineNorm, heap[SplitResults.FineSumDrift]);
    const mixedError = runError(coarseNorm * fineNorm, heap[SplitResults.MixedDrift]);
    // Σr² is a plain sum of at most BLOCK rounded squares. Adding it to 2Σar rounds both once more, which
    // `runError` covers for Σar, as its terms are formed with one rounding where three are allowed for.
    const fineSquaresBound = (BLOCK + 8) * U * fineSquares;
    const low = 2 * heap[SplitResults.Mixed] + fineSquares;
    this.sum = this.sum.plus(new Ball(heap[SplitResults.CoarseSum], heap[SplitResults.FineSum], sumError));
    this.squares = this.squares.plus(new Ball(coarseSquares, low, 2 * mixedError + fineSquaresBound));
    this.coarseNorm = coarseNorm;
    this.fineNorm = fineNorm;
    // Falling slowly avoids splitting blocks twice when their sizes swing.
    this.expected = Math.max(coarseSquares + fineSquares, this.expected * 0.875);
  }
}

/** The sums of one list, or of two of equal length. Undefined where the exact path must read them. */
export function estimateMoments(
  ...lists: NumberList[]
): { inputs: CentredSums[]; products: Ball } | undefined {
  const found = estimateAllMoments(lists);
  return found && { inputs: found.inputs, products: found.totals[0] ?? new Ball(0) };
}

/** The same for any number of lists. The totals are Σde of lists 0 and 1, 0 and 2, 1 and 2, 0 and 3, and so on. */
export function estimateAllMoments(
  lists: NumberList[],
): { inputs: CentredSums[]; totals: Ball[] } | undefined {
  return estimateByBlocks(lists, (lists.length * (lists.length - 1)) / 2, (inputs, count) => {
    const products = [];
    for (let j = 1; j < inputs.length; j++)
      for (let i = 0; i < j; i++) products.push(productsOf(inputs[i], inputs[j], count));
    return products;
  });
}

/** Splits lists of one length block by block. Besides their own sums, it totals the `extra` ones that `visit` takes of the parts. */
export function estimateByBlocks(
  lists: NumberList[],
  extra: number,
  visit: (inputs: CentredSums[], count: number) => Ball[],
): { inputs: CentredSums[]; totals: Ball[] } | undefined {
  const heap = workspace();
  const count = lists[0].length;
  // Every list's parts are kept, so more lists take shorter blocks.
  const block = Math.min((CAPACITY / (2 * lists.length + 1) - 8) & ~7, BLOCK);
  if (block < 8) return undefined;
  const place = (index: number): number => slot(0) + index * (block + 8);
  const inputs = lists.map((_, i) => new CentredSums(place(0), extra && place(2 * i + 1), place(2 * i + 2)));
  const unboxed = lists.map(isUnboxed);
  const totals = Array<Ball>(extra).fill(new Ball(0));
  for (let start = 0; start < count; start += block) {
    const size = Math.min(count - start, block);
    let moved = false;
    for (let input = 0; input < lists.length; input++) {
      if (!copyBlock(lists[input], start, size, heap, place(0), unboxed[input])) return undefined;
      const outcome = inputs[input].addBlock(size);
      if (outcome === 'failed') return undefined;
      moved ||= outcome === 'moved' && start > 0;
    }
    if (moved) {
      // Start again. Each move takes at least 16 bits off a centre, so there are few.
      for (const input of inputs) input.sum = input.squares = new Ball(0);
      totals.fill(new Ball(0));
      start = -block;
    } else if (extra) {
      const sums = visit(inputs, size);
      for (let k = 0; k < extra; k++) totals[k] = totals[k].plus(sums[k]);
    }
  }
  return { inputs, totals };
}

/** Σde over the last block. */
function productsOf(x: CentredSums, y: CentredSums, count: number): Ball {
  const heap = workspace();
  productKernels(count).cross(x.coarse, x.fine, y.coarse, y.fine, count);
  // By Cauchy–Schwarz, Σ|ab| ≤ ‖a‖ · ‖b‖ < 2^53 steps, so Σab is exact. The same gives the size of the other terms.
  const size = x.coarseNorm * y.fineNorm + x.fineNorm * (y.coarseNorm + y.fineNorm);
  return new Ball(
    heap[CrossResults.High],
    heap[CrossResults.Low],
    runError(size, heap[CrossResults.LowDrift]),
  );
}
