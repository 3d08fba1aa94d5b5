import type { SumPlan } from '../accumulate/plan.js';
import { Ratio } from '../arithmetic/ratio.js';
import { scaledDeviations } from '../formula/deviations.js';
import type { Totals } from './totals.js';

/**
 * Whether some data could have these totals, as far as the sums can tell. Adding possible totals
 * gives possible ones, so no accumulator ever has a negative variance or a correlation beyond ±1.
 */
export function isPossible(plan: SumPlan, { count, sums, nonFinite }: Totals): boolean {
  let finiteRows = count;
  for (const rows of nonFinite?.values() ?? []) {
    if (rows < 0) return false;
    finiteRows -= rows;
  }
  if (finiteRows < 0) return false;
  if (count === 0) return sums.every((sum) => sum.isZero());
  if (sums.length === 1) return true;

  // The sums are those of SQUARES or of PRODUCTS_AND_SQUARES.
  const n = Ratio.of(count);
  const isSpread = (spread: Ratio): boolean => (count === 1 ? spread.isZero() : spread.sign() >= 0);
  if (plan.inputs === 1) {
    const [sum, squares] = sums;
    return isSpread(scaledDeviations(n, sum, sum, squares));
  }
  const [x, y, xy, xx, yy] = sums;
  const sxx = scaledDeviations(n, x, x, xx);
  const syy = scaledDeviations(n, y, y, yy);
  const sxy = scaledDeviations(n, x, y, xy);
  return isSpread(sxx) && isSpread(syy) && sxy.times(sxy).compare(sxx.times(syy)) <= 0;
}
