// Sums of lists of numbers, all by the biased accumulator that BlockSum explains.
import { BlockSum } from '../accumulate/block-sum.js';
import { sumError, upperHalf } from '../arithmetic/float.js';
import { BLOCK, slot, workspace } from '../kernels/workspace.js';
import { copyBlock, isNumberList, isUnboxed, type NumberList, SHORT } from '../read/blocks.js';
import { settleQuotient } from '../round/settle.js';

/** The correctly rounded sum or mean of a list of numbers, or NaN where it takes the exact path. */
export function quickSum(data: unknown, average: boolean): number {
  if (!isNumberList(data)) return NaN;
  const count = data.length;
  const divisor = average ? count : 1;
  return count <= SHORT ? shortSum(data, count, divisor) : longSum(data, count, divisor);
}

/**
 * With a bias of 4 · Σ|x| the accumulator stays within 3 to 5 times Σ|x|, so each rounding error is
 * under 5u · Σ|x|.
 */
function shortSum(list: NumberList, count: number, divisor: number): number {
  let size = 0;
  for (let i = 0; i < count; i++) {
    const x = list[i];
    if (typeof x !== 'number') return NaN;
    size += Math.abs(x);
  }
  const bias = 4 * size;
  let high = bias;
  let low = 0;
  for (let i = 0; i < count; i++) {
    const x = list[i];
    const next = high + x;
    low += x - (next - high);
    high = next;
  }
  high -= bias;

  // A cheap test first. `rough` has 26 bits, so its product with the divisor is exact. The correction
  // is under 2^-26 · Σ|x| and rounded five times; the error of `low` is under 128² · 5u² · Σ|x|.
  const inverse = 1 / divisor;
  const rough = upperHalf(high * inverse);
  const correction = (high - rough * divisor + low) * inverse;
  const slack = size * 2e-23 + 1e-300;
  const below = rough + (correction - slack);
  if (below === rough + (correction + slack)) return below;

  // Ties are common in short sums, and `low` is exact unless some value is tiny. 6e-16 is over 5u.
  const lowBound = count * size * 6e-16;
  for (let i = 0; i < count; i++) if (Math.abs(list[i]) < lowBound && list[i] !== 0) return NaN;
  return settleQuotient(high, low, 0, divisor);
}

function longSum(list: NumberList, count: number, divisor: number): number {
  const block = new BlockSum();
  // Copying an array into the workspace costs as much as summing it in place.
  const inPlace = !ArrayBuffer.isView(list) && isUnboxed(list);
  if (inPlace) block.largest = Math.abs(list.at(0)!) * BLOCK;
  // Whole data comes first: V8 is slow to convert each integer for the loop below.
  const wholeCount = inPlace ? sumWhole(list, block) : 0;
  let high = block.high;
  let low = 0;
  let error = 0;
  for (let start = wholeCount; start < count; start += BLOCK) {
    const size = Math.min(count - start, BLOCK);
    if (inPlace) sumInPlace(list, start, start + size, block);
    else if (copyBlock(list, start, size, workspace(), slot(0))) block.run(slot(0), size);
    else return NaN;
    const next = high + block.high;
    low += block.low + sumError(high, block.high, next);
    high = next;
    // The two additions to `low` cost u times its new size twice and its old size once. 4e-16 is over 3u.
    error += block.error + Math.abs(low) * 4e-16;
  }
  return settleQuotient(high, low, error, divisor);
}

/** Sums a block of an array into `block`. Its `largest` holds the last block's Σ|x|, as a guess at this one's. */
function sumInPlace(list: readonly unknown[], from: number, to: number, block: BlockSum): void {
  const bias = 64 * block.largest;
  let highA = bias;
  let highB = bias;
  let low = 0;
  let size = 0;
  for (let i = from | 0; i < to; i = (i + 2) | 0) {
    const a = list[i];
    const b = i + 1 < to ? list[(i + 1) | 0] : 0;
    if (typeof a !== 'number' || typeof b !== 'number') {
      block.error = NaN;
      return;
    }
    const nextA = highA + a;
    const nextB = highB + b;
    low += a - (nextA - highA) + (b - (nextB - highB));
    size += Math.abs(a) + Math.abs(b);
    highA = nextA;
    highB = nextB;
  }
  block.largest = size;
  if (4 * size > bias && size < 1e300) return sumInPlace(list, from, to, block);
  // Both parts are multiples of half an ulp of the bias, and together under a quarter of it: exact.
  block.high = highA - bias + (highB - bias);
  block.low = low;
  // Each of 2^11 rounding errors is under 1.25u · bias, so `low` is off by under 2^21 · 1.25u² · bias.
  block.error = size < 1e300 ? bias * 4e-26 : NaN;
}

/** Adds up leading 32-bit integers into `block.high`, exactly while under 2^53, and says how many. */
function sumWhole(list: readonly unknown[], block: BlockSum): number {
  let total = 0;
  let i = 0;
  for (; i + 1 < list.length && Math.abs(total) < 9e15; i += 2) {
    const a = list[i];
    const b = list[i + 1];
    if (typeof a !== 'number' || typeof b !== 'number' || (a | 0) !== a || (b | 0) !== b) break;
    total += a + b;
  }
  block.high = total;
  return i;
}
