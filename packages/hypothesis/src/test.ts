import type { Alternative } from '@stats/exact';

/**
 * Options of a test that has a direction.
 *
 * @example
 * binomialTest(2, 10, 0.5, { alternative: 'less' }).pValue; // => 0.0546875
 */
export interface TestOptions {
  /** The default is `'two-sided'`. */
  alternative?: Alternative | null | undefined;
}

/**
 * What every test gives. NaN among measured values makes both numbers NaN. Among counts it is refused. Using the result itself
 * as a number, as in `result < 0.05`, is a `TypeError`.
 *
 * @example
 * const result: TestResult = binomialTest(8, 10, 0.5);
 * result; // => { statistic: 8, pValue: 0.109375 }
 */
export interface TestResult {
  /** The test's statistic, rounded once from the exact data. */
  statistic: number;
  /** The probability of a statistic at least as extreme, if there is no effect. It is not the probability that there is none. */
  pValue: number;
}
