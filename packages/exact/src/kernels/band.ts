import { BAND_BINARY } from './binaries.generated.js';
import { BandResults } from './layout.js';
import { lazyKernels, workspace } from './workspace.js';

/** Copies the values strictly between `low` and `high` to `kept`, returns their number, and reports {@link BandResults}. */
function band(values: number, count: number, kept: number, low: number, high: number): number {
  const heap = workspace();
  let ordered = 0;
  let fromLow = 0;
  let aboveLow = 0;
  let upToHigh = 0;
  let out = kept;
  for (let i = values, end = values + count; i < end; i++) {
    const x = heap[i];
    // Comparisons are added, never branched on: on unsorted data a branch is a coin toss.
    const isAboveLow = +(x > low);
    ordered += +(x === x);
    fromLow += +(x >= low);
    aboveLow += isAboveLow;
    upToHigh += +(x <= high);
    heap[out] = x;
    out += isAboveLow & +(x < high);
  }
  heap[BandResults.NotNaN] = ordered;
  heap[BandResults.AtLeastLow] = fromLow;
  heap[BandResults.AboveLow] = aboveLow;
  heap[BandResults.AtMostHigh] = upToHigh;
  return out - kept;
}

export const bandKernels = /* @__PURE__ */ lazyKernels(BAND_BINARY, { band });
