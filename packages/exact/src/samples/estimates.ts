// The estimates behind the t tests and intervals.
import { requireCount, StatisticsError } from '../errors.js';
import { LazyRatio } from '../evaluate/lazy-ratio.js';
import { measure } from '../evaluate/measure.js';
import { CO_MOMENTS } from '../evaluate/moments.js';
import { readFlag } from '../read/arguments.js';
import { type Column, columnsOf } from '../read/column.js';
import { gapRemedy } from '../remedies.js';
import { isSummary, readSample, readTwoSamples, requireSample, type SampleMoments } from './read.js';
import { isMereRounding } from './rounding.js';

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

/** A mean, or a difference of two, with the square of its standard error. */
export interface MeanEstimate {
  readonly centre: LazyRatio;
  readonly variance: LazyRatio;
  readonly df: number;
  /** What read the samples, and knows their number types. */
  readonly columns?: readonly Column[];
}

/** One whose variance comes from the data's own spread. */
export interface StudentEstimate extends MeanEstimate {
  /** Whether that spread is zero, or may all come from rounding the inputs. */
  readonly isMereRounding: () => boolean;
}

export function estimateMean(column: Column, sample: unknown): StudentEstimate {
  const [moments, columns] = [readSample(column, sample), [column]];
  const { centre, variance, df } = meanOf(column.caller, moments);
  return { centre, variance, df, columns, isMereRounding: () => isMereRounding(moments, [moments], columns) };
}

export function meanOf(caller: string, { count, mean, sxx }: SampleMoments): MeanEstimate {
  requireCount(caller, count, 2);
  const { of } = LazyRatio;
  return { centre: mean, variance: sxx.over(of(count).times(of(count - 1))), df: count - 1 };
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
): StudentEstimate {
  const isPaired = readFlag(caller, 'paired', options.paired);
  const isPooled = readFlag(caller, 'equalVariances', options.equalVariances);
  if (isPaired && isPooled)
    throw new TypeError(
      `${caller}: pairs give one sample of differences, which has no variances to pool; leave out equalVariances`,
    );
  if (isPaired) return paired(caller, a, b);
  const { moments, columns } = readTwoSamples(caller, a, b);
  const { centre, variance, df } = (isPooled ? pooled : welch)(caller, moments[0], moments[1]);
  const areBothRounding = (): boolean =>
    moments.every((each, i) => isMereRounding(each, [each], [columns[i]]));
  return { centre, variance, df, columns, isMereRounding: areBothRounding };
}

type PairMoments = Record<'meanX' | 'meanY' | 'sxx' | 'syy' | 'sxy', LazyRatio> & { readonly count: number };

export function readPairs(
  caller: string,
  a: unknown,
  b: unknown,
): { moments: PairMoments; columns: Column[] } {
  requireSample(caller, 'b', b);
  if (isSummary(a) || isSummary(b))
    throw new TypeError(`${caller}: a summary does not say which values are pairs; pass the data`);
  const columns = columnsOf(caller, ['a', 'b']);
  return { moments: measure(CO_MOMENTS, ['meanX', 'meanY', 'sxx', 'syy', 'sxy'], columns, [a, b]), columns };
}

function paired(caller: string, a: unknown, b: unknown): StudentEstimate {
  const { moments, columns } = readPairs(caller, a, b);
  const { count, meanX, meanY, sxx, syy, sxy } = moments;
  const differences = { count, mean: meanX.minus(meanY), sxx: sxx.plus(syy).minus(sxy.plus(sxy)) };
  const sides = [
    { count, mean: meanX, sxx },
    { count, mean: meanY, sxx: syy },
  ];
  const { centre, variance, df } = meanOf(caller, differences);
  return { centre, variance, df, columns, isMereRounding: () => isMereRounding(differences, sides, columns) };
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
export function welch(caller: string, a: SampleMoments, b: SampleMoments): MeanEstimate {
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
