import { type Numeric, StatisticsError } from '@stats/exact';
import {
  Column,
  exactSums,
  FOUR_POWERS,
  THREE_POWERS,
  Ratio,
  requireCount,
  rootToDouble,
  toDouble,
} from '@stats/exact/core';

/**
 * The sample-adjusted skewness G1, as in Excel's SKEW and pandas: positive when the right tail is
 * the longer.
 *
 * @throws {@link StatisticsError} for fewer than three values, or constant data.
 * @example
 * skewness([0, 0, 0, 1]); // => 2
 */
export function skewness(data: Iterable<Numeric>): number {
  const { n, m2, highest: m3 } = centralMoments('skewness', data, 3);
  // G1 = √(n(n − 1)) / (n − 2) · m3 / m2^(3/2), taken as one signed root so that it is rounded once.
  const adjustment = new Ratio(n * (n - 1n), (n - 2n) ** 2n);
  return rootToDouble(adjustment.times(m3).times(m3.abs()).over(m2.times(m2).times(m2)));
}

/**
 * The sample-adjusted excess kurtosis G2, as in Excel's KURT and pandas: near 0 for normal data, and
 * positive for heavier tails.
 *
 * @throws {@link StatisticsError} for fewer than four values, or constant data.
 * @example
 * kurtosis([1, 2, 3, 4, 5]); // => -1.2
 */
export function kurtosis(data: Iterable<Numeric>): number {
  const { n, m2, highest: m4 } = centralMoments('kurtosis', data, 4);
  // G2 = ((n + 1) · m4/m2² − 3(n − 1)) · (n − 1) / ((n − 2)(n − 3))
  const excess = new Ratio(n + 1n).times(m4.over(m2.times(m2))).minus(new Ratio(3n * (n - 1n)));
  return toDouble(excess.times(new Ratio(n - 1n, (n - 2n) * (n - 3n))));
}

/** The means of (x − x̄)² and (x − x̄)^order. Exact arithmetic makes the binomial expansion safe. */
function centralMoments(
  caller: string,
  data: unknown,
  order: 3 | 4,
): { n: bigint; m2: Ratio; highest: Ratio } {
  const [count, ...sums] = exactSums(
    order === 3 ? THREE_POWERS : FOUR_POWERS,
    [new Column(caller, 'data')],
    [data],
  );
  requireCount(caller, count, order);
  const [mean, r2, r3, r4] = sums.map((sum) => sum.over(Ratio.of(count)));
  const square = mean.times(mean);
  const m2 = r2.minus(square);
  if (m2.isZero()) throw new StatisticsError(`${caller}: the data is constant, so the result is not defined`);
  const m3 = r3.minus(mean.times(m2.times(Ratio.of(3)).plus(square)));
  if (order === 3) return { n: BigInt(count), m2, highest: m3 };
  const m4 = r4
    .minus(mean.times(m3).times(Ratio.of(4)))
    .minus(square.times(m2.times(Ratio.of(6)).plus(square)));
  return { n: BigInt(count), m2, highest: m4 };
}
