import { EXTENT_BINARY } from './binaries.generated.js';
import { ExtentResults } from './layout.js';
import { lazyKernels, workspace } from './workspace.js';

/** Reports {@link ExtentResults}. The sign of a zero is left to chance. */
function extent(values: number, count: number): void {
  const heap = workspace();
  let least = Infinity;
  let greatest = -Infinity;
  for (let i = values; i < values + count; i++) {
    if (heap[i] < least || Number.isNaN(heap[i])) least = heap[i];
    if (heap[i] > greatest) greatest = heap[i];
  }
  heap[ExtentResults.Least] = least;
  heap[ExtentResults.Greatest] = greatest;
}

export const extentKernels = /* @__PURE__ */ lazyKernels(EXTENT_BINARY, { extent });
