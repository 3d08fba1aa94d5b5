import { Ratio } from '@stats/exact/arithmetic';
import { intervalAround, readLevel } from '@stats/exact/inference';
import { readChoice, readOptions, readTrials, refuseSurplus } from '@stats/exact/read';
import { STANDARD_NORMAL } from './standard.js';
import { type Counts, criticalValue, ROWS_WITH_OUTCOMES, wilson } from './wilson.js';

/**
 * Options of {@link proportionInterval} and {@link proportionDifferenceInterval}.
 *
 * @example
 * proportionInterval(2, 100, { level: 0.9 }); // ≈ [0.0066406, 0.058648]
 */
export interface ProportionOptions {
  /** How often such an interval holds the true value, from 0.1 to 1 exclusive. The default is 0.95. */
  level?: number | null | undefined;
  /**
   * `'wilson'` is the default. `'wald'` is the estimate ± z standard errors of textbooks and calculators. It is not cut off at 0 or 1, and
   * holds the true rate less often than its level says.
   */
  method?: 'wilson' | 'wald' | null | undefined;
}

/**
 * The confidence interval for a rate, such as a conversion rate. By default it is Wilson's (1927) score interval, without a continuity
 * correction. Each end is within a relative 1e-14, and is exactly 0 for no successes and 1 for no failures.
 *
 * @throws `StatisticsError` for a count that is not whole, no trials, more successes than trials, or a level that is not between 0.1 and 1.
 * @example
 * proportionInterval(2, 100); // ≈ [0.005502, 0.070012]
 * proportionInterval(2, 100, { method: 'wald' }); // ≈ [-0.00744, 0.04744]
 * proportionInterval(0, 50); // ≈ [0, 0.071348]
 */
export function proportionInterval(
  successes: number | bigint,
  trials: number | bigint,
  options?: ProportionOptions | null,
): [low: number, high: number] {
  const caller = 'proportionInterval';
  refuseSurplus(caller, arguments, 3, 'to compare two rates, use proportionDifferenceInterval');
  const counts = readTrials(caller, '', successes, trials);
  const { level, isWald } = readSettings(caller, options);
  if (isWald) return intervalAround(rateOf(counts), varianceOf(counts), level, () => STANDARD_NORMAL);
  const { low, high } = wilson(counts, criticalValue(level));
  return [low, high];
}

/**
 * The confidence interval for A's rate less B's. By default it is from their two Wilson intervals (Newcombe 1998, method 10). Each end is
 * within 1e-14 times the greater of those intervals' upper ends.
 *
 * @throws `StatisticsError` as {@link proportionInterval} does.
 * @example
 * proportionDifferenceInterval(56, 70, 48, 80); // ≈ [0.0524, 0.3339]
 */
export function proportionDifferenceInterval(
  successesA: number | bigint,
  trialsA: number | bigint,
  successesB: number | bigint,
  trialsB: number | bigint,
  options?: ProportionOptions | null,
): [low: number, high: number] {
  const caller = 'proportionDifferenceInterval';
  refuseSurplus(caller, arguments, 5);
  const first = readTrials(caller, 'A', successesA, trialsA);
  const second = readTrials(caller, 'B', successesB, trialsB);
  const { level, isWald } = readSettings(caller, options);
  if (isWald) {
    const variance = varianceOf(first).plus(varianceOf(second));
    return intervalAround(rateOf(first).minus(rateOf(second)), variance, level, () => STANDARD_NORMAL);
  }
  const z = criticalValue(level);
  const [a, b] = [wilson(first, z), wilson(second, z)];
  const difference = a.rate - b.rate;
  return [
    Math.max(difference - Math.hypot(a.rate - a.low, b.high - b.rate), -1),
    Math.min(difference + Math.hypot(a.high - a.rate, b.rate - b.low), 1),
  ];
}

const rateOf = ([k, n]: Counts): Ratio => new Ratio(k, n);

/** p · (1 − p) / n, at the rate that was seen. */
const varianceOf = ([k, n]: Counts): Ratio => new Ratio(k * (n - k), n * n * n);

function readSettings(
  caller: string,
  options: ProportionOptions | null | undefined,
): { level: Ratio; isWald: boolean } {
  const { level, method } = readOptions(caller, options, ['level', 'method'], ROWS_WITH_OUTCOMES);
  return {
    level: readLevel(caller, level),
    isWald: readChoice(caller, 'method', method ?? 'wilson', { wilson: false, wald: true }),
  };
}
