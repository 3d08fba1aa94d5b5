// Which number types an argument holds, and what type a result takes from them.
import { Ratio } from '../arithmetic/ratio.js';
import { wrongType } from '../errors.js';
import type { DecimalLike, FractionLike } from '../types.js';
import { roundingOf } from './decimal-libraries.js';
import { readFraction } from './fraction.js';
import type { Kind } from './kind.js';
import { readDecimal } from './read-decimal.js';
import { classOf, isDecimal, isFraction } from './shapes.js';

/** A checked value: a double where that is exact and at hand, and otherwise a `Ratio`. */
export type Value = number | Ratio;

/** The number types that have appeared in one argument. */
export class Mix {
  /** An example of each decimal class. */
  readonly decimals: DecimalLike[] = [];
  /** `'bigint'` once one has appeared, unless a fraction has: then an example of those. */
  exact?: 'bigint' | FractionLike;
  /** The first fractional number, and where it stands. */
  fractional?: [place: string, value: number];
  /** Whether a NaN or an infinity has appeared, which neither bigints nor fractions can hold. */
  special?: boolean;

  constructor(
    readonly caller: string,
    readonly name: string,
  ) {}

  /** Whether every value so far was a number or a boolean. */
  isPlain(): boolean {
    return !this.exact && !this.decimals.length;
  }

  /** How an error names a value. A lone argument has no index. */
  place(index?: number): string {
    return index === undefined ? this.name : `${this.name}[${index}]`;
  }

  /** Notes a value's type and gives its exact value, or undefined if it is not a number of any type. */
  protected admit(value: unknown, index?: number): Value | undefined {
    if (typeof value === 'number') {
      if (!Number.isFinite(value)) this.special = true;
      else if (!this.fractional && Math.trunc(value) !== value) this.fractional = [this.place(index), value];
      return value;
    }
    if (typeof value === 'boolean') return +value;
    if (typeof value === 'bigint') {
      this.exact ??= 'bigint';
      return Number.isSafeInteger(Number(value)) ? Number(value) : new Ratio(value);
    }
    if (isFraction(value)) {
      if (typeof this.exact !== 'object') this.exact = value;
      return readFraction(value);
    }
    if (!isDecimal(value)) return undefined;
    const Class = classOf(value);
    if (!this.decimals.some((seen) => classOf(seen) === Class)) this.decimals.push(value);
    return readDecimal(value, this.caller, () => this.place(index));
  }
}

/** @throws `TypeError` for decimals mixed with fractions, fractional numbers or decimals that round otherwise. */
export function mixedKind(mixes: Mix[]): Kind {
  let fraction, fractional, special;
  for (const mix of mixes) {
    if (typeof mix.exact === 'object') fraction ??= mix.exact;
    fractional ??= mix.fractional;
    special ??= mix.special;
  }
  const decimals = mixes.find((mix) => mix.decimals.length)?.decimals;
  if (!decimals) return fractional || special ? 'number' : (fraction ?? 'bigint');
  const { caller } = mixes[0];
  if (fractional) throw wrongType(caller, ...fractional, 'decimals do not mix with it; use one class');
  // With two ways to round, the result would depend on which came first.
  if (
    fraction ||
    decimals.some((other, i) => i && String(roundingOf(other)) !== String(roundingOf(decimals[0])))
  )
    throw new TypeError(`${caller}: decimals do not mix with fractions or other roundings; use one class`);
  return decimals[0];
}
