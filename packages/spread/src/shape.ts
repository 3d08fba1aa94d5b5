import { type Numeric, StatisticsError } from '@stats/exact';
import {
  estimatePowers,
  evaluate,
  FOUR_POWERS,
  type Real,
  refuseSurplus,
  type Statistic,
  type Sums,
  THREE_POWERS,
} from '@stats/exact/core';

const ALWAYS_ADJUSTED = 'leave it out, as the result is always the sample-adjusted one';

const SKEWNESS: Statistic<'x' | 'xx' | 'xxx', number> = {
  name: 'skewness',
  inputs: ['data'],
  least: 3,
  plan: THREE_POWERS,
  estimate: estimatePowers,
  formula(sums) {
    const { n, of, nearestRoot } = sums;
    const { m2, m3 } = centralMoments(sums);
    // G1 = √(n(n − 1)) / (n − 2) · m3 / m2^(3/2), taken as one signed root so that it is rounded once.
    const ratio = m3.over(m2).over(n.minus(of(2)));
    return nearestRoot(
      ratio
        .times(ratio.abs())
        .over(m2)
        .times(n.times(n.minus(of(1)))),
    );
  },
};

const KURTOSIS: Statistic<'x' | 'xx' | 'xxx' | 'xxxx', number> = {
  name: 'kurtosis',
  inputs: ['data'],
  least: 4,
  plan: FOUR_POWERS,
  estimate: estimatePowers,
  formula(sums) {
    const { n, xxxx, of, nearest } = sums;
    const { mean, square, m2, m3 } = centralMoments(sums);
    const m4 = xxxx
      .over(n)
      .minus(mean.times(m3).times(of(4)))
      .minus(square.times(m2.times(of(6)).plus(square)));
    // G2 = ((n + 1) · m4/m2² − 3(n − 1)) · (n − 1) / ((n − 2)(n − 3))
    const [less1, less2, less3] = [1, 2, 3].map((k) => n.minus(of(k)));
    const excess = m4
      .over(m2)
      .over(m2)
      .times(n.plus(of(1)))
      .minus(of(3).times(less1));
    return nearest(excess.times(less1).over(less2.times(less3)));
  },
};

/**
 * The sample-adjusted skewness G1, as in Excel's SKEW and pandas: positive when the right tail is
 * the longer.
 *
 * @throws `StatisticsError` for fewer than three values, or constant data.
 * @example
 * skewness([0, 0, 0, 1]); // => 2
 */
export function skewness(data: Iterable<Numeric>): number {
  refuseSurplus('skewness', arguments, 1, ALWAYS_ADJUSTED);
  return evaluate(SKEWNESS, data);
}

/**
 * The sample-adjusted excess kurtosis G2, as in Excel's KURT and pandas: near 0 for normal data, and
 * positive for heavier tails.
 *
 * @throws `StatisticsError` for fewer than four values, or constant data.
 * @example
 * kurtosis([1, 2, 3, 4, 5]); // => -1.2
 */
export function kurtosis(data: Iterable<Numeric>): number {
  refuseSurplus('kurtosis', arguments, 1, ALWAYS_ADJUSTED);
  return evaluate(KURTOSIS, data);
}

/** The mean and its square, and the means of (x − x̄)² and (x − x̄)³, by the binomial expansion. */
function centralMoments<T extends Real<T>>({
  caller,
  n,
  x,
  xx,
  xxx,
  of,
}: Sums<T, 'x' | 'xx' | 'xxx'>): Record<'mean' | 'square' | 'm2' | 'm3', T> {
  const mean = x.over(n);
  const square = mean.times(mean);
  const m2 = xx.over(n).minus(square);
  if (m2.isZero()) throw new StatisticsError(`${caller}: the data is constant, so the result is not defined`);
  return { mean, square, m2, m3: xxx.over(n).minus(mean.times(m2.times(of(3)).plus(square))) };
}
