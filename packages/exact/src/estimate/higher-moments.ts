// Estimates of Σd³ and Σd⁴, by cutting each d² as `CentredSums` cuts d.
import { biasExponent } from '../accumulate/slices.js';
import { Ball } from '../arithmetic/ball.js';
import { exponentOf, powerOfTwo, U } from '../arithmetic/float.js';
import type { Estimates } from '../formula/formula.js';
import { quantitiesOf } from '../formula/quantities.js';
import { higherKernels } from '../kernels/higher.js';
import { HigherResults } from '../kernels/layout.js';
import { runError } from '../kernels/products.js';
import { BLOCK, slot, workspace } from '../kernels/workspace.js';
import type { NumberList } from '../read/blocks.js';
import { blankSums } from './blank-sums.js';
import { type CentredSums, estimateByBlocks, UNDERFLOW_NORM } from './moments.js';
import { BIAS_PER_NORM, shortX } from './short-list.js';
import { shortSquares } from './short-quantities.js';

export function estimatePowers(caller: string, list: NumberList): Estimates | undefined {
  return shortPowers(caller, list) ?? longPowers(caller, list);
}

/** With m the mean of d, Sxxx = Σd³ − m · (3 · Sxx + n · m²), and Sxxxx = Σd⁴ − m · (4 · Σd³ − m · (6 · Sxx + 3n · m²)). */
function shortPowers(caller: string, list: NumberList): Estimates | undefined {
  const estimates = shortSquares(caller, list, slot(1));
  if (!estimates) return undefined;
  const { count, coarse, values, coarseNorm, fineNorm, offset: m, offsetError } = shortX;
  higherKernels(8 * count).higher(coarse, values, count, BIAS_PER_NORM * coarseNorm * coarseNorm);
  const { sxxx: cubes, sxxxx: fourths } = estimates;
  setHigherSums(shortX, cubes, fourths);
  const sxx = estimates.sxx.high;
  const squares = (coarseNorm + fineNorm) * (coarseNorm + fineNorm);
  const cubesCentringBound = 48 * squares * offsetError;
  const fourthsCentringBound =
    24 * (Math.abs(cubes.high) + cubes.error) * offsetError +
    shortX.mostOffset() * (4 * cubes.error + 128 * squares * offsetError);
  const fourthsLow = fourths.low - m * (4 * cubes.high - m * (6 * sxx + 3 * count * m * m));
  const cubesLow = cubes.low - m * (3 * sxx + count * m * m);
  fourths.set(fourths.high, fourthsLow, fourths.error + U * Math.abs(fourthsLow) + fourthsCentringBound);
  cubes.set(cubes.high, cubesLow, cubes.error + U * Math.abs(cubesLow) + cubesCentringBound);
  return estimates;
}

function longPowers(caller: string, list: NumberList): Estimates | undefined {
  let k: number | undefined;
  const found = estimateByBlocks([list], 2, (inputs, count) => {
    k = runHigher(inputs[0], count, k);
    const totals = [new Ball(), new Ball()];
    setHigherSums(inputs[0], totals[0], totals[1]);
    return totals;
  });
  if (!found) return undefined;
  const x = found.inputs[0];
  const sums = blankSums<'x' | 'xx' | 'xxx' | 'xxxx'>(caller, list.length, x.centre, 0);
  sums.x = x.sum;
  sums.xx = x.squares;
  sums.xxx = found.totals[0];
  sums.xxxx = found.totals[1];
  return quantitiesOf(sums);
}

/** Runs the kernel with a bias of 1.5 · 2^k that suits the block, starting from the last block's k, and returns that k. */
function runHigher(x: CentredSums, count: number, last: number | undefined): number {
  const heap = workspace();
  // A first pass, on however fine a grid, gives Σp² to a few digits; ‖p‖ is from Σa² down to Σa²/√n.
  const most = biasExponent(exponentOf(x.coarseNorm ** 2));
  // For normal data, it is about twice the least of those.
  const k = Math.max(Math.min(last ?? most + 2 - (exponentOf(count) >> 1), most), most - 7);
  higherKernels(count).higher(x.coarse, x.fine, count, 1.5 * powerOfTwo(k));
  // Σp² is exact below 2^53 squared grid steps, and then so is Σpa (Cauchy–Schwarz).
  const least = biasExponent(exponentOf(heap[HigherResults.FourthsHigh]) >> 1);
  if (k >= least && k <= least + 2) return k;
  higherKernels(count).higher(x.coarse, x.fine, count, 1.5 * powerOfTwo(least + 1));
  return least + 1;
}

/** Sets two balls to Σd³ and Σd⁴ of the block, where d = a + r and d² = p + q. Sizes of sums come from Cauchy–Schwarz. */
function setHigherSums(
  { coarseNorm, fineNorm, step }: Record<'coarseNorm' | 'fineNorm' | 'step', number>,
  cubes: Ball,
  fourths: Ball,
): void {
  const heap = workspace();
  const fourthsHigh = heap[HigherResults.FourthsHigh];
  const fourthsFine = heap[HigherResults.FourthsFine];
  const dNorm = coarseNorm + fineNorm;
  const pNorm = Math.sqrt(fourthsHigh) + UNDERFLOW_NORM;
  const qNorm = Math.sqrt(fourthsFine) + UNDERFLOW_NORM;
  // q = (a² − p) + r(a + d), of which the first term is exact. The second is rounded three times and is at
  // most step · (|a| + |r|), and their sum is rounded once. This bounds the norm of the errors in q.
  const qError = U * (qNorm + 4 * step * dNorm);

  // Σd³ = Σpa + Σ(pr + qd), and an error e in q adds Σed.
  const cubesBound =
    runError(pNorm * fineNorm + qNorm * dNorm, heap[HigherResults.CubesDrift]) + qError * dNorm;
  // Σd⁴ = Σp² + 2Σpq + Σq². An error e in q adds 2Σe(p + q) + Σe², and Σq² is a plain sum of BLOCK squares.
  const fourthsBound =
    2 * runError(pNorm * qNorm, heap[HigherResults.FourthsDrift]) +
    3 * qError * (pNorm + qNorm) +
    (BLOCK + 8) * U * fourthsFine;
  cubes.set(heap[HigherResults.CubesHigh], heap[HigherResults.CubesLow], cubesBound);
  fourths.set(fourthsHigh, 2 * heap[HigherResults.FourthsMixed] + fourthsFine, fourthsBound);
}
