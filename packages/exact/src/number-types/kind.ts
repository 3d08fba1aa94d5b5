// The caller's number types, as the rest of the core sees them: read one exactly, and round to one.
import { floorRoot } from '../arithmetic/integer.js';
import type { Ratio } from '../arithmetic/ratio.js';
import { rootToDouble, toDouble } from '../round/double.js';
import type { DecimalLike, FractionLike, Result, SumResult } from '../types.js';
import { roundingOf } from './decimal-libraries.js';
import { buildFraction, readFraction } from './fraction.js';
import { readDecimal } from './read-decimal.js';
import { EVERY_PLACE, roundDecimal } from './round-decimal.js';
import { isDecimal, isFraction } from './shapes.js';

/** The type that a result takes. Fractions and decimals are named by an example from the data. */
export type Kind = 'number' | 'bigint' | FractionLike | DecimalLike;

/** The kind of data of type `T`, which tells the compiler what rounding to it gives. */
export type KindOf<T> = Kind & { readonly data: T };

/** The exact value of a fraction or a decimal. `place` names it in an error. */
export function exactValue(value: FractionLike | DecimalLike, caller: string, place: () => string): Ratio {
  return isFraction(value) ? readFraction(value) : readDecimal(value, caller, place);
}

/** Rounds once. A `bigint` kind gives a `number`, and fractions stay exact. */
export function roundTo<T>(kind: KindOf<T>, value: Ratio): Result<T>;
export function roundTo(kind: Kind, value: Ratio): unknown;
export function roundTo(kind: Kind, value: Ratio): unknown {
  if (typeof kind === 'string') return toDouble(value);
  return isFraction(kind) ? buildFraction(kind, value) : roundDecimal(kind, value);
}

/** Rounds a square root once. Only decimals keep their type. */
export function rootTo(kind: Kind, square: Ratio): unknown {
  return isDecimal(kind) ? roundDecimal(kind, square, floorRoot) : rootToDouble(square);
}

/** Converts a sum of values of this kind, which every kind but `number` holds exactly. */
export function sumTo<T>(kind: KindOf<T>, total: Ratio): SumResult<T>;
export function sumTo(kind: Kind, total: Ratio): unknown;
export function sumTo(kind: Kind, total: Ratio): unknown {
  if (isDecimal(kind)) return roundDecimal(kind, total, undefined, EVERY_PLACE);
  if (kind !== 'bigint') return roundTo(kind, total);
  const [numerator, denominator] = total.integers();
  return numerator / denominator;
}

/** What all values from `low` to `high` round to. Undefined if they differ, or the kind keeps too many digits to hope so. */
export function roundBetween<T>(kind: KindOf<T>, low: Ratio, high: Ratio): Result<T> | undefined {
  if (isFraction(kind) || (isDecimal(kind) && roundingOf(kind)[2] > 10_000)) return undefined;
  const [least, most] = [low, high].map((end) => roundTo(kind, end));
  // Not toString(), which a subclass may shorten.
  return (least as DecimalLike).toExponential() === (most as DecimalLike).toExponential() ? least : undefined;
}

/** A result that is one of the data needs no rounding, so a decimal keeps all of its digits. */
export function unrounded<T>(kind: KindOf<T>, value: Ratio, member: unknown): Result<T> {
  return (
    isDecimal(member) ? member : sumTo((kind as Kind) === 'bigint' ? 'number' : kind, value)
  ) as Result<T>;
}
