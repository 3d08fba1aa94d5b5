import type { Alternative } from '@stats/exact/core';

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
 * What every test gives. NaN among measured values makes both numbers NaN. Among counts it is refused.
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

/** The probabilities of a statistic that is at most, and at least, the one seen. */
export interface Tails {
  readonly less: () => number;
  readonly greater: () => number;
  /** The two-sided probability, if it is not to be found as twice the smaller tail. */
  readonly either?: () => number;
}

export function pValueOf(alternative: Alternative, tails: Tails): number {
  if (alternative !== 'two-sided') return tails[alternative]();
  return Math.min(tails.either?.() ?? 2 * Math.min(tails.less(), tails.greater()), 1);
}

/** For a continuous distribution that is symmetric about zero, given its upper tail. */
export function symmetricTails(sf: (x: number) => number, statistic: number): Tails {
  return {
    less: () => sf(-statistic),
    greater: () => sf(statistic),
    either: () => 2 * sf(Math.abs(statistic)),
  };
}
