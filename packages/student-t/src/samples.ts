// The entry point `@stats/student-t/samples`. A t test and its interval both read their samples here, so they cannot disagree.
import { type Numeric, StatisticsError } from '@stats/exact';
import {
  CO_MOMENTS,
  Column,
  columnsOf,
  gapRemedy,
  isList,
  LazyRatio,
  measure,
  MOMENTS,
  outOfRange,
  readFlag,
  readWhole,
  requireCount,
  tagOf,
  wrongType,
} from '@stats/exact/core';

/**
 * What a paper's table gives of a sample. The result of `summarize` is one, as other keys are ignored.
 *
 * @example
 * const marks: SampleSummary = { count: 21, mean: 66.4, stdev: 6.43 };
 * meanInterval(marks); // ≈ [63.47, 69.33]
 */
export interface SampleSummary {
  /** The number of values. */
  readonly count: number;
  /** Their mean. */
  readonly mean: number;
  /** Their standard deviation as a sample, with n − 1 in the divisor. It is not the standard error. */
  readonly stdev: number;
}

/**
 * Data, or its summary.
 *
 * @example
 * const samples: Sample[] = [[4, 5, 6], { count: 3, mean: 5, stdev: 1 }];
 * meanInterval(samples[0]); // => meanInterval(samples[1])
 */
export type Sample = Iterable<Numeric> | SampleSummary;

/**
 * How two samples are compared. With neither option, it is by Welch's method, which allows their variances to differ.
 *
 * @example
 * const options: TwoSampleOptions = { paired: true };
 * meanDifferenceInterval([11, 22, 33], [10, 21, 32], options); // => [1, 1]
 */
export interface TwoSampleOptions {
  /** Whether each value of `a` belongs with the value of `b` in the same place, as before and after a change. */
  paired?: boolean | null | undefined;
  /** Whether to take the two populations to have one variance, and pool its estimates, as Student's own test does. */
  equalVariances?: boolean | null | undefined;
}

/** A sample's count, its mean and Σ(x − x̄)². */
export interface SampleMoments {
  readonly count: number;
  readonly mean: LazyRatio;
  readonly sxx: LazyRatio;
}

/** A mean, or a difference of two, with the square of its standard error. */
export interface MeanEstimate {
  readonly centre: LazyRatio;
  readonly variance: LazyRatio;
  readonly df: number;
  /** What read the samples, and knows their number types. */
  readonly columns?: readonly Column[];
}

/** `mayChange` says that the caller's code runs again before the moments are used. */
export function readSample(column: Column, sample: unknown, mayChange = false): SampleMoments {
  requireSample(column.caller, column.name, sample);
  return isSummary(sample)
    ? readSummary(column, sample)
    : measure(MOMENTS, ['mean', 'sxx'], [column], [sample], mayChange);
}

const EXPECTED = 'pass data, or a summary with the numbers { count, mean, stdev }';

function requireSample(caller: string, name: string, sample: unknown): void {
  if (Symbol.iterator in Object(sample)) return;
  if (!(isSummary(sample) && ['count', 'mean', 'stdev'].some((key) => key in sample)))
    throw wrongType(caller, name, sample, EXPECTED);
}

function isSummary(sample: unknown): sample is Record<string, unknown> {
  return !(Symbol.iterator in Object(sample)) && tagOf(sample) === 'Object';
}

function readSummary({ caller, name }: Column, summary: Record<string, unknown>): SampleMoments {
  const field = (key: string): number => {
    const value = summary[key];
    if (typeof value === 'number') return value;
    throw wrongType(caller, `${name}.${key}`, value, EXPECTED);
  };
  const count = readWhole(caller, `${name}.count`, field('count'), 0);
  const mean = field('mean');
  const stdev = count > 1 ? field('stdev') : 0;
  if (stdev < 0) throw outOfRange(caller, `${name}.stdev`, stdev, 'zero or positive');
  const { of } = LazyRatio;
  // As for data that is not finite.
  const spread = of(Number.isFinite(mean) && Number.isFinite(stdev) ? stdev : NaN);
  return { count, mean: of(mean), sxx: spread.times(spread).times(of(count - 1)) };
}

export function estimateMean(column: Column, sample: unknown): MeanEstimate {
  return meanOf(column.caller, readSample(column, sample), [column]);
}

function meanOf(caller: string, { count, mean, sxx }: SampleMoments, columns?: Column[]): MeanEstimate {
  requireCount(caller, count, 2);
  const { of } = LazyRatio;
  return { centre: mean, variance: sxx.over(of(count).times(of(count - 1))), df: count - 1, columns };
}

/** What an error advises for `{ skipMissing }`. */
export function gapsOfTwo(options: TwoSampleOptions | null | undefined): string {
  return options?.paired ? gapRemedy(['a', 'b']) : "drop each sample's missing values with dropMissing()";
}

/** mean(a) − mean(b) */
export function estimateDifference(
  caller: string,
  a: unknown,
  b: unknown,
  options: TwoSampleOptions,
): MeanEstimate {
  // Before a is read: if it holds both samples, its own error would advise joining them.
  requireSample(caller, 'b', b);
  const isPaired = readFlag(caller, 'paired', options.paired);
  const isPooled = readFlag(caller, 'equalVariances', options.equalVariances);
  if (isPaired && isPooled)
    throw new TypeError(
      `${caller}: pairs give one sample of differences, which has no variances to pool; leave out equalVariances`,
    );
  if (isPaired) return paired(caller, a, b);
  const columns = [new Column(caller, 'a'), new Column(caller, 'b')];
  // Reading an iterator runs the caller's code.
  const first = readSample(columns[0], a, !isList(b) && !isSummary(b));
  const { centre, variance, df } = (isPooled ? pooled : welch)(caller, first, readSample(columns[1], b));
  return { centre, variance, df, columns };
}

function paired(caller: string, a: unknown, b: unknown): MeanEstimate {
  if (isSummary(a) || isSummary(b))
    throw new TypeError(
      `${caller}: a summary does not say which values are pairs; pass the data, or summarise the differences as one sample`,
    );
  const quantities = ['meanX', 'meanY', 'sxx', 'syy', 'sxy'] as const;
  const columns = columnsOf(caller, ['a', 'b']);
  const { count, meanX, meanY, sxx, syy, sxy } = measure(CO_MOMENTS, quantities, columns, [a, b]);
  return meanOf(
    caller,
    { count, mean: meanX.minus(meanY), sxx: sxx.plus(syy).minus(sxy.plus(sxy)) },
    columns,
  );
}

function pooled(caller: string, a: SampleMoments, b: SampleMoments): MeanEstimate {
  const df = a.count + b.count - 2;
  if (!a.count || !b.count || df < 1)
    throw new StatisticsError(
      `${caller}: needs a value in each sample and 3 or more in all, got ${a.count} and ${b.count}`,
    );
  const [m, n, divisor] = [a.count, b.count, df].map(LazyRatio.of);
  return {
    centre: a.mean.minus(b.mean),
    variance: a.sxx.plus(b.sxx).over(divisor).times(m.plus(n)).over(m.times(n)),
    df,
  };
}

/** Its degrees of freedom are Welch's and Satterthwaite's, which are at least those of the smaller sample. */
function welch(caller: string, a: SampleMoments, b: SampleMoments): MeanEstimate {
  const [first, second] = [meanOf(caller, a), meanOf(caller, b)];
  const variance = first.variance.plus(second.variance);
  const share = (each: MeanEstimate): LazyRatio =>
    each.variance.times(each.variance).over(LazyRatio.of(each.df));
  const df = variance
    .times(variance)
    .over(share(first).plus(share(second)))
    .nearest();
  return { centre: a.mean.minus(b.mean), variance, df };
}
