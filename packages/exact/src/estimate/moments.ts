// Estimates of Σd, Σd² and Σde, where d and e are the deviations of x and y from centres near
// their means. They carry error bounds, about 2^-69 of Σd².
import { addTo, Ball, ZERO } from '../arithmetic/ball.js';
import { U } from '../arithmetic/float.js';
import { CrossResults, SplitResults } from '../kernels/layout.js';
import { productKernels, runError } from '../kernels/products.js';
import { BLOCK, CAPACITY, slot, workspace } from '../kernels/workspace.js';
import { copyBlock, isUnboxed, type NumberList } from '../read/blocks.js';
import { BlockGrid, MOST_ATTEMPTS } from './block-grid.js';

/** Underflow takes at most 2^11 · 2^-1075 off a block's sum of squares. This is above the root of that, so it makes up a norm. */
export const UNDERFLOW_NORM = 1e-150;

/** One input's running sums. Each block is split as d = a + r, with Σa and Σa² exact. */
export class CentredSums extends BlockGrid {
  sum = ZERO;
  squares = ZERO;
  /** Bounds on √Σa² and √Σr² of the last block. */
  coarseNorm = 0;
  fineNorm = 0;

  /** Where a block's values and their parts lie in the workspace. A `coarse` of 0 keeps no parts. */
  constructor(
    values: number,
    readonly coarse: number,
    readonly fine: number,
    centre?: number,
    expected?: number,
  ) {
    super(values, centre, expected);
  }

  /**
   * Adds the block that lies at `values`.
   * Says 'moved' if the centre had to move first, which makes the earlier blocks' sums void.
   */
  addBlock(count: number): 'added' | 'moved' | 'failed' {
    const heap = workspace();
    const before = this.centre;
    for (let attempt = 0; attempt < MOST_ATTEMPTS && this.prepare(count); attempt++) {
      const { bias, centre } = this;
      productKernels(count).split(this.values, count, this.coarse, this.fine, bias, bias - centre);
      if (!this.holds(heap[SplitResults.CoarseSquares], heap[SplitResults.FineSquares])) continue;
      this.record(count);
      return centre === before ? 'added' : 'moved';
    }
    return 'failed';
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
    this.sum = addTo(this.sum, new Ball(heap[SplitResults.CoarseSum], heap[SplitResults.FineSum], sumError));
    this.squares = addTo(this.squares, new Ball(coarseSquares, low, 2 * mixedError + fineSquaresBound));
    this.coarseNorm = coarseNorm;
    this.fineNorm = fineNorm;
  }
}

/** The sums of one list, or of two of equal length. Undefined where the exact path must read them. */
export function estimateMoments(
  ...lists: NumberList[]
): { inputs: CentredSums[]; products: Ball } | undefined {
  const pairs = lists.length > 1 ? 1 : 0;
  const found = estimateByBlocks(lists, pairs, productsOfTwo);
  return found && { inputs: found.inputs, products: found.totals[0] ?? ZERO };
}

function productsOfTwo(inputs: CentredSums[], count: number): Ball[] {
  return [productsOf(inputs[0], inputs[1], count)];
}

/** A list's centre and its mean square about that, where they are known beforehand. */
export interface Spread {
  readonly centre: number;
  readonly meanSquare: number;
}

/** Splits lists of one length block by block. Besides their own sums, it totals the `extra` ones that `visit` takes of the parts. */
export function estimateByBlocks(
  lists: NumberList[],
  extra: number,
  visit: (inputs: CentredSums[], count: number) => Ball[],
  known?: Spread[],
): { inputs: CentredSums[]; totals: Ball[] } | undefined {
  const heap = workspace();
  const count = lists[0].length;
  // Every list's parts are kept, so more lists take shorter blocks.
  const block = Math.min((CAPACITY / (2 * lists.length + 1) - 8) & ~7, BLOCK);
  if (block < 8) return undefined;
  const values = slot(0);
  const inputs: CentredSums[] = [];
  const unboxed: boolean[] = [];
  for (let i = 0; i < lists.length; i++) {
    const coarse = values + (2 * i + 1) * (block + 8);
    const expected = known && known[i].meanSquare * Math.min(block, count);
    inputs.push(new CentredSums(values, extra && coarse, coarse + block + 8, known?.[i].centre, expected));
    unboxed.push(isUnboxed(lists[i]));
  }
  const totals: Ball[] = [];
  for (let k = 0; k < extra; k++) totals.push(ZERO);
  for (let start = 0; start < count; start += block) {
    const size = Math.min(count - start, block);
    let moved = false;
    for (let input = 0; input < lists.length; input++) {
      if (!copyBlock(lists[input], start, size, heap, values, unboxed[input])) return undefined;
      const outcome = inputs[input].addBlock(size);
      if (outcome === 'failed') return undefined;
      moved ||= outcome === 'moved' && start > 0;
    }
    if (moved) {
      // Start again. Each move takes at least 16 bits off a centre, so there are few.
      for (const input of inputs) input.sum = input.squares = ZERO;
      totals.fill(ZERO);
      start = -block;
    } else if (extra) {
      const sums = visit(inputs, size);
      for (let k = 0; k < extra; k++) totals[k] = addTo(totals[k], sums[k]);
    }
  }
  return { inputs, totals };
}

/** Σde over the last block. */
export function productsOf(x: CentredSums, y: CentredSums, count: number): Ball {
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
