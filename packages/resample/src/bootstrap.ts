import {
  orderInPlace,
  quantileOf,
  Ratio,
  readChoice,
  readLevel,
  readMethod,
  readShare,
  refuseSurplus,
  requireCount,
  toDouble,
  wrongType,
} from '@stats/exact/core';
import { correctedShares } from './bca.js';
import { readItems, readResampling, type ResampleOptions } from './options.js';
import { readStatistic, type Statistic } from './statistic.js';

/**
 * Options of the two bootstrap intervals.
 *
 * @example
 * bootstrapInterval([1, 2, 6], median, { method: 'percentile', level: 0.9, seed: 1 }); // => [1, 6]
 */
export interface BootstrapOptions extends ResampleOptions {
  /** How often such an interval should hold the true value, from 0.1 to 1 exclusive. The default is 0.95. */
  level?: number | null | undefined;
  /**
   * `'percentile'` takes the middle share of the resamples' statistics. `'bca'`, the default, moves the two shares to correct for bias and skew
   * (Efron 1987), as SciPy does. For that it also leaves out each item in turn or, beyond 1,000 items, each of 1,000 groups.
   */
  method?: 'bca' | 'percentile' | null | undefined;
}

/**
 * A confidence interval for any statistic of one sample, from its values on resamples that are drawn with replacement. It assumes independent
 * items. With fewer than some tens of them it is too narrow, and it does not serve for a least or a greatest value.
 *
 * @throws `StatisticsError` for fewer than two items, or for `'bca'` if the resamples' statistics are all on one side of the data's.
 * @example
 * const minutes = [22, 25, 26, 28, 29, 31, 31, 34, 36, 39, 44, 47, 58, 71, 95];
 * bootstrapInterval(minutes, median, { seed: 1 }); // => [28, 47]
 */
export function bootstrapInterval<T>(
  data: Iterable<T>,
  statistic: (sample: T[]) => number,
  options?: BootstrapOptions | null,
): [low: number, high: number] {
  const caller = 'bootstrapInterval';
  if (Symbol.iterator in Object(statistic) && typeof statistic === 'object')
    throw wrongType(
      caller,
      'statistic',
      statistic,
      'for two samples, use twoSampleBootstrapInterval(a, b, statistic)',
    );
  const read = readStatistic(caller, statistic, 'median');
  refuseSurplus(caller, arguments, 3);
  return bootstrap(caller, [readItems(caller, 'data', data)], read, options);
}

/**
 * The same for a statistic of two independent samples, each of which is resampled alone. For pairs, pass them as rows to {@link bootstrapInterval}.
 *
 * @throws `StatisticsError` as {@link bootstrapInterval} does.
 * @example
 * const [after, before] = [[12, 15, 11, 19, 14, 13, 40], [21, 18, 25, 17, 30, 22, 19]];
 * twoSampleBootstrapInterval(after, before, (a, b) => median(a) / median(b), { seed: 1 }); // ≈ [0.48, 0.90]
 */
export function twoSampleBootstrapInterval<A, B>(
  a: Iterable<A>,
  b: Iterable<B>,
  statistic: (a: A[], b: B[]) => number,
  options?: BootstrapOptions | null,
): [low: number, high: number] {
  const caller = 'twoSampleBootstrapInterval';
  const samples = [readItems(caller, 'a', a), readItems(caller, 'b', b)];
  const read = readStatistic(caller, statistic, '(a, b) => median(a) - median(b)');
  refuseSurplus(caller, arguments, 4);
  return bootstrap(caller, samples, read, options);
}

function bootstrap(
  caller: string,
  samples: unknown[][],
  statistic: Statistic,
  options: BootstrapOptions | null | undefined,
): [number, number] {
  const { given, resamples, random } = readResampling(caller, options, ['level', 'method']);
  const tail = toDouble(Ratio.of(1).minus(readLevel(caller, given.level))) / 2;
  const isCorrected = readChoice(caller, 'method', given.method ?? 'bca', { bca: true, percentile: false });
  for (const sample of samples) requireCount(caller, sample.length, 2);
  const seen = statistic.ofData(samples);
  if (Number.isNaN(seen)) return [NaN, NaN];
  const values = new Float64Array(resamples);
  for (let i = 0; i < resamples; i++)
    values[i] = statistic.ofResample(samples.map((sample) => random.choices(sample, { k: sample.length })));
  if (values.every((value) => value === values[0])) return [values[0], values[0]];
  const [low, high] = isCorrected
    ? correctedShares(caller, samples, statistic, values, seen, tail)
    : [tail, 1 - tail];
  const [ordered, linear] = [orderInPlace(values), readMethod(caller, 'linear')];
  const endAt = (share: number): number => quantileOf(ordered, linear, readShare(caller, 'p', share, 1));
  return [endAt(low), endAt(high)];
}
