// Exact dot products on SIMD, by the error-free splitting of Ozaki, Ogita, Oishi and Rump (2012): cut each
// block into slices that have so few bits that the plain dot product of any two slices does not round.
import { exponentOf, powerOfTwo } from '../arithmetic/float.js';
import { MagnitudeResults, SplitResults } from '../kernels/layout.js';
import { productKernels } from '../kernels/products.js';
import { pad, slot, workspace } from '../kernels/workspace.js';
import { addProduct, type Register } from './register.js';

/** With more slices than this, long multiplication is faster. */
const MAX_SLICES = 6;

/** Slots 0 to 4 hold the factors, and the next what is left while slicing. The slices follow. */
const REST_SLOT = 5;

/**
 * The k for which `split` with a bias of 1.5 · 2^k keeps Σa² exact, given that √Σx² < 2^(e+1). The grid's
 * step is then 2^(e−25), so that norm is under 2^26 steps. Rounding 2^11 values to the grid adds at most
 * 2^4.5 steps, which leaves Σa² well below the 2^53 squared steps that a double holds exactly.
 */
export function biasExponent(normExponent: number): number {
  return normExponent + 27;
}

/** A block of doubles in one of the first five slots. If all are finite, it is ready to be multiplied. */
export class Factor {
  readonly start: number;
  /** Where each slice starts, or undefined if the magnitudes are too far apart or too extreme. */
  readonly slices?: number[];
  /** Each slice's sum, and its dot product with itself. */
  readonly sums: number[] = [];
  readonly squares: number[] = [];
  /** The largest magnitude, or NaN if a value is, and a lower bound on the smallest that is not zero. */
  readonly largest: number;
  readonly smallest: number;

  constructor(
    index: number,
    readonly count: number,
  ) {
    const heap = workspace();
    const kernels = productKernels(count);
    this.start = slot(index);
    pad(this.start, count, 0);
    kernels.magnitudes(this.start, count);
    const largest = (this.largest = heap[MagnitudeResults.Largest]);
    const smallest = (this.smallest = heap[MagnitudeResults.Smallest]);
    // Within 1e±130, no product of two slices overflows or underflows. A slice leaves a rest of norm 2^4.5
    // steps where the norm was at least 2^25, so it takes 20 bits off. Magnitudes within 1e18 = 2^60 of each
    // other span 113 bits, and their norm 5.5 more, so six slices suffice.
    if (!(largest <= 1e130) || smallest < 1e-130 || largest > smallest * 1e18) return;
    const slices: number[] = [];
    let rest = this.start;
    for (
      let squares = kernels.dot(rest, rest, count);
      squares > 0;
      squares = heap[SplitResults.FineSquares]
    ) {
      if (slices.length === MAX_SLICES) return;
      const slice = slot(REST_SLOT + 1 + index * MAX_SLICES + slices.length);
      const bias = 1.5 * powerOfTwo(biasExponent(exponentOf(squares) >> 1));
      // The padding is split too, so that the slices are padded.
      kernels.split(rest, (count + 3) & ~3, slice, slot(REST_SLOT), bias, bias);
      rest = slot(REST_SLOT);
      slices.push(slice);
      this.sums.push(heap[SplitResults.CoarseSum]);
      this.squares.push(heap[SplitResults.CoarseSquares]);
    }
    this.slices = slices;
  }
}

/** Adds Σx to a register exactly. */
export function addSum(register: Register, x: Factor): void {
  const terms = x.slices ? x.sums : workspace().subarray(x.start, x.start + x.count);
  for (let i = 0; i < terms.length; i++) register.add(terms[i]);
}

/**
 * Adds Σxy · BASE^shift to a register exactly. Each slice's norm is under 2^26.5 steps of its grid,
 * so by Cauchy–Schwarz every partial dot product of two is under 2^53 steps of theirs.
 */
export function addDot(register: Register, x: Factor, y: Factor, shift: number): void {
  const { count } = x;
  if (!x.slices || !y.slices) {
    const heap = workspace();
    for (let i = 0; i < count; i++) addProduct(register, heap[x.start + i], heap[y.start + i], shift);
    return;
  }
  const { dot } = productKernels(count);
  for (let i = 0; i < x.slices.length; i++) {
    if (x === y) {
      register.add(x.squares[i], shift);
      for (let j = 0; j < i; j++) register.add(2 * dot(x.slices[i], x.slices[j], count), shift);
    } else {
      for (const slice of y.slices) register.add(dot(x.slices[i], slice, count), shift);
    }
  }
}
