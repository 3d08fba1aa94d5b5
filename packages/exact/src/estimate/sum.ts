import { BlockSum } from '../accumulate/block-sum.js';
import { sumError } from '../arithmetic/float.js';
import { BLOCK, slot, workspace } from '../kernels/workspace.js';
import { copyBlock, isNumberList, type NumberList } from '../read/blocks.js';
import { settleQuotient } from '../round/settle.js';
import { loadShort, SHORT } from './short.js';

/** The correctly rounded sum or mean of a list of numbers, or NaN where it takes the exact path. */
export function quickSum(data: unknown, average: boolean): number {
  if (!isNumberList(data)) return NaN;
  const count = data.length;
  const divisor = average ? count : 1;
  return count <= SHORT ? shortSum(data, count, divisor) : longSum(data, count, divisor);
}

/** The scheme of {@link BlockSum}, with the bias 4 · Σ|x|. The accumulator stays within 3 to 5 times Σ|x|. */
function shortSum(list: NumberList, count: number, divisor: number): number {
  const values = loadShort(list, count);
  if (!values) return NaN;
  let size = 0;
  let smallest = Infinity;
  for (let i = 0; i < count; i++) {
    const magnitude = Math.abs(values[i]);
    size += magnitude;
    if (magnitude < smallest && magnitude > 0) smallest = magnitude;
  }
  const bias = 4 * size;
  let high = bias;
  let low = 0;
  for (let i = 0; i < count; i++) {
    const next = high + values[i];
    low += values[i] - (next - high);
    high = next;
  }
  // Each rounding error is under 5u · size; 6e-16 is over 5u, and 2.3e-16 over 2u.
  const lowBound = count * size * 6e-16;
  return settleQuotient(high - bias, low, lowBound <= smallest ? 0 : count * lowBound * 2.3e-16, divisor);
}

function longSum(list: NumberList, count: number, divisor: number): number {
  const heap = workspace();
  const block = new BlockSum();
  let high = 0;
  let low = 0;
  let error = 0;
  for (let start = 0; start < count; start += BLOCK) {
    const size = Math.min(count - start, BLOCK);
    if (!copyBlock(list, start, size, heap, slot(0))) return NaN;
    block.run(slot(0), size);
    if (block.error === Infinity) return NaN;
    // Every rounding is caught, so the error stays zero unless something was really lost.
    const nextHigh = high + block.high;
    const carried = sumError(high, block.high, nextHigh);
    const blockLow = block.low + carried;
    const nextLow = low + blockLow;
    error +=
      block.error +
      Math.abs(sumError(block.low, carried, blockLow)) +
      Math.abs(sumError(low, blockLow, nextLow));
    high = nextHigh;
    low = nextLow;
  }
  return settleQuotient(high, low, error, divisor);
}
