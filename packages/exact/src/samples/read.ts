// Reads data, or its summary.
import { outOfRange, tagOf, wrongType } from '../errors.js';
import { LazyRatio } from '../evaluate/lazy-ratio.js';
import { measure } from '../evaluate/measure.js';
import { MOMENTS } from '../evaluate/moments.js';
import { readWhole } from '../read/arguments.js';
import { isList } from '../read/blocks.js';
import { Column } from '../read/column.js';
import type { Numeric } from '../types.js';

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
 * A sample of which only the mean matters, so that a summary needs no `stdev`.
 *
 * @example
 * const fills: MeanSample = { count: 4, mean: 501 };
 * zTest(fills, 500, 2).statistic; // => 1
 */
export type MeanSample = Sample | { readonly count: number; readonly mean: number };

/** A sample's count, its mean and Σ(x − x̄)². */
export interface SampleMoments {
  readonly count: number;
  readonly mean: LazyRatio;
  readonly sxx: LazyRatio;
  /** Whether it is a summary whose mean is not whole. */
  readonly isOfFractions?: boolean;
}

/** `mayChange` says that the caller's code runs again before the moments are used. */
export function readSample(column: Column, sample: unknown, mayChange = false): SampleMoments {
  requireSample(column.caller, column.name, sample);
  return isSummary(sample)
    ? readSummary(column, sample)
    : measure(MOMENTS, ['mean', 'sxx'], [column], [sample], mayChange);
}

/** Two independent samples, and the columns that know their number types. */
export function readTwoSamples(
  caller: string,
  a: unknown,
  b: unknown,
): { moments: SampleMoments[]; columns: Column[] } {
  // Before a is read: if it holds both samples, its own error would advise joining them.
  requireSample(caller, 'b', b);
  const columns = [new Column(caller, 'a'), new Column(caller, 'b')];
  // Reading an iterator runs the caller's code.
  const first = readSample(columns[0], a, !isList(b) && !isSummary(b));
  return { moments: [first, readSample(columns[1], b)], columns };
}

const EXPECTED = 'pass data, or a summary with the numbers { count, mean, stdev }';

export function requireSample(caller: string, name: string, sample: unknown): void {
  if (Symbol.iterator in Object(sample)) return;
  if (!(isSummary(sample) && ['count', 'mean', 'stdev'].some((key) => key in sample)))
    throw wrongType(caller, name, sample, EXPECTED);
}

export function isSummary(sample: unknown): sample is Record<string, unknown> {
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
  return {
    count,
    mean: of(mean),
    sxx: spread.times(spread).times(of(count - 1)),
    isOfFractions: !Number.isInteger(mean),
  };
}
