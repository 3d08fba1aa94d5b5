import { Ratio } from '../arithmetic/ratio.js';
import { notANumber, wrongType } from '../errors.js';
import { roundingOf } from '../round/decimal.js';
import type { Kind } from '../round/kind.js';
import type { DecimalLike, FractionLike } from '../types.js';
import { classOf, exactValue, isDecimal, isFraction } from './shapes.js';

/** A checked value: a double where that is exact and at hand, and otherwise a `Ratio`. */
export type Value = number | Ratio;

/** One argument being read. It checks each value, and notes which number types have appeared. */
export class Column {
  /** Values that a fast path took as numbers without showing them to {@link read}. */
  unseen?: readonly unknown[] | Float64Array;
  /** A specimen of each decimal class. */
  readonly decimals: DecimalLike[] = [];
  /** `'bigint'` once one has appeared, unless a fraction has: then a specimen of those. */
  exact?: 'bigint' | FractionLike;
  /** The first fractional number, and where it stands. */
  fractional?: [place: string, value: number];
  /** Whether a NaN or an infinity has appeared, which neither bigints nor fractions can hold. */
  special?: boolean;
  readonly #numbersOnly?: boolean;

  /** The accumulators take `numbersOnly`. */
  constructor(
    readonly caller: string,
    readonly name: string,
    numbersOnly?: boolean,
  ) {
    this.#numbersOnly = numbersOnly;
  }

  /** Whether every value so far was a number or a boolean. */
  isPlain(): boolean {
    return !this.exact && !this.decimals.length;
  }

  /** How an error names a value. A lone argument has no index. */
  place(index?: number): string {
    return index === undefined ? this.name : `${this.name}[${index}]`;
  }

  read(value: unknown, index?: number): Value {
    if (typeof value === 'number') {
      if (!Number.isFinite(value)) this.special = true;
      else if (!this.fractional && Math.trunc(value) !== value) this.fractional = [this.place(index), value];
      return value;
    }
    if (!this.#numbersOnly) {
      if (typeof value === 'boolean') return +value;
      if (typeof value === 'bigint') {
        this.exact ??= 'bigint';
        return Number.isSafeInteger(Number(value)) ? Number(value) : new Ratio(value);
      }
      if (isFraction(value) || isDecimal(value)) {
        if (isFraction(value)) this.exact = isFraction(this.exact) ? this.exact : value;
        else if (!this.decimals.some((seen) => classOf(seen) === classOf(value))) this.decimals.push(value);
        return exactValue(value, this.caller, () => this.place(index));
      }
    }
    throw notANumber(this.caller, this.place(index), value);
  }
}

/**
 * The type of a result computed from these columns, by the mixing rules.
 *
 * @throws TypeError for decimals mixed with fractions or fractional numbers.
 */
export function kindOf(...columns: Column[]): Kind {
  if (columns.every((column) => column.isPlain())) return 'number';
  let fraction, fractional, special;
  let decimals: DecimalLike[] | undefined;
  for (const column of columns) {
    column.unseen?.forEach(
      (value: unknown, index: number) => typeof value === 'number' && column.read(value, index),
    );
    if (isFraction(column.exact)) fraction ??= column.exact;
    if (column.decimals.length) decimals ??= column.decimals;
    fractional ??= column.fractional;
    special ??= column.special;
  }
  if (!decimals) return fractional || special ? 'number' : (fraction ?? 'bigint');
  const { caller } = columns[0];
  if (fractional) throw wrongType(caller, ...fractional, 'a fractional number does not mix with decimals');
  // With two ways to round, the result would depend on which came first.
  if (
    fraction ||
    decimals.some((decimal) => String(roundingOf(decimal)) !== String(roundingOf(decimals[0])))
  ) {
    throw new TypeError(`${caller}: decimals do not mix with fractions or other roundings`);
  }
  return decimals[0];
}
