// Sums of lists of numbers. Long ones use the biased accumulator that `sumBlock` explains.
import { sumBlock, sumSlot } from '../accumulate/block-sum.js';
import { exponentOf, powerOfTwo, sumError, U, UNDERFLOW_BOUND, upperHalf } from '../arithmetic/float.js';
import { SumResults } from '../kernels/layout.js';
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

/**
 * A compensated sum (Ogita, Rump and Oishi 2005, Algorithm 4.4), as a second pass to find a bias would cost
 * more than it saves. `size` is Σ|x|, and each rounding error that `low` collects is at most u times that.
 */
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

  // A cheap test first. `rough` has 26 bits, so its product with the divisor, and `high` less that, are exact.
  // The correction is about 2^-26 · Σ|x| at most. Adding `low`, the inverse, the product and the test each
  // round it once. The two spare roundings cover the error of `low`, under 128² · u² · Σ|x| = 2^-39 · u · Σ|x|.
  const inverse = 1 / divisor;
  const rough = upperHalf(high * inverse);
  const correction = (high - rough * divisor + low) * inverse;
  const correctionBound = size * (2 ** -26 * 6 * U) + UNDERFLOW_BOUND;
  const below = rough + (correction - correctionBound);
  if (below === rough + (correction + correctionBound)) return below;

  // Ties are common in short sums, and only an exact `low` can decide them. Every rounding error is a
  // multiple of the ulp of the least value m, and |low| ≤ n · u · Σ|x|. So `low` is exact if that is at most m.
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
    guess = heap[SumResults.LeastExponent] + 2;
    const next = high + heap[SumResults.High];
    low += heap[SumResults.Low] + sumError(high, heap[SumResults.High], next);
    high = next;
    // The block's low part has `size` terms of at most 2^(k−53), so each of its additions errs by at most u times their total.
    const blockBound = size * size * powerOfTwo(k - 53) * U;
    // Updating `low` rounds twice: the increment, which is at most |old low| + |new low|, and the new `low`. So each
    // value of `low` costs u · |low| three times: twice in its own round, and once in the next round.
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
  heap[SumResults.High] = highA - bias + (highB - bias);
  heap[SumResults.Low] = low;
  // With e its exponent, `size` < 2^(e+1). Its rounding errors are far from doubling it, so Σ|x| < 2^(e+2) = 2^(k−1).
  heap[SumResults.LeastExponent] = exponentOf(size) + 3;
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
