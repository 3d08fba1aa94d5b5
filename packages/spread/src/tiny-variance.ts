// The variance of a few values, in one loop of plain doubles. It cuts them as a short list is cut, on a grid that is coarse enough for n·Σa² − (Σa)² to be exact.
import { settleQuotient, settleRoot, U, UNDERFLOW_BOUND } from '@stats/exact/arithmetic';
import type { NumberList } from '@stats/exact/read';

/** From this many values on, a kernel is quicker. */
const LEAST_FOR_KERNEL = 48;

/** Rounding bias − centre moves the centre. If Σa² grows by less than this, n·Σa² is still under 2^53 squared grid steps. */
const MOST_GROWTH = 1.9;

/** The correctly rounded Σ(x − x̄)² / divisor, or its root; or NaN. It reads the list twice, which is quicker than copying it. */
export function tinyVariance(list: NumberList, count: number, divisor: number, isRoot: boolean): number {
  if (count >= LEAST_FOR_KERNEL) return NaN;
  const centre = list[0];
  let squares = 0;
  for (let i = 1; i < count; i++) {
    const x = list[i];
    if (typeof x !== 'number') return NaN;
    squares += (x - centre) * (x - centre);
  }
  // Half of a difference is often a tie. Halving is exact unless the result is subnormal, and then the difference was.
  if (count === 2 && divisor === 2 && isRoot && squares < Infinity) return Math.abs(list[1] - centre) / 2;
  if (!(squares > 1e-200)) return isConstant(list, count) ? 0 : NaN;
  // Doubles near the bias are at least 2^-26 · √(n · squares) apart. It opposes the centre's sign, so that each r is exact (FastTwoSum).
  const bias = Math.sqrt(count * squares) * (centre > 0 ? -(2 ** 28) : 2 ** 28);
  const shift = bias - centre;
  let coarseSum = 0;
  let fineSum = 0;
  let coarseSquares = 0;
  let mixed = 0;
  let fineSize = 0;
  for (let i = 0; i < count; i++) {
    const x = list[i];
    const shifted = x + shift;
    const a = shifted - bias;
    const r = x - (shifted - shift);
    coarseSum += a;
    fineSum += r;
    coarseSquares += a * a;
    mixed += r * (a + a + r);
    fineSize += Math.abs(r);
  }
  if (!(coarseSquares < MOST_GROWTH * squares)) return NaN;
  const high = count * coarseSquares - coarseSum * coarseSum;
  const low = count * mixed - fineSum * (2 * coarseSum + fineSum);
  // Let m = 2√(Σa²) + Σ|r|, which is at least any |2a + r|. Then each side of the difference in `low` has
  // terms of total size at most n · m · Σ|r|, and each term is rounded fewer than 2n + 6 times.
  const lowBound =
    fineSize &&
    count * (count + 3) * (2 * Math.sqrt(coarseSquares) + fineSize) * fineSize * 4 * U + UNDERFLOW_BOUND;
  return isRoot
    ? settleRoot(high, low, lowBound, count * divisor)
    : settleQuotient(high, low, lowBound, count * divisor);
}

function isConstant(list: NumberList, count: number): boolean {
  for (let i = 0; i < count; i++) if (list[i] - list[0] !== 0) return false;
  return true;
}
