import { lazyKernels, workspace } from '@stats/exact/kernels';
import { POWERS_BINARY } from './binaries.generated.js';
import { POWER_COUNT } from './layout.js';

/** Leaves Σ w·t^k, where t = (centre − x) / radius, at the start of the workspace. It may overwrite both inputs. */
function powers(values: number, weights: number, count: number, centre: number, radius: number): void {
  const heap = workspace();
  heap.fill(0, 0, POWER_COUNT);
  for (let i = 0; i < count; i++) {
    const t = (centre - heap[values + i]) / radius;
    for (let k = 0, term = heap[weights + i]; k < POWER_COUNT; k++, term *= t) heap[k] += term;
  }
}

export const powerKernels = /* @__PURE__ */ lazyKernels(POWERS_BINARY, { powers });
