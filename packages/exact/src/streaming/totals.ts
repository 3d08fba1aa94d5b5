import type { SumPlan } from '../accumulate/plan.js';
import { addRow, exactSums, zeroSums } from '../accumulate/summation.js';
import { Ratio } from '../arithmetic/ratio.js';
import type { Column } from '../read/column.js';

/**
 * An accumulator's state: the exact sums of a plan.
 *
 * A NaN or an infinity enters `sums` as zero, and its row is counted in `nonFinite`, so that it can
 * be removed again. The key is the row with each finite value cut down to its sign: "NaN,-1".
 */
export interface Totals {
  count: number;
  sums: Ratio[];
  nonFinite: Map<string, number> | undefined;
}

export function emptyTotals(plan: SumPlan): Totals {
  return { count: 0, sums: zeroSums(plan), nonFinite: undefined };
}

export function copyTotals({ count, sums, nonFinite }: Totals): Totals {
  return { count, sums: sums.slice(), nonFinite: nonFinite?.size ? new Map(nonFinite) : undefined };
}

/** The totals of inputs that hold only numbers. */
export function totalsOf(plan: SumPlan, columns: Column[], inputs: unknown[]): Totals {
  const totals = emptyTotals(plan);
  const addOther: typeof addRow = (_, sums, row) =>
    addRow(plan, sums, setAsideNonFinite(totals, row as number[], 1));
  [totals.count, ...totals.sums] = exactSums(plan, columns, inputs, addOther);
  return totals;
}

/** Adds one row to the totals, or takes it off. */
export function changeRow(plan: SumPlan, totals: Totals, row: number[], times: 1 | -1): void {
  addRow(plan, totals.sums, setAsideNonFinite(totals, row, times), times < 0);
  totals.count += times;
}

/** The totals of both data sets together. */
export function combine(a: Totals, b: Totals): Totals {
  const totals = copyTotals(a);
  totals.count += b.count;
  b.sums.forEach((sum, t) => (totals.sums[t] = totals.sums[t].plus(sum)));
  b.nonFinite?.forEach((rows, key) => countNonFinite(totals, key, rows));
  return totals;
}

/** The sums with the infinities and NaNs put back, as IEEE 754 would add them. */
export function finalSums(plan: SumPlan, { sums, nonFinite }: Totals): Ratio[] {
  if (!nonFinite?.size) return sums;
  const special = zeroSums(plan);
  for (const key of nonFinite.keys()) addRow(plan, special, key.split(',').map(Number));
  return sums.map((sum, t) => (special[t].isFinite() ? sum : special[t]));
}

function setAsideNonFinite(totals: Totals, row: number[], times: number): number[] {
  if (row.every(Number.isFinite)) return row;
  countNonFinite(totals, row.map((x) => (Number.isFinite(x) ? Math.sign(x) : x)).join(), times);
  return row.map((x) => (Number.isFinite(x) ? x : 0));
}

function countNonFinite(totals: Totals, key: string, times: number): void {
  const counts = (totals.nonFinite ??= new Map<string, number>());
  const count = (counts.get(key) ?? 0) + times;
  if (count) counts.set(key, count);
  else counts.delete(key);
}
