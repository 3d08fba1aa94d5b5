import { HIGHER_BINARY } from './binaries.generated.js';
import { RUN } from './products.js';
import { lazyKernels, workspace } from './workspace.js';

/**
 * For a block that `split` has cut as d = a + r, it cuts each d² as p + q, with p on the grid of the
 * doubles near `bias`. Results: Σpa, the rest of Σd³ and its drift; Σp², Σpq and its drift; Σq².
 */
function higher(coarse: number, fine: number, count: number, bias: number): void {
  const heap = workspace();
  heap.fill(0, 0, 7);
  for (let i = 0; i < count;) {
    let cubesRun = 0;
    let fourthsRun = 0;
    for (const stop = Math.min(i + RUN, count); i < stop; i++) {
      const a = heap[coarse + i];
      const r = heap[fine + i];
      const p = a * a + bias - bias;
      const q = a * a - p + r * (a + (a + r));
      heap[0] += p * a;
      heap[3] += p * p;
      heap[6] += q * q;
      cubesRun += p * r + q * (a + r);
      fourthsRun += p * q;
    }
    heap[2] += Math.abs((heap[1] += cubesRun));
    heap[5] += Math.abs((heap[4] += fourthsRun));
  }
}

export const higherKernels = /* @__PURE__ */ lazyKernels(HIGHER_BINARY, { higher });
