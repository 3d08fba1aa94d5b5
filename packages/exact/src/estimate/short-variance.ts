import { loadShort, type NumberList } from '../read/blocks.js';
import { settleQuotient, settleRoot } from '../round/settle.js';

/**
 * The correctly rounded Σ(x − x̄)² / divisor, or its root, of a short list; NaN where it takes the
 * exact path. It follows `split` in kernels/products.ts, on a grid coarse enough for n·Σa² − (Σa)².
 */
export function shortVariance(list: NumberList, count: number, divisor: number, root: boolean): number {
  const values = loadShort(list, count);
  if (!values) return NaN;
  // Half of a difference is often a tie, which no estimate could settle.
  if (count === 2 && divisor === 2 && root) return halfDistance(values[0], values[1]);
  const centre = values[0];
  let squares = 0;
  for (let i = 1; i < count; i++) squares += (values[i] - centre) * (values[i] - centre);
  if (!(squares > 1e-200)) return isConstant(values, count) ? 0 : NaN;

  // The bias is 2^28 · √(n · squares), so doubles near it are at least 2^-26 · √(n · squares) apart.
  // Its sign opposes the centre's, which makes |shift| ≥ |x| and so r exact (FastTwoSum).
  const bias = Math.sqrt(count * squares) * (centre > 0 ? -268435456 : 268435456);
  const shift = bias - centre;
  let coarseSum = 0;
  let fineSum = 0;
  let coarseSquares = 0;
  let mixed = 0;
  let fineSize = 0;
  for (let i = 0; i < count; i++) {
    const x = values[i];
    const shifted = x + shift;
    const a = shifted - bias;
    const r = x - (shifted - shift);
    coarseSum += a;
    fineSum += r;
    coarseSquares += a * a;
    mixed += r * (a + a + r);
    fineSize += Math.abs(r);
  }
  // Rounding `shift` moved the centre. Within this limit, n·Σa² is still under 2^53 squared grid steps.
  if (!(coarseSquares < 1.9 * squares)) return NaN;
  const high = count * coarseSquares - coarseSum * coarseSum;
  const low = count * mixed - fineSum * (2 * coarseSum + fineSum);
  // With m = 2√(Σa²) + Σ|r|, each half of `low` has terms of total size at most n · m · Σ|r|, and is
  // rounded fewer than 2n + 5 times. 5e-16 is over 4u; the 1e-300 stands for underflow.
  const error =
    fineSize && count * (count + 3) * (2 * Math.sqrt(coarseSquares) + fineSize) * fineSize * 5e-16 + 1e-300;
  return root
    ? settleRoot(high, low, error, count * divisor)
    : settleQuotient(high, low, error, count * divisor);
}

/** Halving is exact unless the result is subnormal, and then the difference was. */
function halfDistance(a: number, b: number): number {
  return Number.isFinite(a - b) ? Math.abs(a - b) / 2 : NaN;
}

function isConstant(values: Float64Array, count: number): boolean {
  for (let i = 0; i < count; i++) if (values[i] - values[0] !== 0) return false;
  return true;
}
