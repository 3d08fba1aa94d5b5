import { SUM_BINARY } from './binaries.generated.js';
import { lazyKernels, workspace } from './workspace.js';

/**
 * Adds a block to an accumulator that starts at `bias`, and collects what each addition rounds off.
 * Results: the accumulator less the bias; the sum of the roundings; the largest magnitude; a
 * lower bound on the smallest nonzero magnitude (Infinity if there is none).
 */
function sum(values: number, count: number, bias: number): void {
  const heap = workspace();
  let high = bias;
  let low = 0;
  let largest = 0;
  let smallest = Infinity;
  for (let i = values, end = values + count; i < end; i++) {
    const x = heap[i];
    const next = high + x;
    low += x - (next - high);
    high = next;
    const size = Math.abs(x);
    if (size > largest) largest = size;
    if (size < smallest && size > 0) smallest = size;
  }
  heap[0] = high - bias;
  heap[1] = low;
  heap[2] = largest;
  heap[3] = smallest;
}

export const sumKernels = /* @__PURE__ */ lazyKernels(SUM_BINARY, { sum });
