import type { Numeric } from '@stats/exact';
import { asPrinted, Ratio, toDouble } from '@stats/exact/arithmetic';
import { readLevel } from '@stats/exact/inference';
import { orderOf } from '@stats/exact/order';
import { readOptions, readProbability, refuseSurplus } from '@stats/exact/read';
import { BinomialDist } from './binomial.js';

const CALLER = 'quantileInterval';

/** As decimals, a tail of up to 17 trials can equal its limit. This is more than the rounding of p can raise it by. */
const TIE = 1 + 4e-15;

/** For short data the ranks take most of the time, and a report asks for the same ones again. */
let last: { count: number; p: number; level: Ratio; ranks: number[] } | undefined;

/**
 * An interval that holds the population's quantile at `p` at least as often as `level` says, whatever its distribution. The level is 0.95 by default.
 * Its ends are values of the data, at ranks from the binomial distribution. An end is infinite if the data is too short to bound the
 * quantile on that side: at 0.95, a median needs 6 values, and a 99th percentile 368.
 *
 * @throws `StatisticsError` for empty data, a `p` that is not between 0 and 1, or a level that is not between 0.1 and 1.
 * @example
 * const minutes = [22, 25, 26, 28, 29, 31, 31, 34, 36, 39, 44, 47, 58, 71, 95];
 * quantileInterval(minutes, 0.5); // => [28, 47]
 * quantileInterval(minutes, 0.9); // => [44, Infinity]
 */
export function quantileInterval(
  data: Iterable<Numeric>,
  p: number,
  options?: { level?: number | null | undefined } | null,
): [low: number, high: number] {
  refuseSurplus(CALLER, arguments, 3);
  readProbability(CALLER, 'p', p, false);
  const level = readLevel(CALLER, readOptions(CALLER, options, ['level']).level);
  const { count, at } = orderOf(CALLER, data);
  const valueAt = (rank: number): number => {
    const value = at(rank - 1);
    return typeof value === 'number' ? value : toDouble(value);
  };
  if (last?.count !== count || last.p !== p || last.level !== level)
    last = { count, p, level, ranks: ranksOf(count, p, level) };
  const [low, high] = last.ranks;
  if (Number.isNaN(valueAt(Math.max(low, 1)))) return [NaN, NaN];
  return [low < 1 ? -Infinity : valueAt(low), high > count ? Infinity : valueAt(high)];
}

/** The ranks of the ends, counted from 1. The number of values below the quantile is binomial. */
function ranksOf(count: number, p: number, level: Ratio): [low: number, high: number] {
  if (p > 0.5) {
    // The decimal 1 − p keeps digits that the double has lost.
    const [low, high] = ranksOf(count, toDouble(Ratio.of(1).minus(asPrinted(p))), level);
    return [count + 1 - high, count + 1 - low];
  }
  const tail = (TIE * toDouble(Ratio.of(1).minus(level))) / 2;
  const below = new BinomialDist(count, p);
  return [below.invCdf(tail), below.invSf(tail) + 1];
}
