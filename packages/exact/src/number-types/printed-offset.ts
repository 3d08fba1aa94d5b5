// Estimates of the decimal that a number prints as, without making its text.
import { exponentOf, powerOfTwo, productError, sumError, U } from '../arithmetic/float.js';

const POWERS_OF_TEN = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
  1e20, 1e21, 1e22,
];

const LOG10_OF_2 = 0.3010299956639812;

/** The power of two at or below the last x, and the decimal places of its grid. The next time mostly shares them. */
const binade = { start: 0.5, places: 15 };

/**
 * The decimal that x prints as, less x, within a relative 3u; or NaN in the rare cases that this cannot tell.
 *
 * That decimal is the shortest that rounds to x, and of those the nearest. Take the finest decimal grid whose step is at
 * least x's ulp. At most one of its points rounds to x, and any shorter decimal would be that point too. If none does,
 * then the next grid is finer than the ulp, so its nearest point does (Giulietti 2020).
 */
export function printedOffset(x: number): number {
  if (Number.isSafeInteger(x)) return 0;
  const size = Math.abs(x);
  if (!(size >= binade.start && size < 2 * binade.start)) {
    const exponent = exponentOf(x);
    binade.start = powerOfTwo(exponent);
    binade.places = Math.floor((52 - exponent) * LOG10_OF_2);
  }
  const { start, places } = binade;
  const halfUlp = start * U;
  const coarse = offsetToGrid(x, places);
  // Below a power of two the doubles are closer together.
  if (coarse !== 0 && size === start) return NaN;
  // Only a grid of whole numbers has points midway between two doubles. Those round to the even one.
  if (places < 0 && Math.abs(coarse) === halfUlp)
    return Number.isInteger(x / (4 * halfUlp)) ? coarse : offsetToGrid(x, places + 1);
  if (Math.abs(coarse) < halfUlp * (1 - 2 ** -50)) return coarse;
  return Math.abs(coarse) > halfUlp * (1 + 2 ** -50) ? offsetToGrid(x, places + 1) : NaN;
}

/** The nearest multiple of 10^−places, less x. NaN if the steps here would not be exact, or x may be midway between two. */
function offsetToGrid(x: number, places: number): number {
  if (places < -12) return NaN;
  if (places >= POWERS_OF_TEN.length) return offsetToFineGrid(x, places);
  const power = POWERS_OF_TEN[Math.abs(places)];
  if (places < 0) {
    // What a nearby multiple leaves is a small whole number, and is exact.
    const steps = Math.round(x / power);
    const rest = x - steps * power - productError(steps, power, steps * power);
    const offset = Math.round(rest / power) * power - rest;
    return 2 * Math.abs(offset) < power ? offset : NaN;
  }
  const scaled = x * power;
  const error = productError(x, power, scaled);
  // In steps of the grid. Both differences are exact, so each result is rounded once.
  const fraction = scaled - Math.floor(scaled);
  const offset = Math.floor(fraction + error + 0.5) - fraction - error;
  return Math.abs(offset) < 0.5 - 2 ** -40 ? offset / power : NaN;
}

/** The same where 10^places is no double, but is the exact sum of two. That serves an x down to about 1e-28. */
function offsetToFineGrid(x: number, places: number): number {
  const factor = POWERS_OF_TEN[places - 22] ?? NaN;
  const power = 1e22 * factor;
  const powerLow = productError(1e22, factor, power);
  // x · 10^places is exactly scaled + error + low + lowError. As `scaled` is below 2^57, the next two are at most 16.
  const scaled = x * power;
  const error = productError(x, power, scaled);
  const low = x * powerLow;
  const lowError = productError(x, powerLow, low);
  const fraction = scaled - Math.floor(scaled);
  const toGrid = Math.floor(fraction + error + low + 0.5) - fraction;
  const small = error + low;
  // The bracket is within 2^-99. So an offset above 2^-36 meets three roundings: its own, the power's and the quotient's.
  const difference = toGrid - small;
  const offset = difference + (sumError(toGrid, -small, difference) - sumError(error, low, small) - lowError);
  return Math.abs(offset) > 2 ** -36 && Math.abs(offset) < 0.5 - 2 ** -40 ? offset / power : NaN;
}
