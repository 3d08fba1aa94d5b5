import { type Column, exactSums, Ratio, requireCount, scaledDeviations, SQUARES } from '@stats/exact/core';
import { StudentT } from './student-t.js';

/** What an interval needs of a sample, exactly. */
export interface Sample {
  readonly mean: Ratio;
  /** The variance of the mean: s² / n. */
  readonly variance: Ratio;
  /** n − 1 */
  readonly df: number;
}

export function sampleOf(caller: string, count: number, sum: Ratio, squares: Ratio): Sample {
  requireCount(caller, count, 2);
  const n = Ratio.of(count);
  const divisor = n.times(n).times(Ratio.of(count - 1));
  return { mean: sum.over(n), variance: scaledDeviations(n, sum, sum, squares).over(divisor), df: count - 1 };
}

export function readSample(column: Column, data: unknown): Sample {
  const [count, sum, squares] = exactSums(SQUARES, [column], [data]);
  return sampleOf(column.caller, count, sum, squares);
}

/** Up to so many degrees of freedom, a distribution is kept, and its critical value with it. */
const MOST_KEPT = 1000;

const kept = /* @__PURE__ */ new Map<number, StudentT>();

/** For a whole number of degrees of freedom. A report by group asks for the same few again and again. */
export function distributionOf(df: number): StudentT {
  if (df <= MOST_KEPT && !kept.has(df)) kept.set(df, new StudentT(df));
  return kept.get(df) ?? new StudentT(df);
}
