// The entry point `@stats/distributions/outcomes`: sums of the terms of a distribution of counts, from the ratios of neighbours.
// `HypergeometricDist` and the exact tests of counts share it.
import { Wide } from '@stats/exact/arithmetic';

/** A distribution of the whole numbers from `least` to `most` that rises to one peak and falls. */
export interface Outcomes {
  readonly least: number;
  readonly most: number;
  /** The likeliest outcome, or one next to it that is all but as likely. */
  readonly mode: number;
  /** Sets two double-doubles to the numerator and the denominator of P(k + 1) / P(k). */
  readonly ratio: (k: number, numerator: Wide, denominator: Wide) => void;
}

/** The number of successes among draws without replacement. */
export function hypergeometricOutcomes(population: number, successes: number, draws: number): Outcomes {
  const spareFailures = population - successes - draws;
  const [least, most] = [Math.max(-spareFailures, 0), Math.min(successes, draws)];
  const mode = Math.floor(((successes + 1) * (draws + 1)) / (population + 2));
  return {
    least,
    most,
    mode: Math.min(Math.max(mode, least), most),
    ratio(k, numerator, denominator) {
      numerator.set(successes - k, 0).multiplyByNumber(draws - k);
      denominator.set(k + 1, 0).multiplyByNumber(spareFailures + k + 1);
    },
  };
}

/**
 * Visits the outcomes beyond `start`, up or down, for as long as `visit` says so. `weight` stands for the start's probability, and is
 * changed to stand for each one's in turn. A step costs a few u², so after millions of them it is still within an ulp.
 */
export function walk(
  { least, most, ratio }: Outcomes,
  start: number,
  step: 1 | -1,
  weight: Wide,
  visit: (k: number, weight: Wide) => boolean,
): void {
  const [numerator, denominator] = [new Wide(), new Wide()];
  for (let k = start + step; k >= least && k <= most; k += step) {
    if (step > 0) ratio(k - 1, numerator, denominator);
    else ratio(k, denominator, numerator);
    if (!visit(k, weight.multiply(numerator).divide(denominator))) return;
  }
}
