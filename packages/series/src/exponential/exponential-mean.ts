import { Ratio, toDouble } from '@stats/exact/arithmetic';
import { exactTotal } from '@stats/exact/moments';
import { Column, readWhole, refuseSurplus, wrongType } from '@stats/exact/read';
import { hasClock, readClock, requireTimeForEach } from '../input/clock.js';
import type { CalendarDate } from '../input/dates.js';
import { readSeries, type Series } from '../input/series.js';
import type { Time } from '../input/times.js';
import { type ExponentialOptions, readDecay } from './decay.js';
import { replaceByMeans } from './means.js';

const CALLER = 'exponentialMean';

/**
 * Options of {@link exponentialMean}.
 *
 * @example
 * [...exponentialMean([1, 2, 6, 9], { span: 3, warmUp: 3 })]; // => [NaN, NaN, 3, 6]
 * [...exponentialMean([8, 0, 0], { halfLife: 1, times: [0, 1, 3], adjust: false })]; // ≈ [8, 4, 1]
 */
export interface ExponentialMeanOptions extends ExponentialOptions {
  /**
   * Starts as TA-Lib and charting libraries do: the entries are NaN until this many values have come, and their plain mean
   * stands for the first value. It implies `adjust: false`.
   */
  warmUp?: number | null | undefined;
  /**
   * A time for each place, never falling. It needs a `halfLife`, in the times' unit, and a value of age t then weighs
   * 2^(−t / halfLife). With `adjust: false`, the old mean keeps that share for the time since the last value, and the new value
   * takes the rest.
   */
  times?: Iterable<Time> | null | undefined;
  /** In the place of `times`: a calendar day for each place, with a `halfLife` in days. */
  dates?: Iterable<CalendarDate> | null | undefined;
}

/**
 * The exponentially weighted moving average, as pandas' `ewm().mean()` gives it. A gap takes a place, and its entry
 * repeats the one before. For data from 1e-150 to 1e150 in size, an entry is within 4e-15 times the weighted mean of |x|,
 * or 1e-12 times that with `times` or `dates`. Constant data gives that constant.
 *
 * @throws `StatisticsError` for an `alpha`, `span`, `halfLife` or `warmUp` that is out of range, or a bad time.
 * @example
 * [...exponentialMean([1, 4, null, 13], { halfLife: 1 })]; // ≈ [1, 3, 3, 10.2727]
 */
export function exponentialMean(data: Series, options: ExponentialMeanOptions): Float64Array {
  refuseSurplus(CALLER, arguments, 2);
  const decay = readDecay(CALLER, options, ['warmUp', 'times', 'dates']);
  const warmUp = readWarmUp(options);
  const { halfLife } = options;
  if (hasClock(options) && halfLife == null)
    throw new TypeError(
      `${CALLER}: with times or dates, pass a halfLife in their unit; alpha and span count places`,
    );
  const clock = hasClock(options) ? readClock(CALLER, options, 'halfLife', halfLife!) : undefined;
  const series = readSeries(CALLER, 'data', data);
  if (clock) requireTimeForEach(CALLER, 'data', series, clock);
  if (warmUp) startFromMean(series, warmUp);
  replaceByMeans(
    series,
    warmUp ? { ...decay, isAdjusted: false } : decay,
    clock && { times: clock.times, halfLife: halfLife! },
  );
  return series;
}

function readWarmUp({ warmUp, adjust }: ExponentialMeanOptions): number | undefined {
  if (warmUp == null) return undefined;
  if (typeof warmUp === 'boolean') {
    const remedy = warmUp ? ', which is usually the span' : ' or, for none, leave it out';
    throw wrongType(CALLER, 'warmUp', warmUp, `pass the number of values to start from${remedy}`);
  }
  if (adjust) throw new TypeError(`${CALLER}: warmUp implies adjust: false; leave out one of the two`);
  return readWhole(CALLER, 'warmUp', warmUp, 1);
}

/** Puts the mean of the first `count` values in the place of the last of them, and gaps before it. */
function startFromMean(series: Float64Array, count: number): void {
  const first: number[] = [];
  let end = 0;
  for (; end < series.length && first.length < count; end++)
    if (!Number.isNaN(series[end])) first.push(series[end]);
  const mean =
    first.length < count
      ? NaN
      : toDouble(exactTotal(new Column(CALLER, 'data'), first)[1].over(Ratio.of(count)));
  // Opposite infinities have no mean, and never fade.
  series.fill(NaN, 0, Number.isNaN(mean) ? series.length : end);
  series[end - 1] = mean;
}
