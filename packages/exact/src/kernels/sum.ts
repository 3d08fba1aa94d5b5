import { exponentOf } from '../arithmetic/float.js';
import { SUM_BINARY } from './binaries.generated.js';
import { lazyKernels, workspace } from './workspace.js';

/**
 * Adds a block to an accumulator that starts at `bias`, and writes what each addition rounds off to
 * `rest`. Results: the accumulator less the bias; the sum of the rest; a k for which
 * Σ|x| < 2^(k−1), which is 13 above the largest exponent, as there are at most 2^11 values.
 */
function sum(values: number, count: number, rest: number, bias: number): void {
  const heap = workspace();
  let high = bias;
  let low = 0;
  let largest = 0;
  for (let i = 0; i < count; i++) {
    const x = heap[values + i];
    const next = high + x;
    low += heap[rest + i] = x - (next - high);
    high = next;
    if (Math.abs(x) > largest) largest = Math.abs(x);
  }
  heap[0] = high - bias;
  heap[1] = low;
  heap[2] = exponentOf(largest) + 13;
}

export const sumKernels = /* @__PURE__ */ lazyKernels(SUM_BINARY, { sum });
