// Estimates of Σd³ and Σd⁴, by cutting each d² as `Deviations` cuts d.
import { biasExponent } from '../accumulate/slices.js';
import { Ball } from '../arithmetic/ball.js';
import { exponentOf, powerOfTwo, U } from '../arithmetic/float.js';
import { higherKernels } from '../kernels/higher.js';
import { runError } from '../kernels/products.js';
import { BLOCK, workspace } from '../kernels/workspace.js';
import type { NumberList } from '../read/blocks.js';
import type { Sums } from '../statistic.js';
import { type Deviations, estimateByBlocks, UNDERFLOW_NORM } from './moments.js';
import { blankSums } from './sums.js';

type Name = 'x' | 'xx' | 'xxx' | 'xxxx';

export function estimatePowers(caller: string, list: NumberList): Sums<Ball, Name> | undefined {
  let k = 0;
  const found = estimateByBlocks([list], 2, ([x], count) => {
    k = runHigher(x, count, k);
    return higherSums(x);
  });
  if (!found) return undefined;
  const [x] = found.inputs;
  const sums = blankSums<Name>(caller, list.length, x.centre, 0);
  [sums.x, sums.xx, sums.xxx, sums.xxxx] = [x.sum, x.squares, ...found.totals];
  return sums;
}

/** Runs the kernel with a bias of 1.5 · 2^k that suits the block, starting from a guess at k, and returns that k. */
function runHigher(x: Deviations, count: number, k: number): number {
  const heap = workspace();
  // A first pass, on however fine a grid, gives Σp² to a few digits; ‖p‖ is from Σa² down to Σa²/√n.
  const most = biasExponent(exponentOf(x.coarseNorm ** 2));
  k = Math.max(Math.min(k, most), most - 7);
  higherKernels(count).higher(x.coarse, x.fine, count, 1.5 * powerOfTwo(k));
  // Σp² is exact below 2^53 squared grid steps, and then so is Σpa (Cauchy–Schwarz).
  const least = biasExponent(exponentOf(heap[3]) >> 1);
  if (k < least || k > least + 2)
    higherKernels(count).higher(x.coarse, x.fine, count, 1.5 * powerOfTwo((k = least + 1)));
  return k;
}

function higherSums({ coarseNorm, fineNorm, step }: Deviations): Ball[] {
  const heap = workspace();
  const norm = coarseNorm + fineNorm;
  const squareNorm = Math.sqrt(heap[3]) + UNDERFLOW_NORM;
  const restNorm = Math.sqrt(heap[6]) + UNDERFLOW_NORM;
  // Each q is off by u of itself and 3u of r(2a + r), where |r| is at most half of a step.
  const restBound = U * (restNorm + 4 * step * norm);
  const cubesError = runError(squareNorm * fineNorm + restNorm * norm, heap[2]) + restBound * norm;
  // Σq² is one chain of up to 2^11 roundings.
  const restSquaresBound = (BLOCK + 8) * U * heap[6];
  const fourthsError =
    2 * runError(squareNorm * restNorm, heap[5]) + 3 * restBound * (squareNorm + restNorm) + restSquaresBound;
  return [new Ball(heap[0], heap[1], cubesError), new Ball(heap[3], 2 * heap[4] + heap[6], fourthsError)];
}
