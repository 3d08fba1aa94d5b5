import { SORT_BINARY } from './binaries.generated.js';
import { insertionSort } from './insertion-sort.js';
import { lazyKernels, workspace } from './workspace.js';

/** Up to this many values, insertion beats the built-in sort. */
const MOST_TO_INSERT = 32;

/** Sorts a block that is padded with Infinity, and returns 1; or returns 0 if it holds a NaN. */
function sort(values: number, count: number): number {
  const heap = workspace();
  for (let i = values; i < values + count; i++) if (Number.isNaN(heap[i])) return 0;
  if (count <= MOST_TO_INSERT) insertionSort(heap, values, values + count);
  else heap.subarray(values, values + count).sort();
  return 1;
}

export const sortKernels = /* @__PURE__ */ lazyKernels(SORT_BINARY, { sort });
