// Estimates of Σd, Σd² and Σde, where d and e are the deviations of x and y from centres near
// their means. They carry error bounds, about 2^-69 of Σd².
import { biasExponent } from '../accumulate/slices.js';
import { Ball } from '../arithmetic/ball.js';
import { exponentOf, powerOfTwo } from '../arithmetic/float.js';
import { productKernels, runError } from '../kernels/products.js';
import { BLOCK, pad, slot, workspace } from '../kernels/workspace.js';
import { copyBlock, type NumberList } from '../read/blocks.js';

/** Above the norm of any block whose squares underflow, so bounds that include it cover underflow. */
const UNDERFLOW_NORM = 1e-150;

/** One input's running sums. Each block is split as d = a + r, with Σa and Σa² exact. */
export class Deviations {
  centre = NaN;
  sum = new Ball(0);
  squares = new Ball(0);
  /** Bounds on √Σa² and √Σr² of the last block. */
  coarseNorm = 0;
  fineNorm = 0;
  readonly values: number;
  readonly coarse: number;
  readonly fine: number;
  /** A guess at the next block's Σd², which sets its grid. */
  private expected = 0;

  /** The parts are kept only for a pair's products; without them a block stays in the fastest cache. */
  constructor(input: number, isPaired: boolean) {
    this.values = slot(input);
    this.coarse = isPaired ? slot(2 + 2 * input) : 0;
    this.fine = slot(3 + 2 * input);
  }

  /**
   * Adds the block in this input's slot.
   * Says 'moved' if the centre had to move first, which makes the earlier blocks' sums void.
   */
  addBlock(count: number): 'added' | 'moved' | 'failed' {
    const heap = workspace();
    if (Number.isNaN(this.centre)) this.guess(count);
    const { centre } = this;
    for (let attempt = 0; attempt < 4 && this.expected < 1e280; attempt++) {
      // The second limit keeps the centre under a quarter of the bias, so that their difference is exact.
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
      const squares = heap[2];
      // Σa² only grows, so if it ends below 2^53 squared grid steps, it and Σa were never rounded,
      // and no value was so far out as to leave the grid.
      if (squares < grid * grid * 9e15) {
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
    const coarseNorm = Math.sqrt(heap[2]);
    const fineNorm = Math.sqrt(heap[4]) + UNDERFLOW_NORM;
    // By Cauchy–Schwarz, Σ|r| ≤ √n·‖r‖ and Σ|ar| ≤ ‖a‖·‖r‖. Σr² is one chain of up to 2^11 roundings,
    // under 3e-13 in all. Σar has two roundings to spare, and adding Σr² to it takes one.
    this.sum = this.sum.plus(new Ball(heap[0], heap[1], runError(Math.sqrt(count) * fineNorm, heap[5])));
    const error = 2 * runError(coarseNorm * fineNorm, heap[6]) + 3e-13 * heap[4];
    this.squares = this.squares.plus(new Ball(heap[2], 2 * heap[3] + heap[4], error));
    this.coarseNorm = coarseNorm;
    this.fineNorm = fineNorm;
    // Falling slowly avoids splitting blocks twice when their sizes swing.
    this.expected = Math.max(heap[2] + heap[4], this.expected * 0.875);
  }
}

/** The sums of one list, or of two of equal length. Undefined where the exact path must read them. */
export function estimateMoments(
  ...lists: NumberList[]
): { inputs: Deviations[]; products: Ball } | undefined {
  const heap = workspace();
  const count = lists[0].length;
  const inputs = lists.map((_, input) => new Deviations(input, lists.length > 1));
  const [x, y] = inputs;
  let products = new Ball(0);
  for (let start = 0; start < count; start += BLOCK) {
    const size = Math.min(count - start, BLOCK);
    let moved = false;
    for (let input = 0; input < lists.length; input++) {
      if (!copyBlock(lists[input], start, size, heap, slot(input))) return undefined;
      const first = Number.isNaN(inputs[input].centre);
      const outcome = inputs[input].addBlock(size);
      if (outcome === 'failed') return undefined;
      moved ||= outcome === 'moved' && !first;
    }
    if (moved) {
      // Start again. Each move takes at least 16 bits off a centre, so there are few.
      for (const input of inputs) input.sum = input.squares = new Ball(0);
      products = new Ball(0);
      start = -BLOCK;
    } else if (y) {
      productKernels(size).cross(x.coarse, x.fine, y.coarse, y.fine, size);
      // Σab is exact as |Σab| ≤ ‖a‖·‖b‖; the rest is bounded like Σar.
      const error = runError(x.coarseNorm * y.fineNorm + x.fineNorm * (y.coarseNorm + y.fineNorm), heap[2]);
      products = products.plus(new Ball(heap[0], heap[1], error));
    }
  }
  return { inputs, products };
}
