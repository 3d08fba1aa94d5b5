import type { Numeric } from '@stats/exact';
import { defineStatistic, evaluate, MOMENTS } from '@stats/exact/moments';
import { refuseAllButIndex } from '@stats/exact/read';

const ROOT_MEAN_SQUARE = /* @__PURE__ */ defineStatistic(MOMENTS, {
  name: 'rootMeanSquare',
  minCount: 1,
  formula: ({ n, sumOfSquares, nearestRoot }) => nearestRoot(sumOfSquares.over(n)),
});

/**
 * The root mean square, √(Σx² / n): the typical size of values of either sign, such as errors or the
 * samples of a signal. No square overflows on the way.
 *
 * @throws `StatisticsError` for no data.
 * @example
 * rootMeanSquare([1, -7]); // => 5
 */
export function rootMeanSquare(data: Iterable<Numeric>): number {
  refuseAllButIndex(
    'rootMeanSquare',
    arguments,
    'it takes no weights; for the error between two inputs, pass their differences',
  );
  return evaluate(ROOT_MEAN_SQUARE, data);
}
