import type { Numeric, RootResult } from '@stats/exact';
import { defineStatistic, evaluate, MOMENTS } from '@stats/exact/moments';
import { refuseAfterData } from '@stats/exact/read';

const STANDARD_ERROR = /* @__PURE__ */ defineStatistic(MOMENTS, {
  name: 'standardError',
  minCount: 2,
  formula: ({ n, sxx, of, root }) => root(sxx.over(n.minus(of(1))).over(n)),
});

/**
 * The standard error of the mean, √(variance / n): how far the mean of such a sample typically lies
 * from the population's. For a confidence interval, use {@link meanInterval}: 1.96 standard errors are too few
 * for a small sample.
 *
 * @throws `StatisticsError` for fewer than two values.
 * @example
 * standardError([1, 1, 1, 5]); // => 1
 */
export function standardError<T extends Numeric = number>(data: Iterable<T>): RootResult<T> {
  refuseAfterData(
    'standardError',
    arguments,
    "it always uses the sample variance; for the population's, multiply the result by √((n − 1) / n)",
  );
  return evaluate(STANDARD_ERROR, data);
}
