import { powerOfTwo } from '../arithmetic/float.js';
import { SumResults } from '../kernels/layout.js';
import { sumKernels } from '../kernels/sum.js';
import { pad, workspace } from '../kernels/workspace.js';

/** Bits that a guess at k may waste before a second pass is worth its time. */
const MOST_WASTED_BITS = 12;

/**
 * Sums a block as high + low, which it leaves in the workspace as {@link SumResults}, and returns k. `high`
 * is not finite if a value is not, or is near overflow.
 *
 * An accumulator starts at the bias 1.5 · 2^k, where Σ|x| < 2^(k−1). It then stays between 2^k and 2^(k+1),
 * where doubles are 2^(k−52) apart, and is larger than any value. So FastTwoSum gives each rounding error
 * exactly, none is above 2^(k−53), and the accumulator less the bias is exact too. That is `high`, and `low`
 * is the rounded sum of the errors. Compare ExtractVector in Rump, Ogita and Oishi (2008).
 *
 * `pass` runs the accumulator from a bias. It first runs with a guess at k, and again if that was wrong.
 */
export function sumBlock(guess: number, pass: (bias: number) => void): number {
  const heap = workspace();
  pass(1.5 * powerOfTwo(guess));
  const least = heap[SumResults.LeastExponent];
  const k = guess < least || guess > least + MOST_WASTED_BITS ? least : guess;
  if (k !== guess) pass(1.5 * powerOfTwo(k));
  if (k > 1022) heap[SumResults.High] = NaN;
  return k;
}

/** The same for a block of the workspace. The rounding errors are kept, from `rest` on. */
export function sumSlot(k: number, start: number, count: number, rest: number): number {
  pad(start, count, 0);
  return sumBlock(k, (bias) => sumKernels(count).sum(start, count, rest, bias));
}
