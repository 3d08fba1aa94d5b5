import { powerOfTwo, productError } from '../arithmetic/float.js';
import { slot, workspace } from '../kernels/workspace.js';
import { type BlockReader, requireEqualLengths } from '../read/block-reader.js';
import { checkWeights } from '../read/weights.js';
import { DIGIT_BITS } from './digits.js';
import type { SumPlan } from './plan.js';
import type { Register } from './register.js';
import { addDot, Factor } from './slices.js';

/** Σx, Σx². */
export const SQUARES: SumPlan = {
  inputs: 1,
  terms: [[0], [0, 0]],
  addProducts([, squares], _, [x]) {
    addDot(squares, x, x, 0);
  },
};

/** Σx, Σx², Σx³. */
export const THREE_POWERS: SumPlan = { inputs: 1, terms: [[0], [0, 0], [0, 0, 0]], addProducts: addPowers };

/** Σx, Σx², Σx³, Σx⁴. */
export const FOUR_POWERS: SumPlan = {
  inputs: 1,
  terms: [[0], [0, 0], [0, 0, 0], [0, 0, 0, 0]],
  addProducts: addPowers,
};

function addPowers([, squares, cubes, fourths]: Register[], _: number, [x]: Factor[]): void {
  addDot(squares, x, x, 0);
  forEachProductPart(x, x, (high, low, shift) => {
    addDot(cubes, x, high, shift);
    addDot(cubes, x, low, shift);
    if (fourths) for (const a of [high, low]) for (const b of [high, low]) addDot(fourths, a, b, 2 * shift);
  });
}

/** Σxy alone. */
export const DOT_PRODUCT: SumPlan = {
  inputs: 2,
  check: requireEqualLengths,
  terms: [[0, 1]],
  addProducts([products], _, [x, y]) {
    addDot(products, x, y, 0);
  },
};

/** Σx, Σy, Σxy. */
export const PRODUCTS: SumPlan = {
  inputs: 2,
  check: requireEqualLengths,
  terms: [[0], [1], [0, 1]],
  addProducts([, , products], _, [x, y]) {
    addDot(products, x, y, 0);
  },
};

/** Σx, Σy, Σxy, Σx², Σy². */
export const PRODUCTS_AND_SQUARES: SumPlan = {
  inputs: 2,
  check: requireEqualLengths,
  terms: [[0], [1], [0, 1], [0, 0], [1, 1]],
  addProducts([, , products, xSquares, ySquares], _, [x, y]) {
    addDot(products, x, y, 0);
    addDot(xSquares, x, x, 0);
    addDot(ySquares, y, y, 0);
  },
};

/** Σx, Σy, Σxy, where y is a weight. */
export const WEIGHTED_SUM: SumPlan = { ...PRODUCTS, check: dropUnweighted };

/** Σx, Σy, Σxy, Σx²y, Σy², where y is a weight. */
export const WEIGHTED_SPREAD: SumPlan = {
  inputs: 2,
  check: dropUnweighted,
  terms: [[0], [1], [0, 1], [0, 0, 1], [1, 1]],
  addProducts: addWeightedSquares,
};

function addWeightedSquares(
  [, , products, squares, weightSquares]: Register[],
  _: number,
  [x, weights]: Factor[],
): void {
  addDot(products, x, weights, 0);
  if (weightSquares) addDot(weightSquares, weights, weights, 0);
  forEachProductPart(x, x, (high, low, shift) => {
    for (const part of [high, low]) addDot(squares, part, weights, shift);
  });
}

/** Σx, Σy, Σw, Σxw, Σyw, Σxyw, Σx²w, Σy²w, where w is a weight. */
export const WEIGHTED_PAIRS: SumPlan = {
  inputs: 3,
  check: dropUnweighted,
  terms: [[0], [1], [2], [0, 2], [1, 2], [0, 1, 2], [0, 0, 2], [1, 1, 2]],
  addProducts([, , , xw, yw, xyw, xxw, yyw], _, [x, y, w]) {
    addDot(xw, x, w, 0);
    addDot(yw, y, w, 0);
    forEachProductPart(x, w, (high, low, shift) => {
      for (const part of [high, low]) {
        addDot(xxw, part, x, shift);
        addDot(xyw, part, y, shift);
      }
    });
    forEachProductPart(y, w, (high, low, shift) => {
      for (const part of [high, low]) addDot(yyw, part, y, shift);
    });
  },
};

/** Checks the last input as weights. A row that occurs zero times is not in the data, so even a NaN there must not show. */
export function dropUnweighted(...blocks: BlockReader[]): void {
  const weights = blocks.pop()!;
  for (const block of blocks) requireEqualLengths(block, weights);
  checkWeights(weights, weights.count, weights.start);
  const { doubles, ratios, count } = weights;
  for (let i = 0; i < count; i++) {
    if (doubles[i] !== 0 || ratios?.[i]?.sign()) continue;
    for (const block of blocks) {
      block.doubles[i] = 0;
      if (block.ratios) block.ratios[i] = undefined;
    }
  }
}

/** Tiny, ordinary and huge magnitudes, and the digits that shift each range to within 2^±375. */
const RANGES = [
  { from: 0, to: 1e-105, digits: -39 },
  { from: 1e-105, to: 1e105, digits: 0 },
  { from: 1e105, to: Infinity, digits: 39 },
];

/**
 * Writes the products of two inputs exactly, as (high + low) · BASE^shift. No one shift suits all
 * doubles, so it goes range by range, with zeros for the values of the other ranges.
 */
function forEachProductPart(
  first: Factor,
  second: Factor,
  visit: (high: Factor, low: Factor, shift: number) => void,
): void {
  const heap = workspace();
  const [xs, ys, highs, lows] = [first.start, second.start, slot(3), slot(4)];
  const { count } = first;
  const rangesOf = ({ smallest, largest }: Factor): typeof RANGES =>
    RANGES.filter(({ from, to }) => smallest < to && largest >= from);
  for (const a of rangesOf(first)) {
    for (const b of first === second ? [a] : rangesOf(second)) {
      const [xFactor, yFactor] = [a, b].map(({ digits }) => powerOfTwo(-digits * DIGIT_BITS));
      for (let i = 0; i < count; i++) {
        const x = within(heap[xs + i], a) * xFactor;
        const y = within(heap[ys + i], b) * yFactor;
        heap[highs + i] = x * y;
        heap[lows + i] = productError(x, y, x * y);
      }
      visit(new Factor(3, count), new Factor(4, count), a.digits + b.digits);
    }
  }
}

function within(x: number, { from, to }: (typeof RANGES)[number]): number {
  return Math.abs(x) >= from && Math.abs(x) < to ? x : 0;
}
