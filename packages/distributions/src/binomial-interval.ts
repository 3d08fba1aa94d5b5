import { Ratio, toDouble } from '@stats/exact/arithmetic';
import { readLevel } from '@stats/exact/inference';
import { outOfRange, readOptions, readTrials, refuseSurplus } from '@stats/exact/read';
import { BetaDist } from './beta.js';
import { MOST } from './parameters.js';

const CALLER = 'binomialInterval';

/**
 * Clopper and Pearson's (1934) exact interval for a rate: the rates that neither one-sided {@link binomialTest} rejects at half of 1 − `level`,
 * which is 0.95 by default. It holds the true rate at least as often as its level says, and so is wider than {@link proportionInterval}.
 * Each end is within a relative 1e-14.
 *
 * @throws `StatisticsError` for a count that is not whole, no trials or over 10^10, more successes than trials, or a level that is not between 0.1 and 1.
 * @example
 * binomialInterval(7, 50); // ≈ [0.0582, 0.2674]
 */
export function binomialInterval(
  successes: number | bigint,
  trials: number | bigint,
  options?: { level?: number | null | undefined } | null,
): [low: number, high: number] {
  refuseSurplus(CALLER, arguments, 3, 'to compare two rates, use proportionDifferenceInterval');
  const [k, n] = readTrials(CALLER, '', successes, trials).map(Number);
  if (n > MOST) throw outOfRange(CALLER, 'trials', trials, 'at most the limit of 10^10');
  const level = readLevel(
    CALLER,
    readOptions(CALLER, options, ['level'], 'count only the rows that have an outcome').level,
  );
  const tail = toDouble(Ratio.of(1).minus(level)) / 2;
  return [
    k === 0 ? 0 : new BetaDist(k, n - k + 1).invCdf(tail),
    k === n ? 1 : new BetaDist(k + 1, n - k).invSf(tail),
  ];
}
