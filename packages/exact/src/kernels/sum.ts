import { exponentOf } from '../arithmetic/float.js';
import { SUM_BINARY } from './binaries.generated.js';
import { SUM_HEADROOM, SumResults } from './layout.js';
import { lazyKernels, workspace } from './workspace.js';

/**
 * Adds a block to an accumulator that starts at `bias`, and writes what each addition rounds off to
 * `rest`. It reports {@link SumResults}.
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
  heap[SumResults.High] = high - bias;
  heap[SumResults.Low] = low;
  heap[SumResults.LeastExponent] = exponentOf(largest) + SUM_HEADROOM;
}

export const sumKernels = /* @__PURE__ */ lazyKernels(SUM_BINARY, { sum });
