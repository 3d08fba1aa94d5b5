import { powerOfTwo, productError } from '../arithmetic/float.js';
import { slot, workspace } from '../kernels/workspace.js';
import { requireEqualLengths } from '../read/block-reader.js';
import type { BlockSum } from './block-sum.js';
import type { Plan } from './plan.js';
import { DIGIT_BITS, type Register } from './register.js';
import { addDot, Factor } from './slices.js';

/** Σx, Σx². */
export const SQUARES: Plan = {
  inputs: 1,
  terms: [[0], [0, 0]],
  addProducts([, squares], count, sums) {
    const x = new Factor(0, count, sums[0]);
    addDot(squares, x, x, 0);
  },
};

/** Σx, Σx², Σx³. */
export const THREE_POWERS: Plan = { inputs: 1, terms: [[0], [0, 0], [0, 0, 0]], addProducts: addPowers };

/** Σx, Σx², Σx³, Σx⁴. */
export const FOUR_POWERS: Plan = {
  inputs: 1,
  terms: [[0], [0, 0], [0, 0, 0], [0, 0, 0, 0]],
  addProducts: addPowers,
};

function addPowers([, squares, cubes, fourths]: Register[], count: number, sums: BlockSum[]): void {
  const x = new Factor(0, count, sums[0]);
  addDot(squares, x, x, 0);
  forEachSquarePart(count, sums[0], (high, low, shift) => {
    addDot(cubes, x, high, shift);
    addDot(cubes, x, low, shift);
    if (fourths) for (const a of [high, low]) for (const b of [high, low]) addDot(fourths, a, b, 2 * shift);
  });
}

/** Σx, Σy, Σxy. */
export const PRODUCTS: Plan = {
  inputs: 2,
  check: requireEqualLengths,
  terms: [[0], [1], [0, 1]],
  addProducts([, , products], count, sums) {
    addDot(products, new Factor(0, count, sums[0]), new Factor(1, count, sums[1]), 0);
  },
};

/** Σx, Σy, Σxy, Σx², Σy². */
export const PRODUCTS_AND_SQUARES: Plan = {
  inputs: 2,
  check: requireEqualLengths,
  terms: [[0], [1], [0, 1], [0, 0], [1, 1]],
  addProducts([, , products, xSquares, ySquares], count, sums) {
    const x = new Factor(0, count, sums[0]);
    const y = new Factor(1, count, sums[1]);
    addDot(products, x, y, 0);
    addDot(xSquares, x, x, 0);
    addDot(ySquares, y, y, 0);
  },
};

/** Σx, Σw, Σxw, Σx²w, with the weights as the second input. */
export const WEIGHTED_SQUARES: Plan = {
  inputs: 2,
  check: requireEqualLengths,
  terms: [[0], [1], [0, 1], [0, 0, 1]],
  addProducts([, , products, squares], count, sums) {
    const weights = new Factor(1, count, sums[1]);
    addDot(products, new Factor(0, count, sums[0]), weights, 0);
    forEachSquarePart(count, sums[0], (high, low, shift) => {
      addDot(squares, high, weights, shift);
      addDot(squares, low, weights, shift);
    });
  },
};

/** Tiny, ordinary and huge magnitudes, and the digits that shift each range to within 2^±375. */
const RANGES = [
  { from: 0, to: 1e-105, digits: -39 },
  { from: 1e-105, to: 1e105, digits: 0 },
  { from: 1e105, to: Infinity, digits: 39 },
];

/**
 * Writes the squares of slot 0 exactly, as (high + low) · BASE^shift. No one shift suits all
 * doubles, so it goes range by range, with zeros for the values of the other ranges.
 */
function forEachSquarePart(
  count: number,
  sum: BlockSum,
  visit: (high: Factor, low: Factor, shift: number) => void,
): void {
  const heap = workspace();
  const [values, highs, lows] = [slot(0), slot(2), slot(3)];
  for (const { from, to, digits } of RANGES) {
    if (sum.smallest >= to || sum.largest < from) continue;
    const factor = powerOfTwo(-digits * DIGIT_BITS);
    for (let i = 0; i < count; i++) {
      const size = Math.abs(heap[values + i]);
      const x = size >= from && size < to ? size * factor : 0;
      heap[highs + i] = x * x;
      heap[lows + i] = productError(x, x, x * x);
    }
    visit(new Factor(2, count), new Factor(3, count), 2 * digits);
  }
}
