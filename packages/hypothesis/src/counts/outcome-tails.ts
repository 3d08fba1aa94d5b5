// The tails of the exact tests of counts, from the ratios of neighbouring outcomes' probabilities.
import { hypergeometricOutcomes, type Outcomes, walk } from '@stats/distributions/outcomes';
import { Wide } from '@stats/exact/arithmetic';
import type { Tails } from '@stats/exact/inference';
import { outOfRange } from '@stats/exact/read';

/** The mode's weight. Its inverse is the least that counts, so the weights span all of the doubles and more. */
const PEAK = 2 ** 600;

/** Outcomes that are less likely than the one seen by this factor add up to under 2^-60 of it, as a deviation is under 2^16. */
const NEGLIGIBLE = 2 ** -80;

/** An outcome within this factor of the one seen counts as no likelier, as in R. */
const AS_LIKELY = 1 + 1e-7;

/** With more cases, the outcomes would take over a second to add up. */
export const MOST_CASES = 1e10;

export function requireFewEnough(caller: string, name: string, count: number): void {
  if (count > MOST_CASES) throw outOfRange(caller, name, count, 'at most the limit of 10^10');
}

/** The tails of the successes in independent trials. */
export function binomialTails(successes: number, trials: number, p: number): Tails {
  const outcomes: Outcomes = {
    least: 0,
    most: trials,
    mode: Math.min(Math.floor((trials + 1) * p), trials),
    ratio(k, numerator, denominator) {
      numerator.set(p, 0).multiplyByNumber(trials - k);
      denominator.set(1, -p).multiplyByNumber(k + 1);
    },
  };
  return tailsOf(outcomes, successes);
}

/** The tails of the first cell of a 2 by 2 table. With the totals fixed, it has the hypergeometric distribution. */
export function fisherTails([a, b, c, d]: number[]): Tails {
  return tailsOf(hypergeometricOutcomes(a + b + c + d, a + b, a + c), a);
}

function tailsOf(outcomes: Outcomes, seen: number): Tails {
  let seenWeight = 0;
  walkBothWays(outcomes, (k, weight) => {
    if (k === seen) seenWeight = weight.high;
    return (seen - k) * (k - outcomes.mode) > 0;
  });
  const shareOf = (counts: (k: number, weight: number) => boolean) => (): number => {
    const [part, total] = [new Wide(), new Wide()];
    walkBothWays(outcomes, (k, weight) => {
      total.add(weight);
      if (counts(k, weight.high)) part.add(weight);
      return weight.high > seenWeight * NEGLIGIBLE;
    });
    return part.divide(total).high;
  };
  return {
    less: shareOf((k) => k <= seen),
    greater: shareOf((k) => k >= seen),
    either: shareOf((_, weight) => weight <= seenWeight * AS_LIKELY),
  };
}

/** Visits the outcomes from the mode up and then down, each way for as long as `visit` says so. */
function walkBothWays(outcomes: Outcomes, visit: (k: number, weight: Wide) => boolean): void {
  visit(outcomes.mode, new Wide(PEAK));
  for (const step of [1, -1] as const)
    walk(
      outcomes,
      outcomes.mode,
      step,
      new Wide(PEAK),
      (k, weight) => weight.high > 1 / PEAK && visit(k, weight),
    );
}
