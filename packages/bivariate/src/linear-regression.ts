import type { Numeric } from '@stats/exact';
import { evaluate, type Statistic } from '@stats/exact/moments';
import { gapRemedy, readFlag, readOptions, refuseSurplus } from '@stats/exact/read';
import { PROPORTION, REGRESSION } from './formulas.js';
import type { LinearRegression } from './line.js';

/**
 * Options of {@link linearRegression}.
 *
 * @example
 * linearRegression([1, 2], [3, 6], { proportional: true }); // => { slope: 3, intercept: 0 }
 */
export interface RegressionOptions {
  /** Fit a line through the origin. The default is false. */
  proportional?: boolean | null;
}

/**
 * The least-squares line through the pairs. Slope and intercept are each rounded once.
 *
 * @throws `StatisticsError` for unequal lengths, fewer than two pairs, or a constant `x` (for
 * a proportional fit, an `x` of all zeros).
 * @example
 * linearRegression([1, 2, 3], [2, 4, 9]); // => { slope: 3.5, intercept: -2 }
 */
export function linearRegression(
  x: Iterable<Numeric>,
  y: Iterable<Numeric>,
  options?: RegressionOptions | null,
): LinearRegression {
  refuseSurplus('linearRegression', arguments, 3);
  return evaluate(readFit(options), x, y);
}

/** The formula that the options ask for. */
export function readFit(options?: RegressionOptions | null): Statistic<LinearRegression> {
  const { proportional } = readOptions('linearRegression', options, ['proportional'], gapRemedy(['x', 'y']));
  return readFlag('linearRegression', 'proportional', proportional) ? PROPORTION : REGRESSION;
}
