import { StatisticsError } from '@stats/exact';
import { Ratio, toDouble } from '@stats/exact/arithmetic';
import { readLevel } from '@stats/exact/inference';
import { orderInPlace, quantileOf, readMethod, readShare } from '@stats/exact/order';
import { readChoice, refuseSurplus, requireCount, wrongType } from '@stats/exact/read';
import type { Random } from '@stats/normal-dist';
import { normalQuantile, normalSf } from '@stats/normal-dist/standard';
import { StudentT } from '@stats/student-t';
import { accelerationOf, correctedShares } from './bca.js';
import { readItems, readResampling, type ResampleOptions } from './options.js';
import { readStatistic, type UserStatistic } from './statistic.js';
import { refuseExtremes, refuseRepeats, refuseShortSample } from './unserved.js';

const METHODS = { expanded: 'expanded', bca: 'bca', percentile: 'percentile' } as const;

const PAIRS_AS_ROWS =
  '; a and b are resampled apart, so pairs go in as rows: bootstrapInterval(a.map((x, i) => [x, b[i]]), (rows) => statistic(rows.map((row) => row[0]), rows.map((row) => row[1])))';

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
   * `'percentile'` takes the middle share of the resamples' statistics. `'bca'` moves the two shares to correct for bias and skew
   * (Efron 1987), as SciPy does. For that it also leaves out each item in turn or, beyond 1,000 items, each of 1,000 groups.
   * Both are too narrow for small samples. `'expanded'`, the default, takes the outer ends of the two, with √(n / (n − 1)) times Student's
   * quantile in the place of the normal one, for the smaller sample's n (Hesterberg 2015).
   */
  method?: 'expanded' | 'bca' | 'percentile' | null | undefined;
}

/**
 * A confidence interval for any statistic of one sample, from its values on resamples that are drawn with replacement. It assumes independent
 * items. A resample whose statistic is NaN, or throws a `StatisticsError`, is left out.
 *
 * @throws `StatisticsError` for fewer than two items, if over 2% of the resamples are left out, or if their statistics are all on one side of the data's.
 * The default method also refuses fewer than five items, one value repeated, and a statistic that rests on the extreme items, such as a maximum.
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
  const read = readStatistic(caller, statistic, 1);
  refuseSurplus(caller, arguments, 3);
  return bootstrap(caller, [readItems(caller, 'data', data)], read, options);
}

/**
 * The same for a statistic of two independent samples, each of which is resampled alone. For pairs, pass them as rows to {@link bootstrapInterval}.
 *
 * @throws `StatisticsError` as {@link bootstrapInterval} does.
 * @example
 * const [after, before] = [[12, 15, 11, 19, 14, 13, 40], [21, 18, 25, 17, 30, 22, 19]];
 * twoSampleBootstrapInterval(after, before, (a, b) => median(a) / median(b), { seed: 1 }); // ≈ [0.43, 2.1]
 */
export function twoSampleBootstrapInterval<A, B>(
  a: Iterable<A>,
  b: Iterable<B>,
  statistic: (a: A[], b: B[]) => number,
  options?: BootstrapOptions | null,
): [low: number, high: number] {
  const caller = 'twoSampleBootstrapInterval';
  const samples = [readItems(caller, 'a', a), readItems(caller, 'b', b)];
  const read = readStatistic(caller, statistic, 2);
  refuseSurplus(caller, arguments, 4);
  return bootstrap(caller, samples, read, options);
}

function bootstrap(
  caller: string,
  samples: unknown[][],
  statistic: UserStatistic,
  options: BootstrapOptions | null | undefined,
): [number, number] {
  const { given, resamples, random } = readResampling(caller, options, ['level', 'method']);
  const tail = toDouble(Ratio.of(1).minus(readLevel(caller, given.level))) / 2;
  const method = readChoice(caller, 'method', given.method ?? 'expanded', METHODS);
  const size = Math.min(...samples.map((sample) => sample.length));
  requireCount(caller, size, 2);
  const seen = statistic.ofData(samples);
  if (Number.isNaN(seen)) return [NaN, NaN];
  if (method === 'expanded') refuseShortSample(caller, size);
  const values = statisticsOfResamples(samples, statistic, resamples, random);
  if (values.every((value) => value === seen)) {
    if (method === 'expanded') refuseRepeats(caller, samples);
    return [seen, seen];
  }
  const shareBelow =
    values.reduce((count, value) => count + (value < seen ? 1 : value === seen ? 0.5 : 0), 0) / values.length;
  if (shareBelow === 0 || shareBelow === 1)
    throw new StatisticsError(
      `${caller}: the statistic is ${shareBelow ? 'lower' : 'higher'} for every resample than for the data, so they say nothing of its true value${samples.length > 1 ? PAIRS_AS_ROWS : ''}`,
    );

  let shares = [tail, 1 - tail];
  if (method === 'bca')
    shares = correctedShares(shareBelow, accelerationOf(caller, samples, statistic), -normalQuantile(tail));
  if (method === 'expanded') {
    const acceleration = accelerationOf(caller, samples, statistic);
    refuseExtremes(caller, values, acceleration, tail);
    const z = Math.sqrt(size / (size - 1)) * new StudentT(size - 1).invSf(tail);
    const [low, high] = correctedShares(shareBelow, acceleration, z);
    shares = [Math.min(low, normalSf(z)), Math.max(high, normalSf(-z))];
  }
  const [ordered, linear] = [orderInPlace(values), readMethod(caller, 'linear')];
  const endAt = (share: number): number => quantileOf(ordered, linear, readShare(caller, 'p', share, 1));
  return [endAt(shares[0]), endAt(shares[1])];
}

/** The statistic of each resample that has one. */
function statisticsOfResamples(
  samples: unknown[][],
  statistic: UserStatistic,
  resamples: number,
  random: Random,
): Float64Array {
  const values = new Float64Array(resamples);
  let kept = 0;
  for (let drawn = 1; drawn <= resamples; drawn++) {
    const value = statistic.ofResample(samples.map((sample) => random.choices(sample, { k: sample.length })));
    if (typeof value === 'number') values[kept++] = value;
    else if (50 * (drawn - kept) > resamples)
      throw new StatisticsError(
        `${value.message}; over 2% of the resamples fail, so the rest would mislead`,
        {
          cause: value.cause,
        },
      );
  }
  return values.subarray(0, kept);
}
