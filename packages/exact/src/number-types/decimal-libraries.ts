// All that is known about particular decimal libraries. To support another, add it here.
import type { DecimalLike } from '../types.js';
import { classOf } from './shapes.js';

/** What the libraries document of their values. */
export interface Fields {
  /** The sign. */
  readonly s: number;
  /** The power of ten of the first digit. */
  readonly e: number;
  /** Words of digits, the most significant first, with a boundary at the decimal point. Null unless finite. */
  readonly d?: number[] | null;
  readonly c?: number[] | null;
  readonly toStringTag?: string;
  readonly _isBigNumber?: boolean;
}

/** What they document of their classes. */
export interface DecimalClass {
  new (text: string): DecimalLike;
  readonly precision?: number;
  readonly rounding: number;
  readonly DP?: number;
  readonly RM: number;
  config?(): { DECIMAL_PLACES: number; ROUNDING_MODE: number };
}

/**
 * How a class rounds at present. Modes have decimal.js's numbers: up, down, ceiling and floor, then to
 * nearest with ties going up, down, to even, to the ceiling and to the floor.
 */
export type Rounding = [library: string, counted: 'digits' | 'places', count: number, mode: number];

export function roundingOf(example: DecimalLike): Rounding {
  const Class = classOf(example) as DecimalClass;
  // decimal.js-light has these settings too. We round by them, though its own arithmetic always truncates.
  if (Class.precision) return ['decimal.js', 'digits', Class.precision, Class.rounding];
  if (Class.DP !== undefined) return ['big.js', 'places', Class.DP, [1, 4, 6, 0][Class.RM]];
  const settings = Class.config?.();
  if (settings) return ['bignumber.js', 'places', settings.DECIMAL_PLACES, settings.ROUNDING_MODE];
  throw new TypeError('these decimals have no known precision; convert them to decimal.js');
}

/** The digits in each of a value's words, or 0 for a class that is read through `toExponential()`. */
export function wordWidth(value: DecimalLike & Partial<Fields>): number {
  if (value.toStringTag === '[object Decimal]') return 7;
  if (value._isBigNumber) return 14;
  return (value.constructor as DecimalClass).DP === undefined ? 0 : 1;
}

export function wordsOf(value: Partial<Fields>): number[] | null | undefined {
  return value.d ?? value.c;
}
