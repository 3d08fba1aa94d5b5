import { Ratio } from '../arithmetic/ratio.js';
import type { Value } from '../read/column.js';
import type { Plan } from './plan.js';

/**
 * The exact sums of a plan.
 *
 * A NaN or an infinity enters `sums` as zero, and its row is counted in `nonFinite`, so that it can
 * be removed again. The key is the row with each finite value cut down to its sign: "NaN,-1".
 */
export interface Totals {
  count: number;
  sums: Ratio[];
  nonFinite?: Map<string, number>;
}

export function emptyTotals(plan: Plan): Totals {
  return { count: 0, sums: plan.terms.map(() => new Ratio(0n)), nonFinite: undefined };
}

/** Adds one row to the totals in BigInt arithmetic, or takes it off. */
export function addRow(plan: Plan, totals: Totals, row: readonly Value[], times: 1 | -1 = 1): void {
  let factors = row.map(Ratio.of);
  if (factors.some((factor) => !factor.isFinite())) {
    countNonFinite(
      totals,
      factors.map((factor) => factor.sign() * (factor.isFinite() ? 1 : Infinity)).join(),
      times,
    );
    factors = factors.map((factor) => (factor.isFinite() ? factor : new Ratio(0n)));
  }
  const { sums } = totals;
  for (let t = 0; t < sums.length; t++) {
    const term = plan.terms[t];
    let product = factors[term[0]];
    for (let i = 1; i < term.length; i++) product = product.times(factors[term[i]]);
    sums[t] = times > 0 ? sums[t].plus(product) : sums[t].minus(product);
  }
  totals.count += times;
}

export function countNonFinite(totals: Totals, key: string, times: number): void {
  const counts = (totals.nonFinite ??= new Map<string, number>());
  const count = (counts.get(key) ?? 0) + times;
  if (count) counts.set(key, count);
  else counts.delete(key);
}

/** The sums with the infinities and NaNs put back, as IEEE 754 would add them. */
export function finalSums(plan: Plan, { sums, nonFinite }: Totals): Ratio[] {
  if (!nonFinite?.size) return sums;
  const rows = Array.from(nonFinite.keys(), (key) => key.split(',').map(Number));
  return plan.terms.map((term, t) => {
    let total = 0;
    for (const row of rows) total += term.reduce((product, input) => product * row[input], 1);
    return Number.isFinite(total) ? sums[t] : Ratio.of(total);
  });
}

export function copyTotals({ count, sums, nonFinite }: Totals): Totals {
  return { count, sums: sums.slice(), nonFinite: nonFinite?.size ? new Map(nonFinite) : undefined };
}

/** The totals of both data sets together. */
export function combine(a: Totals, b: Totals): Totals {
  const totals = copyTotals(a);
  totals.count += b.count;
  b.sums.forEach((sum, t) => (totals.sums[t] = totals.sums[t].plus(sum)));
  b.nonFinite?.forEach((rows, key) => countNonFinite(totals, key, rows));
  return totals;
}
