import { type CallbackArguments, StatisticsError } from '@stats/exact';
import { LazyRatio } from '@stats/exact/arithmetic';
import type { Sample } from '@stats/exact/inference';
import { noSpread } from '../no-spread.js';
import { fResult, type FTestResult } from '../results/f.js';
import { type Group, readGroups } from './group.js';
import { squaresOfMeans } from './sums-of-squares.js';

const CALLER = 'welchAnova';

/**
 * Welch's (1951) test of whether two or more populations have the same mean, as R's `oneway.test` gives it. It assumes independent values that are
 * roughly normal, and lets their variances differ. The second of its degrees of freedom is fractional.
 *
 * @throws `StatisticsError` for fewer than two samples, or one that is constant or has fewer than two values.
 * @example
 * welchAnova([[1, 2, 3], [2, 4, 6], [7, 8, 9]]).pValue; // ≈ 0.0075
 */
export function welchAnova(
  samples: Iterable<Sample>,
  ...rest: [options?: Record<string, never> | null] | CallbackArguments
): FTestResult {
  const groups = readGroups(CALLER, samples, rest);
  groups.forEach(({ count, sxx }, i) => {
    if (count < 2)
      throw new StatisticsError(
        `${CALLER}: samples[${i}] has one value, and needs 2 or more for its variance`,
      );
    if (sxx.isZero()) throw noSpread(CALLER, `samples[${i}] is constant`);
  });
  const { of, sum } = LazyRatio;
  const k = groups.length;
  const weightOf = ({ count, sxx }: Group): LazyRatio =>
    of(count)
      .times(of(count - 1))
      .over(sxx);
  const total = sum(groups, weightOf);
  // Λ = Σ (1 − wᵢ / W)² / (nᵢ − 1). It is expanded, because the exact W is as long as all of the weights together.
  const [ones, weights, squares] = [
    () => of(1),
    weightOf,
    (group: Group) => weightOf(group).times(weightOf(group)),
  ].map((termOf) => sum(groups, (group) => termOf(group).over(of(group.count - 1))));
  const lambda = ones.plus(
    squares
      .over(total)
      .minus(weights.times(of(2)))
      .over(total),
  );
  const df = of(k - 1)
    .times(of(k + 1))
    .over(of(3).times(lambda));
  const correction = of(1).plus(of(2 * (k - 2)).over(of(3).times(df)));
  return fResult(
    CALLER,
    squaresOfMeans(groups, weightOf, total).over(of(k - 1).times(correction)),
    [k - 1, df.nearest()],
    'greater',
  );
}
