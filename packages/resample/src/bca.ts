// The bias-corrected and accelerated shares of a bootstrap interval (Efron 1987).
import { mean } from '@stats/central';
import { StatisticsError } from '@stats/exact';
import { normalQuantile, normalSf } from '@stats/normal-dist/standard';
import type { UserStatistic } from './statistic.js';

/** The jackknife leaves out at most so many groups in turn, so that its time is linear in the data. */
const MOST_GROUPS = 1000;

/** `shareBelow` is that of the resamples' statistics below the data's, and ±z is where the ends would be without a correction. */
export function correctedShares(shareBelow: number, acceleration: number, z: number): number[] {
  const bias = normalQuantile(shareBelow);
  // At an extreme level the divisor may reach zero, and the share then stays at its limit.
  return [bias - z, bias + z].map((shifted) =>
    normalSf(-bias - shifted / Math.max(1 - acceleration * shifted, 0)),
  );
}

/** A sixth of the skewness of the statistic, from the jackknife's estimate of each item's influence. */
export function accelerationOf(caller: string, samples: unknown[][], statistic: UserStatistic): number {
  const influences = samples.flatMap((sample, which) => {
    const groups = Math.min(sample.length, MOST_GROUPS);
    const without = Array.from({ length: groups }, (_, group) =>
      statistic.ofResample(
        samples.map((each, k) => (k === which ? each.filter((_, i) => i % groups !== group) : each.slice())),
      ),
    ).filter((value) => typeof value === 'number');
    const centre = without.length && mean(without);
    return without.map((value) => ((centre - value) * (groups - 1)) / groups);
  });
  // In units of the greatest, the powers stay in range.
  const unit = Math.max(0, ...influences.map(Math.abs));
  if (!Number.isFinite(unit))
    throw new StatisticsError(
      `${caller}: the statistic is infinite when an item is left out, so its skew cannot be corrected; pass { method: 'percentile' }`,
    );
  const sumOf = (power: number): number => influences.reduce((sum, each) => sum + (each / unit) ** power, 0);
  return unit === 0 ? 0 : sumOf(3) / (6 * sumOf(2) ** 1.5);
}
