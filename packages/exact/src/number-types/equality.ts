import { gcd } from '../arithmetic/gcd.js';
import { magnitude, roughBitLength, timesTens } from '../arithmetic/integer.js';
import { Ratio } from '../arithmetic/ratio.js';
import { toDouble } from '../round/double.js';
import { exactValue } from './kind.js';
import { isDecimal, isFraction } from './shapes.js';

/**
 * A key that numbers of every type share if they are equal: the double that is exactly the value, or
 * else its digits. Undefined for what is not a bigint, a fraction or a decimal.
 */
export function exactKey(value: unknown, caller: string, place: () => string): number | string | undefined {
  if (typeof value === 'bigint')
    return Number.isSafeInteger(Number(value)) ? Number(value) : keyOf(new Ratio(value));
  return isFraction(value) || isDecimal(value) ? keyOf(exactValue(value, caller, place)) : undefined;
}

/** The same for a value as it was read: a fraction, or digits times a power of ten. */
export function keyOf(value: Ratio): number | string {
  const double = toDouble(value);
  if (!value.isFinite() || value.compare(Ratio.of(double)) === 0) return double;
  const { rawNumerator: numerator, rawDenominator: denominator } = value;
  // A fraction that ends as a decimal does so within this many places.
  const places = denominator > 1n ? roughBitLength(denominator) : 0;
  const scaled = timesTens(numerator, places);
  if (scaled % denominator) {
    const shared = gcd(magnitude(numerator), denominator);
    return `${numerator / shared}/${denominator / shared}`;
  }
  const digits = String(scaled / denominator);
  let length = digits.length;
  while (digits[length - 1] === '0') length--;
  return `${digits.slice(0, length)}e${value.tens - places + digits.length - length}`;
}
