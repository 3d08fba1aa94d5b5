// Exact values to the caller's number type.
import type { Ratio } from '../arithmetic/ratio.js';
import { isFraction } from '../read/shapes.js';
import type { DecimalLike, FractionLike } from '../types.js';
import { exactDecimal, roundDecimal, rootDecimal } from './decimal.js';
import { rootToDouble, toDouble } from './double.js';
import { buildFraction } from './fraction.js';

/** The type that a result takes. Fractions and decimals are named by a specimen from the data. */
export type Kind = 'number' | 'bigint' | FractionLike | DecimalLike;

/** Rounds once. A `bigint` kind gives a `number`, and fractions stay exact. */
export function roundTo(kind: Kind, value: Ratio): unknown {
  if (typeof kind === 'string') return toDouble(value);
  return isFraction(kind) ? buildFraction(kind, value) : roundDecimal(kind, value);
}

/** Rounds a square root once. Only decimals keep their type. */
export function rootTo(kind: Kind, square: Ratio): unknown {
  return typeof kind === 'string' || isFraction(kind) ? rootToDouble(square) : rootDecimal(kind, square);
}

/** Converts a sum of values of this kind, which every kind but `number` holds exactly. */
export function sumTo(kind: Kind, total: Ratio): unknown {
  if (typeof kind !== 'string' && !isFraction(kind)) return exactDecimal(kind, total);
  if (kind !== 'bigint') return roundTo(kind, total);
  const [numerator, denominator] = total.integers();
  return numerator / denominator;
}
