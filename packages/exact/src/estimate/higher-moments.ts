// Estimates of Σd³ and Σd⁴, by cutting each d² as `CentredSums` cuts d.
import type { Sums } from '../formula/sums.js';
import { biasExponent } from '../accumulate/slices.js';
import { Ball } from '../arithmetic/ball.js';
import { exponentOf, powerOfTwo, U } from '../arithmetic/float.js';
import { higherKernels } from '../kernels/higher.js';
import { HigherResults } from '../kernels/layout.js';
import { runError } from '../kernels/products.js';
import { BLOCK, workspace } from '../kernels/workspace.js';
import type { NumberList } from '../read/blocks.js';
import { type CentredSums, estimateByBlocks, UNDERFLOW_NORM } from './moments.js';
import { blankSums } from './blank-sums.js';
import { estimateShort, MOST_FOR_PLAIN_LOOP, type PowerSum as Name } from './short-powers.js';

export function estimatePowers(caller: string, list: NumberList): Sums<Ball, Name> | undefined {
  if (list.length <= MOST_FOR_PLAIN_LOOP) return estimateShort(caller, list, true);
  let k: number | undefined;
  const found = estimateByBlocks([list], 2, (inputs, count) => {
    k = runHigher(inputs[0], count, k);
    return higherSums(inputs[0]);
  });
  if (!found) return undefined;
  const x = found.inputs[0];
  const sums = blankSums<Name>(caller, list.length, x.centre, 0);
  sums.x = x.sum;
  sums.xx = x.squares;
  sums.xxx = found.totals[0];
  sums.xxxx = found.totals[1];
  return sums;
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

/** Σd³ and Σd⁴ of the block, where d = a + r and d² = p + q. Sizes of sums come from Cauchy–Schwarz. */
function higherSums({ coarseNorm, fineNorm, step }: CentredSums): Ball[] {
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
  return [
    new Ball(heap[HigherResults.CubesHigh], heap[HigherResults.CubesLow], cubesBound),
    new Ball(fourthsHigh, 2 * heap[HigherResults.FourthsMixed] + fourthsFine, fourthsBound),
  ];
}
