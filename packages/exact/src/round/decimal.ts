import { magnitude, type Ratio } from '../arithmetic/ratio.js';
import { classOf } from '../read/shapes.js';
import type { DecimalLike } from '../types.js';
import { toDouble, truncatedRoot } from './double.js';

type RoundingMethod = 'toSignificantDigits' | 'round' | 'decimalPlaces';

interface DecimalClass {
  new (text: string): Record<RoundingMethod, (digits: number, mode: number) => DecimalLike>;
  precision?: number; // decimal.js
  rounding: number;
  DP?: number; // big.js
  RM: number;
  config(): { DECIMAL_PLACES: number; ROUNDING_MODE: number }; // bignumber.js
}

/** How the specimen's class rounds at present: the method that does it, and its arguments. */
export function roundingOf(specimen: DecimalLike): [method: RoundingMethod, digits: number, mode: number] {
  const Class = classOf(specimen) as DecimalClass;
  if (Class.precision) return ['toSignificantDigits', Class.precision, Class.rounding];
  if (Class.DP !== undefined) return ['round', Class.DP, Class.RM];
  const { DECIMAL_PLACES, ROUNDING_MODE } = Class.config();
  return ['decimalPlaces', DECIMAL_PLACES, ROUNDING_MODE];
}

/** A value rounded once by the precision and rounding mode of the specimen's class. */
export function roundDecimal(specimen: DecimalLike, value: Ratio): unknown {
  return round(specimen, value, 1, (numerator, denominator) => [
    numerator / denominator,
    numerator % denominator > 0n,
  ]);
}

/** Like {@link roundDecimal}, for the square root of a non-negative value. */
export function rootDecimal(specimen: DecimalLike, square: Ratio): unknown {
  return round(specimen, square, 2, truncatedRoot);
}

/** A whole number of 1/denominator, which is a power of ten, with all of its digits. */
export function exactDecimal(specimen: DecimalLike, value: Ratio): unknown {
  if (!value.isFinite()) return roundDecimal(specimen, value);
  const [numerator, denominator] = value.integers();
  const places = String(value.denominator).length - 1;
  return new (classOf(specimen) as DecimalClass)(
    `${(numerator * value.denominator) / denominator}e-${places}`,
  );
}

/**
 * Truncates the `degree`th root of a value beyond the digits that the class keeps, and appends a 1
 * if that dropped anything. The class's own rounding of this stand-in is then that of the true value.
 */
function round(
  specimen: DecimalLike,
  value: Ratio,
  degree: number,
  truncate: (numerator: bigint, denominator: bigint) => [bigint, boolean],
): unknown {
  const Class = classOf(specimen) as DecimalClass;
  const [method, digits, mode] = roundingOf(specimen);
  // big.js has no NaN or infinities.
  if (!value.isFinite()) return method === 'round' ? toDouble(value) : new Class(String(toDouble(value)));
  const [numerator, denominator] = value.integers();
  // A hexadecimal digit is under 1.21 decimal ones; the 2 covers the rounding of both lengths.
  const leadingZeros =
    Math.max(denominator.toString(16).length - numerator.toString(16).length + 2, 0) * 1.21;
  const places = digits + 2 + Math.ceil(leadingZeros / degree);
  const [kept, inexact] = truncate(magnitude(numerator) * 10n ** BigInt(places * degree), denominator);
  const standIn = new Class(`${numerator < 0n ? '-' : ''}${kept}${+inexact}e-${places + 1}`);
  // Built again because the methods return the base class, not a subclass.
  return new Class(standIn[method](digits, mode).toExponential());
}
