// The bias-corrected and accelerated shares of a bootstrap interval (Efron 1987).
import { mean } from '@stats/central';
import { StatisticsError } from '@stats/exact';
import { normalQuantile, normalSf } from '@stats/normal-dist/standard';
import type { Statistic } from './statistic.js';

/** The jackknife leaves out at most so many groups in turn, so that its time is linear in the data. */
const MOST_GROUPS = 1000;

const USE_PERCENTILE = "; pass { method: 'percentile' }";

/** `values` are the resamples' statistics, `seen` is the data's, and `tail` is what each end would leave out without a correction. */
export function correctedShares(
  caller: string,
  samples: unknown[][],
  statistic: Statistic,
  values: Float64Array,
  seen: number,
  tail: number,
): number[] {
  const below = values.reduce((count, value) => count + (value < seen ? 1 : value === seen ? 0.5 : 0), 0);
  if (below === 0 || below === values.length)
    throw new StatisticsError(
      `${caller}: the statistic is ${below ? 'lower' : 'higher'} for every resample than for the data, so its bias cannot be corrected${USE_PERCENTILE}`,
    );
  const bias = normalQuantile(below / values.length);
  const acceleration = accelerationOf(samples, statistic);
  if (Number.isNaN(acceleration))
    throw new StatisticsError(
      `${caller}: the statistic is infinite when an item is left out, so its skew cannot be corrected${USE_PERCENTILE}`,
    );
  const z = normalQuantile(tail);
  // At an extreme level the divisor may reach zero, and the share then stays at its limit.
  return [bias + z, bias - z].map((shifted) =>
    normalSf(-bias - shifted / Math.max(1 - acceleration * shifted, 0)),
  );
}

/** A sixth of the skewness of the statistic, from the jackknife's estimate of each item's influence. */
function accelerationOf(samples: unknown[][], statistic: Statistic): number {
  const influences = samples.flatMap((sample, which) => {
    const groups = Math.min(sample.length, MOST_GROUPS);
    const without = Array.from({ length: groups }, (_, group) =>
      statistic.ofResample(
        samples.map((each, k) => (k === which ? each.filter((_, i) => i % groups !== group) : each.slice())),
        `; that resample leaves an item out${USE_PERCENTILE}`,
      ),
    );
    const centre = mean(without);
    return without.map((value) => ((centre - value) * (groups - 1)) / groups);
  });
  // In units of the greatest, the powers stay in range.
  const unit = Math.max(...influences.map(Math.abs));
  const sumOf = (power: number): number => influences.reduce((sum, each) => sum + (each / unit) ** power, 0);
  return unit === 0 ? 0 : sumOf(3) / (6 * sumOf(2) ** 1.5);
}
