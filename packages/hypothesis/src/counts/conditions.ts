// Where the z and chi-squared tests of counts are unsafe. Each condition is on the least of the expected counts.
import { beyondLimit, type Conditions } from '../exact.js';
import { MOST_CASES } from './outcome-tails.js';

function riskOf(leastExpected: number, needed: number): string | false {
  return (
    leastExpected < needed &&
    `an expected count is ${+leastExpected.toPrecision(15)}, which is under ${needed}`
  );
}

export function forOneRate(leastExpected: number, total: number): Conditions {
  return {
    risk: riskOf(leastExpected, 5),
    obstacle: beyondLimit('the total count', total, MOST_CASES),
    remedy: 'for a rare outcome, take the tail of its count in new PoissonDist(expected)',
  };
}

export function forTwoByTwo(leastExpected: number, total: number): Conditions {
  return {
    risk: riskOf(leastExpected, 3),
    obstacle: beyondLimit('the total count', total, MOST_CASES),
    remedy:
      "for a rare outcome, use binomialTest(its count in one group, its count in both, that group's share of all cases)",
  };
}

/** `exactSize` is the one that has an exact test. */
export function forManyCounts(leastExpected: number, exactSize: string): Conditions {
  return {
    risk: riskOf(leastExpected, 1),
    obstacle: `there is an exact p-value only for ${exactSize}`,
    remedy: 'join the rare categories, and test again',
  };
}

export function leastOf(expected: number[]): number {
  return expected.reduce((least, each) => Math.min(least, each));
}
