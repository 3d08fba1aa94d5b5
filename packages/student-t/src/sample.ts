import { CO_MOMENTS, type Column, LazyRatio, measure, MOMENTS, requireCount } from '@stats/exact/core';
import { StudentT } from './student-t.js';

/** What an interval needs of a sample. */
export interface Sample {
  readonly mean: LazyRatio;
  /** The variance of the mean: s² / n. */
  readonly variance: LazyRatio;
  /** n − 1 */
  readonly df: number;
}

function sampleOf(caller: string, count: number, mean: LazyRatio, sxx: LazyRatio): Sample {
  requireCount(caller, count, 2);
  const { of } = LazyRatio;
  return { mean, variance: sxx.over(of(count).times(of(count - 1))), df: count - 1 };
}

export function readSample(column: Column, data: unknown): Sample {
  const { count, mean, sxx } = measure(MOMENTS, ['mean', 'sxx'], [column], [data]);
  return sampleOf(column.caller, count, mean, sxx);
}

/** The exact differences of two inputs, as one sample. */
export function readDifferences(columns: Column[], a: unknown, b: unknown): Sample {
  const { count, meanX, meanY, sxx, syy, sxy } = measure(
    CO_MOMENTS,
    ['meanX', 'meanY', 'sxx', 'syy', 'sxy'],
    columns,
    [a, b],
  );
  return sampleOf(columns[0].caller, count, meanX.minus(meanY), sxx.plus(syy).minus(sxy.plus(sxy)));
}

/** Up to so many degrees of freedom, a distribution is kept, and its critical value with it. */
const MOST_KEPT = 1000;

const kept = /* @__PURE__ */ new Map<number, StudentT>();

/** For a whole number of degrees of freedom. A report by group asks for the same few again and again. */
export function distributionOf(df: number): StudentT {
  if (df <= MOST_KEPT && !kept.has(df)) kept.set(df, new StudentT(df));
  return kept.get(df) ?? new StudentT(df);
}
