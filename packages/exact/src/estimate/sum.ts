// Sums of lists of numbers. Long ones use the biased accumulator that `sumBlock` explains.
import { sumBlock, sumSlot } from '../accumulate/block-sum.js';
import { exponentOf, powerOfTwo, sumError, U, UNDERFLOW_BOUND, upperHalf } from '../arithmetic/float.js';
import { BLOCK, slot, workspace } from '../kernels/workspace.js';
import { copyBlock, elementAt, isNumberList, isUnboxed, type NumberList, SHORT } from '../read/blocks.js';
import { settleQuotient } from '../round/settle.js';

/** The correctly rounded sum or mean of a list of numbers, or NaN where it takes the exact path. */
export function quickSum(data: unknown, average: boolean): number {
  if (!isNumberList(data)) return NaN;
  const count = data.length;
  const divisor = average ? count : 1;
  return count <= SHORT ? shortSum(data, count, divisor) : longSum(data, count, divisor);
}

/** One pass, as a second to find a bias would cost more than it saves. Each rounding error is about u · Σ|x| at most. */
function shortSum(list: NumberList, count: number, divisor: number): number {
  let size = 0;
  let high = 0;
  let low = 0;
  for (let i = 0; i < count; i++) {
    const x = list[i];
    if (typeof x !== 'number') return NaN;
    const next = high + x;
    low += sumError(high, x, next);
    high = next;
    size += Math.abs(x);
  }

  // A cheap test first. `rough` has 26 bits, so its product with the divisor is exact. The correction
  // is under 2^-26 · Σ|x| and rounded five times; the error of `low` is under 128² · u² · Σ|x|.
  const inverse = 1 / divisor;
  const rough = upperHalf(high * inverse);
  const correction = (high - rough * divisor + low) * inverse;
  const correctionBound = size * (2 ** -26 * 6 * U) + UNDERFLOW_BOUND;
  const below = rough + (correction - correctionBound);
  if (below === rough + (correction + correctionBound)) return below;

  // Ties are common in short sums. The rounding errors are multiples of the least value's ulp, so
  // `low` is exact unless some value is smaller than they are together.
  const lowBound = count * size * 2 * U;
  for (let i = 0; i < count; i++) if (Math.abs(list[i]) < lowBound && list[i] !== 0) return NaN;
  return settleQuotient(high, low, 0, divisor);
}

function longSum(list: NumberList, count: number, divisor: number): number {
  const heap = workspace();
  // Copying an array into the workspace costs more than summing it in place.
  const inPlace = isUnboxed(list);
  // Whole data comes first: V8 is slow to convert each integer for the general loop.
  const [wholeCount, wholeSum] = inPlace ? sumWhole(list) : [0, 0];
  let high = wholeSum;
  let low = 0;
  let error = 0;
  for (
    let start = wholeCount, guess = exponentOf(elementAt(list, 0) as number) + 20;
    start < count;
    start += BLOCK
  ) {
    const size = Math.min(count - start, BLOCK);
    if (!inPlace && !copyBlock(list, start, size, heap, slot(0), false)) return NaN;
    const k = inPlace
      ? sumBlock(guess, (bias) => sumInPlace(list, start, start + size, bias))
      : sumSlot(guess, slot(0), size, slot(1));
    guess = heap[2] + 2;
    const next = high + heap[0];
    low += heap[1] + sumError(high, heap[0], next);
    high = next;
    // Each addition to the block's low part costs u times at most all of its terms.
    const blockBound = size * size * powerOfTwo(k - 53) * U;
    // The two additions to `low` cost u times its new size twice and its old size once.
    const totalBound = Math.abs(low) * 3 * U;
    error += blockBound + totalBound;
  }
  return settleQuotient(high, low, error, divisor);
}

/** The sum kernel's work, on a block of an array. */
function sumInPlace(list: ArrayLike<unknown>, from: number, to: number, bias: number): void {
  let highA = bias;
  let highB = bias;
  let low = 0;
  let size = 0;
  for (let i = from | 0; i < to; i = (i + 2) | 0) {
    const a = list[i];
    const b = i + 1 < to ? list[(i + 1) | 0] : 0;
    if (typeof a !== 'number' || typeof b !== 'number') {
      size = NaN;
      break;
    }
    const nextA = highA + a;
    const nextB = highB + b;
    low += a - (nextA - highA) + (b - (nextB - highB));
    size += Math.abs(a) + Math.abs(b);
    highA = nextA;
    highB = nextB;
  }
  const heap = workspace();
  heap[0] = highA - bias + (highB - bias);
  heap[1] = low;
  // One to pass the size, one for its roundings, and one for the half.
  heap[2] = exponentOf(size) + 3;
}

/** How many leading 32-bit integers it added up while that was exact, and their sum. */
function sumWhole(list: ArrayLike<unknown>): [count: number, sum: number] {
  let total = 0;
  let i = 0;
  for (; i + 1 < list.length && Math.abs(total) < 2 ** 52; i += 2) {
    const a = list[i];
    const b = list[i + 1];
    if (typeof a !== 'number' || typeof b !== 'number' || (a | 0) !== a || (b | 0) !== b) break;
    total += a + b;
  }
  return [i, total];
}
