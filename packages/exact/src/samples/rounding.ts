// As doubles, 1.1 − 1 and 2.2 − 2.1 differ in their last bits. A test must not take that for the spread of its data.
import { LazyRatio } from '../evaluate/lazy-ratio.js';
import type { Column } from '../read/column.js';
import type { SampleMoments } from './read.js';

/** The square of 1e-14: the share of the inputs' root mean square up to which a standard deviation is mere rounding. */
const ROUNDING_SQUARED = 1e-28;

/**
 * Whether the spread of a sample, or of the differences of pairs, is zero or may all come from rounding. `inputs` are that sample or
 * the two sides of the pairs, and `columns` have read them.
 */
export function isMereRounding(
  { count, sxx }: SampleMoments,
  inputs: SampleMoments[],
  columns: readonly Column[],
): boolean {
  // Estimates rule nearly all data out. The factor of 100 is far more than their errors.
  let rough = 0;
  for (const each of inputs)
    rough += count * each.mean.estimate.high * each.mean.estimate.high + each.sxx.estimate.high;
  if (sxx.estimate.high - sxx.estimate.error > 100 * ROUNDING_SQUARED * rough + 1e-280) return false;
  if (sxx.isZero()) return true;
  const { of, sum } = LazyRatio;
  const meanSquare = sum(inputs, (each) => each.mean.times(each.mean).plus(each.sxx.over(of(count)))).over(
    of(inputs.length),
  );
  if (
    !(
      sxx
        .over(of(count - 1))
        .minus(meanSquare.times(of(ROUNDING_SQUARED)))
        .sign() <= 0
    )
  )
    return false;
  // Whole numbers and exact types carry no rounding. The columns know the types once the exact sums are taken.
  sxx.exact();
  return (
    inputs.some((each) => each.isOfFractions) || columns.some((column) => column.readUnseen().fractional)
  );
}
