import { type Numeric, StatisticsError } from '@stats/exact';
import { defineStatistic, evaluate, MOMENTS } from '@stats/exact/moments';
import { refuseAfterData } from '@stats/exact/read';

const COEFFICIENT_OF_VARIATION = /* @__PURE__ */ defineStatistic(MOMENTS, {
  name: 'coefficientOfVariation',
  minCount: 2,
  formula({ caller, n, mean, sxx, of, nearestRoot }) {
    if (mean.isZero()) throw new StatisticsError(`${caller}: the mean is zero, so the result is not defined`);
    // √variance / mean, as one signed root so that it is rounded once.
    return nearestRoot(
      sxx
        .over(n.minus(of(1)))
        .over(mean)
        .over(mean.abs()),
    );
  },
});

/**
 * The sample standard deviation divided by the mean: the spread as a share of the typical value. It has
 * the mean's sign. Multiply by 100 for a percentage.
 *
 * @throws `StatisticsError` for fewer than two values, or a mean of zero.
 * @example
 * coefficientOfVariation([6, 8, 10]); // => 0.25
 */
export function coefficientOfVariation(data: Iterable<Numeric>): number {
  refuseAfterData(
    'coefficientOfVariation',
    arguments,
    "it always uses the sample standard deviation; for the population's, multiply the result by √((n − 1) / n)",
  );
  return evaluate(COEFFICIENT_OF_VARIATION, data);
}
