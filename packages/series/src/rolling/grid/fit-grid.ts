import { exponentOf, powerOfTwo } from '@stats/exact/arithmetic';
import { WHOLE_BIAS } from '../../kernels/layout.js';

/**
 * Measures a series from a centre near its mean, in a unit that puts a window's Σd² somewhat below 2^50. A
 * deviation is then cut exactly as d = a + b + c: a whole number, a multiple of the fine step of at most ½, and
 * a rest of at most half of that step. docs/error-bounds.md has the argument.
 */
export interface Grid {
  /** The unit is 2 to this power. */
  readonly exponent: number;
  /** In that unit, a centre far from zero, from which nearby values differ exactly; or 0. */
  readonly offset: number;
  /** The bias that rounds to a whole number, less the centre if that is not the offset. */
  readonly shift: number;
}

/** The grid for some finite values and gaps, on which Σd² can grow by the factor `room`. */
export function fitGrid(values: Float64Array, start: number, end: number, room: number): Grid {
  let least = Infinity;
  let most = -Infinity;
  let total = 0;
  let count = 0;
  for (let i = start; i < end; i++) {
    const x = values[i];
    if (Number.isNaN(x)) continue;
    if (x < least) least = x;
    if (x > most) most = x;
    // Scaled down, so that the total cannot overflow.
    total += x * 2 ** -40;
    count++;
  }
  const centre = count ? Math.max(least, Math.min((total / count) * 2 ** 40, most)) : 0;
  // Deviations are taken in units of about the range, so that their squares stay in range.
  const rangeExponent = most > least ? Math.min(exponentOf(most - least), 1022) : exponentOf(centre) - 52;
  const shrink = powerOfTwo(-rangeExponent);
  let squares = 0.25;
  for (let i = start; i < end; i++) {
    const deviation = values[i] * shrink - centre * shrink;
    if (!Number.isNaN(deviation)) squares += deviation * deviation;
  }
  const exponent = Math.max(rangeExponent + (exponentOf(squares * room) >> 1) - 24, -1000);
  const scaled = centre * powerOfTwo(-exponent);
  const offset = Math.abs(scaled) < 2 ** 27 ? 0 : scaled;
  return { exponent, offset, shift: WHOLE_BIAS - Math.round(scaled - offset) };
}

/** The finest step f at which a window's Σab and Σb² are exact. */
export function fineStepFor(size: number): number {
  // √size < 2^27 · f. So Σ|ab| ≤ 2^25 · √size / 2 is under 2^51 steps, and Σb² ≤ size / 4 under 2^52 squared steps.
  return powerOfTwo((exponentOf(size) >> 1) - 26);
}
