import {
  type KnownLength,
  type Numeric,
  type PercentileOptions,
  type Result,
  type ResultsFor,
  StatisticsError,
} from '@stats/exact';
import { asPrinted, Ratio, toDouble } from '@stats/exact/arithmetic';
import { orderOf, quantileOf, readMethodOption, readShares, type Share } from '@stats/exact/order';
import { refuseSurplus, wrongType } from '@stats/exact/read';

/**
 * The value below which `q` percent of the data lies, as NumPy defines it. A `q` of 99.9 is taken
 * as exactly 999/1000, and not as the binary number nearest to it. A larger `q` never gives a smaller result.
 *
 * @throws `StatisticsError` for no data, an unknown method, or a `q` outside 0 to 100; or if no `q` is above 1 and one is between 0.5 and 1, as those
 * look like the shares that {@link quantile} takes.
 * @example
 * percentile([1, 2, 3, 4, 5], 90); // => 4.6
 */
export function percentile<T extends Numeric = number>(
  data: Iterable<T>,
  q: Numeric,
  options?: PercentileOptions | null,
): Result<T>;
// With a list that is written out and destructured, or a tuple, each result is known to be there.
export function percentile<Shares extends readonly Numeric[], T extends Numeric = number>(
  data: Iterable<T>,
  q: KnownLength<Shares>,
  options?: PercentileOptions | null,
): ResultsFor<Shares, Result<T>>;
/**
 * Several percentiles, for little more than the cost of one.
 *
 * @example
 * percentile([1, 2, 3, 4, 5], [10, 90], { method: 'nearest' }); // => [1, 5]
 */
export function percentile<T extends Numeric = number>(
  data: Iterable<T>,
  q: Iterable<Numeric>,
  options?: PercentileOptions | null,
): Result<T>[];
export function percentile(data: Iterable<Numeric>, q: unknown, options?: PercentileOptions | null): unknown {
  refuseSurplus('percentile', arguments, 3);
  return atShares('percentile', data, 'q', q, 100, options);
}

/**
 * {@link percentile} for a share `p` from 0 to 1, as d3, NumPy and pandas take it. For cut points as
 * Python makes them, see {@link quantiles}.
 *
 * @throws `StatisticsError` for no data, an unknown method, or a `p` outside 0 to 1.
 * @example
 * quantile([1, 2, 3, 4, 5], 0.9); // => 4.6
 */
export function quantile<T extends Numeric = number>(
  data: Iterable<T>,
  p: Numeric,
  options?: PercentileOptions | null,
): Result<T>;
// With a list that is written out and destructured, or a tuple, each result is known to be there.
export function quantile<Shares extends readonly Numeric[], T extends Numeric = number>(
  data: Iterable<T>,
  p: KnownLength<Shares>,
  options?: PercentileOptions | null,
): ResultsFor<Shares, Result<T>>;
/**
 * Several quantiles, for little more than the cost of one.
 *
 * @example
 * quantile([1, 2, 3, 4, 5], [0.25, 0.75]); // => [2, 4]
 */
export function quantile<T extends Numeric = number>(
  data: Iterable<T>,
  p: Iterable<Numeric>,
  options?: PercentileOptions | null,
): Result<T>[];
export function quantile(data: Iterable<Numeric>, p: unknown, options?: PercentileOptions | null): unknown {
  refuseSurplus('quantile', arguments, 3);
  return atShares('quantile', data, 'p', p, 1, options);
}

const FROM_JSTAT =
  "for jStat's percentile(data, p, true), write quantile(data, p, { method: 'weibull' }); for false, quantile(data, p)";

const percentageOf = ([numerator, denominator]: Share): number =>
  typeof numerator === 'number' && typeof denominator === 'number'
    ? (100 * numerator) / denominator
    : toDouble(new Ratio(100n * BigInt(numerator), BigInt(denominator)));

function refuseShares(given: number | number[]): void {
  const all = typeof given === 'number' ? [given] : given;
  if (all.some((q) => q > 1) || !all.some((q) => q > 0.5 && q < 1)) return;
  const shown = (divisor: number): string => {
    const list = all.map((q) => toDouble(asPrinted(q).over(Ratio.of(divisor)))).join(', ');
    return typeof given === 'number' ? list : `[${list}]`;
  };
  throw new StatisticsError(
    `percentile: q is ${shown(1)}, which looks like a share, and q is from 0 to 100; write quantile(data, ${shown(1)}) or, if so low a percentile is meant, quantile(data, ${shown(100)})`,
  );
}

function atShares(
  caller: string,
  data: Iterable<Numeric>,
  name: string,
  shares: unknown,
  whole: 1 | 100,
  options: PercentileOptions | null | undefined,
): unknown {
  if (typeof options === 'boolean') throw wrongType(caller, 'options', options, FROM_JSTAT);
  const method = readMethodOption(caller, options);
  const forEachShare = readShares(caller, name, shares, whole);
  // A lone number above 1 is the usual call, and needs no check.
  if (whole === 100 && !(typeof shares === 'number' && shares > 1)) refuseShares(forEachShare(percentageOf));
  const ordered = orderOf(caller, data);
  return forEachShare((share) => quantileOf(ordered, method, share));
}
