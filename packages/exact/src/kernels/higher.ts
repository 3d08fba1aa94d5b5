import { HIGHER_BINARY } from './binaries.generated.js';
import { HigherResults, RUN } from './layout.js';
import { lazyKernels, workspace } from './workspace.js';

/**
 * For a block that `split` has cut as d = a + r, it cuts each d² as p + q, with p on the grid of the
 * doubles near `bias`. It reports {@link HigherResults}.
 */
function higher(coarse: number, fine: number, count: number, bias: number): void {
  const heap = workspace();
  heap.fill(0, HigherResults.CubesHigh, HigherResults.FourthsFine + 1);
  for (let i = 0; i < count;) {
    let cubesRun = 0;
    let fourthsRun = 0;
    for (const stop = Math.min(i + RUN, count); i < stop; i++) {
      const a = heap[coarse + i];
      const r = heap[fine + i];
      const p = a * a + bias - bias;
      const q = a * a - p + r * (a + (a + r));
      heap[HigherResults.CubesHigh] += p * a;
      heap[HigherResults.FourthsHigh] += p * p;
      heap[HigherResults.FourthsFine] += q * q;
      cubesRun += p * r + q * (a + r);
      fourthsRun += p * q;
    }
    heap[HigherResults.CubesLow] += cubesRun;
    heap[HigherResults.FourthsMixed] += fourthsRun;
    heap[HigherResults.CubesDrift] += Math.abs(heap[HigherResults.CubesLow]);
    heap[HigherResults.FourthsDrift] += Math.abs(heap[HigherResults.FourthsMixed]);
  }
}

export const higherKernels = /* @__PURE__ */ lazyKernels(HIGHER_BINARY, { higher });
