import {
  Ball,
  type LazyRatio,
  nearest,
  Ratio,
  RatioSum,
  roughExponent,
  toDouble,
} from '@stats/exact/arithmetic';

/** The estimates' errors may add up to this share of the sum, which leaves one sum in 2^17 unsettled. */
const TOLERANCE = 2 ** -70;

/** A term that is cut to this many bits loses under 2^-90 of itself, as `roughExponent` is within 5. */
const KEPT_BITS = 96;
const CUT_BOUND = 2 ** -90;

/**
 * The double nearest to a sum of terms that are finite and not negative.
 *
 * Their exact sum is as long as all of their denominators together, so one term with a poor estimate must not lead to it. Such a term
 * is tiny, huge or a small difference. It is worked out alone, and cut to a short binary fraction, of which any number add up quickly.
 */
export function nearestSum(count: number, termAt: (index: number) => LazyRatio): number {
  let estimate = new Ball(0);
  let cutTerms: RatioSum | undefined;
  for (let i = 0; i < count; i++) {
    const term = termAt(i);
    const total = estimate.plus(term.estimate);
    if (term.estimate.error <= total.high * (TOLERANCE / count) && total.error < Infinity) estimate = total;
    else if (!term.exact().isZero()) (cutTerms ??= new RatioSum()).add(cut(term.exact()));
  }
  const quick = cutTerms ? NaN : nearest(estimate);
  if (!Number.isNaN(quick)) return quick;

  const cutSum = cutTerms?.value() ?? new Ratio(0n);
  const centre = Ratio.of(estimate.high).plus(Ratio.of(estimate.low)).plus(cutSum);
  const error = Ratio.of(estimate.error).plus(cutSum.times(Ratio.of(CUT_BOUND)));
  const above = toDouble(centre.plus(error));
  if (above === toDouble(centre.minus(error))) return above;

  const exact = new RatioSum();
  for (let i = 0; i < count; i++) exact.add(termAt(i).exact());
  return toDouble(exact.value());
}

function cut(term: Ratio): Ratio {
  const shift = KEPT_BITS - roughExponent(term);
  const [numerator, denominator] = term.integers(shift);
  return new Ratio(numerator / denominator, 1n, -shift);
}
