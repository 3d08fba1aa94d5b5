// Exact values to decimals. The digits are rounded here: a class may lose a longer stand-in to its own range.
import { roughBitLength } from '../arithmetic/integer.js';
import { Ratio, roughExponent } from '../arithmetic/ratio.js';
import { StatisticsError } from '../errors.js';
import { toDouble } from '../round/double.js';
import type { DecimalLike } from '../types.js';
import { type DecimalClass, type Rounding, roundingOf } from './decimal-libraries.js';
import { classOf } from './shapes.js';

const MAX_DIGITS = 1e7;

/** A sum of decimals ends, so it needs no rounding. */
export const EVERY_PLACE: Rounding = ['', 'places', Infinity, 0];

/** A value or, given `floorRoot`, its square root, rounded once as the example's class does, or as told. */
export function roundDecimal(
  example: DecimalLike,
  value: Ratio,
  floorRoot?: (square: bigint) => bigint,
  [, counted, count, mode] = roundingOf(example),
): DecimalLike | number {
  const Class = classOf(example) as DecimalClass;
  if (!value.isFinite()) return nonFinite(Class, toDouble(value));

  const degree = floorRoot ? 2 : 1;
  // Within 2 of the digits before the point, so that `places` has at least one digit to drop.
  const size = Math.round((roughExponent(value) * Math.log10(2)) / degree);
  const wanted = count + 1 + (counted === 'digits' ? 2 - size : 0);
  // A result that ends at all ends here, which at a precision of 1e9 is far sooner.
  const ending = Math.ceil(
    (roughBitLength(value.rawDenominator) - Math.min(value.exponent, 0) - value.tens) / degree,
  );
  /** The magnitude in whole units of 10^−places, and whether that dropped anything. */
  const truncate = (places: number): [units: bigint, inexact: boolean] => {
    const [numerator, denominator] = value
      .abs()
      .times(new Ratio(1n, 1n, 0, places * degree))
      .integers();
    const units = floorRoot?.(numerator / denominator) ?? numerator / denominator;
    return [units, units ** BigInt(degree) * denominator !== numerator];
  };
  let places = Math.min(wanted, ending);
  let [kept, inexact] = truncate(places);
  if (inexact && places < wanted) {
    requireRoom(size + wanted - 5);
    [kept, inexact] = truncate((places = wanted));
  }

  const dropped = Math.max((counted === 'digits' ? String(kept).length : places) - count, 0);
  const unit = 10n ** BigInt(dropped);
  // The half stands for whatever the truncation lost.
  const rest = 2n * (kept % unit) + (inexact ? 1n : 0n);
  kept /= unit;
  const isNegative = value.sign() < 0;
  // Whether each mode goes away from zero, always or at a tie.
  const away = [true, false, !isNegative, isNegative, true, false, kept % 2n > 0n, !isNegative, isNegative][
    mode
  ];
  if (mode < 4 || rest === unit ? rest && away : rest > unit) kept++;
  const digits = String(kept);
  requireRoom(digits.length);
  return new Class(`${isNegative && kept ? '-' : ''}${digits}e${dropped - places}`);
}

function requireRoom(digits: number): void {
  if (digits > MAX_DIGITS) throw new StatisticsError('the result must be within the limit of 10^7 digits');
}

function nonFinite(Class: DecimalClass, value: number): DecimalLike | number {
  try {
    return new Class(String(value));
  } catch {
    // big.js and decimal.js-light have no NaN or infinities.
    return value;
  }
}
