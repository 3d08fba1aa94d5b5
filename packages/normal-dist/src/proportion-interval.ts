import {
  intervalAround,
  Ratio,
  readLevel,
  readOptions,
  readTrials,
  refuseAnySurplus,
  refuseSurplus,
} from '@stats/exact/core';
import { pdf } from './curve.js';
import { quantileAt } from './quantile.js';

/**
 * Options of {@link proportionInterval} and {@link proportionDifferenceInterval}.
 *
 * @example
 * proportionInterval(2, 100, { level: 0.9 }); // ≈ [0.0066406, 0.058648]
 */
export interface ProportionOptions {
  /** How often such an interval holds the true value, from 0 to 1 exclusive. The default is 0.95. */
  level?: number | null | undefined;
}

/**
 * The confidence interval for a rate, such as a conversion rate: Wilson's (1927) score interval, without a continuity
 * correction. Each end is within a relative 1e-14, and is exactly 0 for no successes and 1 for no failures.
 *
 * @throws `StatisticsError` for a count that is not whole, no trials, more successes than trials, or a level that is not between 0 and 1.
 * @example
 * proportionInterval(2, 100); // ≈ [0.005502, 0.070012]
 * proportionInterval(0, 50); // ≈ [0, 0.071348]
 */
export function proportionInterval(
  successes: number | bigint,
  trials: number | bigint,
  options?: ProportionOptions | null,
): [low: number, high: number] {
  const caller = 'proportionInterval';
  refuseAnySurplus(caller, arguments, 3, 'to compare two rates, use proportionDifferenceInterval');
  const counts = readCounts(caller, '', successes, trials);
  const { low, high } = wilson(counts, readCriticalValue(caller, options));
  return [low, high];
}

/**
 * The confidence interval for A's rate less B's, from their two Wilson intervals (Newcombe 1998, method 10). Each end is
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
  const groups = [readCounts(caller, 'A', successesA, trialsA), readCounts(caller, 'B', successesB, trialsB)];
  const z = readCriticalValue(caller, options);
  const [a, b] = groups.map((counts) => wilson(counts, z));
  const difference = a.rate - b.rate;
  return [
    Math.max(difference - Math.hypot(a.rate - a.low, b.high - b.rate), -1),
    Math.min(difference + Math.hypot(a.high - a.rate, b.rate - b.low), 1),
  ];
}

type Counts = Record<'successes' | 'failures' | 'trials', number>;

/**
 * The ends solve (k/n − p)² = z² · p(1 − p) / n. The upper one has only positive terms, so with z within 3u it is within
 * about 20u. The lower would cancel, and comes from the product of the two, k² / (n · (n + z²)).
 */
function wilson(
  { successes: k, failures, trials: n }: Counts,
  z: number,
): Record<'rate' | 'low' | 'high', number> {
  const rate = k / n;
  const numerator = k + (z * z) / 2 + z * Math.sqrt(k * (failures / n) + (z * z) / 4);
  const high = failures === 0 ? 1 : numerator / (n + z * z);
  const low = k === 0 ? 0 : rate * (k / numerator);
  // Rounding must not take an end past the rate, or past 1.
  return { rate, low, high: Math.min(Math.max(high, rate), 1) };
}

const STANDARD = { pdf: (x: number) => pdf(x, 0, 1), invCdf: (p: number) => quantileAt(p, 0, 1) };

/** The z for which ±z hold the level between them. */
function readCriticalValue(caller: string, options: ProportionOptions | null | undefined): number {
  const level = readLevel(
    caller,
    readOptions(caller, options, ['level'], 'count only the rows that have an outcome').level,
  );
  return intervalAround(new Ratio(0n), new Ratio(1n), level, () => STANDARD)[1];
}

function readCounts(caller: string, group: string, successes: unknown, trials: unknown): Counts {
  const [k, n] = readTrials(caller, group, successes, trials);
  return { successes: Number(k), failures: Number(n - k), trials: Number(n) };
}
