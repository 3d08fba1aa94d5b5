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
  unseen?: Iterable<unknown>;
  hasBigint?: boolean;
  hasNonFinite?: boolean;
  fraction?: FractionLike;
  /** A specimen of each decimal class. */
  readonly decimals: DecimalLike[] = [];
  /** The first fractional number, and where it stands. */
  fractional?: [place: string, value: number];

  constructor(
    readonly caller: string,
    readonly name: string,
    /** Set for the accumulators, which take nothing else. */
    private readonly numbersOnly?: boolean,
  ) {}

  /** Whether every value so far was a number or a boolean. */
  isPlain(): boolean {
    return !this.hasBigint && !this.fraction && this.decimals.length === 0;
  }

  /** How an error names a value. A lone argument has no index. */
  place(index?: number): string {
    return index === undefined ? this.name : `${this.name}[${index}]`;
  }

  read(value: unknown, index?: number): Value {
    if (typeof value === 'number') {
      if (!Number.isFinite(value)) this.hasNonFinite = true;
      else if (!this.fractional && !Number.isInteger(value)) this.fractional = [this.place(index), value];
      return value;
    }
    if (!this.numbersOnly) {
      if (typeof value === 'boolean') return +value;
      if (typeof value === 'bigint') {
        this.hasBigint = true;
        const rounded = Number(value);
        return Number.isSafeInteger(rounded) ? rounded : new Ratio(value);
      }
      if (isFraction(value) || isDecimal(value)) {
        if (isFraction(value)) this.fraction ??= value;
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
  for (const column of columns) {
    let index = 0;
    for (const value of column.unseen ?? []) {
      if (typeof value === 'number') column.read(value, index);
      index++;
    }
    column.unseen = undefined;
  }
  const { caller } = columns[0];
  const fraction = columns.find((column) => column.fraction)?.fraction;
  const fractional = columns.find((column) => column.fractional)?.fractional;
  const owner = columns.find((column) => column.decimals.length);
  if (!owner)
    return fractional || columns.some((column) => column.hasNonFinite) ? 'number' : (fraction ?? 'bigint');
  if (fractional) throw wrongType(caller, ...fractional, 'a fractional number does not mix with decimals');
  // With two ways to round, the result would depend on which came first.
  if (fraction || new Set(owner.decimals.map((decimal) => String(roundingOf(decimal)))).size > 1) {
    throw new TypeError(`${caller}: decimals do not mix with fractions or decimals that round differently`);
  }
  return owner.decimals[0];
}
