import { Ratio } from '@stats/exact/arithmetic';
import { intervalAround } from '@stats/exact/inference';
import { STANDARD_NORMAL } from './standard.js';

export type Counts = readonly [successes: bigint, trials: bigint];

/** What an error advises for `{ skipMissing }`. */
export const ROWS_WITH_OUTCOMES = 'count only the rows that have an outcome';

/**
 * The ends solve (k/n − p)² = z² · p(1 − p) / n. The upper one has only positive terms, so with z within 3u it is within
 * about 20u. The lower would cancel, and comes from the product of the two, k² / (n · (n + z²)).
 */
export function wilson([successes, trials]: Counts, z: number): Record<'rate' | 'low' | 'high', number> {
  const [k, failures, n] = [Number(successes), Number(trials - successes), Number(trials)];
  const rate = k / n;
  const numerator = k + (z * z) / 2 + z * Math.sqrt(k * (failures / n) + (z * z) / 4);
  const high = failures === 0 ? 1 : numerator / (n + z * z);
  const low = k === 0 ? 0 : rate * (k / numerator);
  // Rounding must not take an end past the rate, or past 1.
  return { rate, low, high: Math.min(Math.max(high, rate), 1) };
}

/** The z for which ±z hold the level between them. */
export function criticalValue(level: Ratio): number {
  return intervalAround(new Ratio(0n), new Ratio(1n), level, () => STANDARD_NORMAL)[1];
}
