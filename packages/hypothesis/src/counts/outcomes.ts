// The tails of the exact tests of counts, from the ratios of neighbouring outcomes' probabilities.
import { outOfRange, Wide } from '@stats/exact/core';
import type { Tails } from '../p-value.js';

/** A distribution of the whole numbers from `least` to `most` that rises to one peak and falls. */
export interface Outcomes {
  readonly least: number;
  readonly most: number;
  /** The likeliest outcome, or one next to it. */
  readonly mode: number;
  /** Sets two double-doubles to the numerator and the denominator of P(k + 1) / P(k). */
  readonly ratio: (k: number, numerator: Wide, denominator: Wide) => void;
}

/** The mode's weight. Its inverse is the least that counts, so the weights span all of the doubles and more. */
const PEAK = 2 ** 600;

/** Outcomes that are less likely than the one seen by this factor add up to under 2^-60 of it, as a deviation is under 2^16. */
const NEGLIGIBLE = 2 ** -80;

/** An outcome within this factor of the one seen counts as no likelier, as in R. */
const AS_LIKELY = 1 + 1e-7;

/** With more, the outcomes would take over a second to add up. */
export function requireFewEnough(caller: string, name: string, count: number): void {
  if (count > 1e10) throw outOfRange(caller, name, count, 'at most the limit of 10^10');
}

/** Each step costs a few u², so after millions of them the tails are still within an ulp. */
export function tailsOf(outcomes: Outcomes, seen: number): Tails {
  let seenWeight = 0;
  walk(outcomes, (k, weight) => {
    if (k === seen) seenWeight = weight.high;
    return (seen - k) * (k - outcomes.mode) > 0 || k === outcomes.mode;
  });
  const shareOf = (counts: (k: number, weight: number) => boolean) => (): number => {
    const [part, total] = [new Wide(), new Wide()];
    walk(outcomes, (k, weight) => {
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
function walk({ least, most, mode, ratio }: Outcomes, visit: (k: number, weight: Wide) => boolean): void {
  const [numerator, denominator] = [new Wide(), new Wide()];
  const weight = new Wide(PEAK);
  for (let k = mode; weight.high > 1 / PEAK && visit(k, weight) && k < most; k++) {
    ratio(k, numerator, denominator);
    weight.multiply(numerator).divide(denominator);
  }
  weight.set(PEAK, 0);
  for (let k = mode - 1; k >= least; k--) {
    ratio(k, numerator, denominator);
    if (!(weight.multiply(denominator).divide(numerator).high > 1 / PEAK && visit(k, weight))) break;
  }
}
