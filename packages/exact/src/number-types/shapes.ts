// Recognises the values of fraction and decimal libraries without depending on them.
import type { DecimalLike, FractionLike } from '../types.js';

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
