import { biasExponent } from '../accumulate/slices.js';
import { exponentOf, powerOfTwo } from '../arithmetic/float.js';
import { pad, workspace } from '../kernels/workspace.js';

/** How often a block is cut, on ever coarser grids, before it is left to the exact path. */
export const MOST_ATTEMPTS = 4;

/**
 * One input's centre, and the grid on which a block's deviations are cut as d = a + r, so that Σa and Σa² are exact.
 * The grid is a guess from earlier blocks, which the kernel's Σa² then proves or corrects.
 */
export class BlockGrid {
  step = 0;
  bias = 0;

  get shift(): number {
    return this.bias - this.centre;
  }

  /**
   * A block lies at `values` in the workspace. `expected` is a guess at the next block's Σd². If that or the centre
   * is NaN, it is taken from the first block.
   */
  constructor(
    readonly values: number,
    public centre = NaN,
    private expected = NaN,
  ) {}

  /** Picks the grid for the block, which may move the centre, and pads the block. False if no grid will do. */
  prepare(count: number): boolean {
    if (Number.isNaN(this.expected)) this.guess(count);
    if (!this.choose()) return false;
    pad(this.values, count, this.centre);
    return true;
  }

  /** The same for values that are not in the workspace. */
  choose(): boolean {
    const { expected } = this;
    if (!(expected < 1e280)) return false;
    // The second limit keeps the centre under a quarter of the bias, so that their difference is exact. The
    // third keeps the products of coarse parts from underflowing.
    const k = Math.max(biasExponent(exponentOf(expected) >> 1), exponentOf(this.centre) + 3, -400);
    this.step = powerOfTwo(k - 52);
    this.bias = 1.5 * powerOfTwo(k);
    if (!Number.isInteger(this.centre / this.step)) {
      // A far coarser step than needed, still well inside the data's spread, makes moves rare.
      const step = Math.max(this.step, powerOfTwo((exponentOf(expected) >> 1) - 9));
      this.centre = Math.round(this.centre / step) * step;
    }
    return true;
  }

  /** Whether the grid was coarse enough for a block with this Σa². `fineSquares` is about its Σr². */
  holds(coarseSquares: number, fineSquares: number): boolean {
    // Σa² only grows. If it ends below 2^53 squared steps, neither it nor Σa was ever rounded, and every
    // |a| is under 2^27 steps, so no value left the bias's binade. The margin covers a rounded total.
    const isExact = coarseSquares < this.step * this.step * (2 ** 53 - 2 ** 42);
    // Falling slowly avoids cutting blocks twice when their sizes swing.
    if (isExact) this.expected = Math.max(coarseSquares + fineSquares, this.expected * 0.875);
    else this.expected = coarseSquares < Infinity ? coarseSquares : Infinity;
    return isExact;
  }

  /** Takes the spread, and the centre unless it is given, from a few values. */
  private guess(count: number): void {
    const heap = workspace();
    const isFree = Number.isNaN(this.centre);
    const origin = isFree ? heap[this.values] : this.centre;
    const stride = (count >> 5) | 1;
    let taken = 0;
    let sum = 0;
    let squares = 0;
    for (let i = 0; i < count; i += stride, taken++) {
      const offset = heap[this.values + i] - origin;
      sum += offset;
      squares += offset * offset;
    }
    if (isFree) this.centre = origin + sum / taken;
    this.expected = ((isFree ? squares - (sum * sum) / taken : squares) * count) / taken;
  }
}
