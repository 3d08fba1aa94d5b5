import { HIGHER_BINARY } from './binaries.generated.js';
import { HigherResults, RUN } from './layout.js';
import { lazyKernels, workspace } from './workspace.js';

/**
 * For a block that `split` has cut as d = a + r, it cuts each d² as p + q, with p on the grid of the
 * doubles near `bias`. It reports {@link HigherResults}.
 */
function higher(coarse: number, fine: number, count: number, bias: number): void {
  const heap = workspace();
  // prettier-ignore
  let cubes = 0, cubesLow = 0, cubesDrift = 0, fourths = 0, fourthsMixed = 0, fourthsDrift = 0, fourthsFine = 0;
  for (let i = 0; i < count;) {
    let cubesRun = 0;
    let fourthsRun = 0;
    for (const stop = Math.min(i + RUN, count); i < stop; i++) {
      const a = heap[coarse + i];
      const r = heap[fine + i];
      const p = a * a + bias - bias;
      const q = a * a - p + r * (a + (a + r));
      cubes += p * a;
      fourths += p * p;
      fourthsFine += q * q;
      cubesRun += p * r + q * (a + r);
      fourthsRun += p * q;
    }
    cubesDrift += Math.abs((cubesLow += cubesRun));
    fourthsDrift += Math.abs((fourthsMixed += fourthsRun));
  }
  heap[HigherResults.CubesHigh] = cubes;
  heap[HigherResults.CubesLow] = cubesLow;
  heap[HigherResults.CubesDrift] = cubesDrift;
  heap[HigherResults.FourthsHigh] = fourths;
  heap[HigherResults.FourthsMixed] = fourthsMixed;
  heap[HigherResults.FourthsDrift] = fourthsDrift;
  heap[HigherResults.FourthsFine] = fourthsFine;
}

export const higherKernels = /* @__PURE__ */ lazyKernels(HIGHER_BINARY, { higher });
