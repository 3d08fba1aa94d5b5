// Recognises the values of fraction and decimal libraries without depending on them.
import { Ratio } from '../arithmetic/ratio.js';
import { outOfRange } from '../errors.js';
import type { DecimalLike, FractionLike } from '../types.js';

/** Beyond this, a few characters of input would cost megabytes of digits. */
const MAX_DECIMAL_EXPONENT = 100_000;

export function isFraction(value: unknown): value is FractionLike {
  return hasMethod(value, 'toFraction') && 'n' in value;
}

export function isDecimal(value: unknown): value is DecimalLike {
  return hasMethod(value, 'toExponential') && hasMethod(value, 'abs');
}

export function hasMethod(value: unknown, name: string): value is object {
  return typeof value === 'object' && typeof (value as Record<string, unknown> | null)?.[name] === 'function';
}

/** A value's class. decimal.js and big.js name a clone on the instance, and a subclass only on its prototype. */
export function classOf(value: object): unknown {
  const { constructor } = Object.getPrototypeOf(value) as object;
  return constructor.prototype instanceof value.constructor ? constructor : value.constructor;
}

/** The exact value of a fraction or a decimal. `place` names it in an error. */
export function exactValue(value: FractionLike | DecimalLike, caller: string, place: () => string): Ratio {
  if (isFraction(value)) return new Ratio(BigInt(value.s) * BigInt(value.n), BigInt(value.d));
  const text = value.toExponential();
  const exponent = Number(text.split('e')[1]);
  if (Math.abs(exponent) > MAX_DECIMAL_EXPONENT) {
    throw outOfRange(caller, `the exponent of ${place()}`, exponent, 'within the limit of ±100,000');
  }
  return parseExponential(text);
}

/** The exact value of what `toExponential()` prints. */
export function parseExponential(text: string): Ratio {
  const [mantissa, exponent] = text.split('e');
  if (!exponent) return Ratio.of(Number(text));
  const [whole, decimals = ''] = mantissa.split('.');
  const digits = BigInt(whole + decimals);
  const places = BigInt(decimals.length - Number(exponent));
  return places > 0n ? new Ratio(digits, 10n ** places) : new Ratio(digits * 10n ** -places);
}
