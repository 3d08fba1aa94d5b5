import type { Ratio } from '../arithmetic/ratio.js';
import { StatisticsError } from '../errors.js';
import { classOf } from '../read/shapes.js';
import type { FractionLike } from '../types.js';

interface Fraction {
  mul(factor: number): Fraction;
  add(text: string): Fraction;
}

/** A finite value as a fraction of the specimen's class. */
export function buildFraction(specimen: FractionLike, value: Ratio): unknown {
  const parts = value.integers();
  // Before version 5, fraction.js keeps its parts in doubles, and would round large ones silently.
  if (typeof specimen.n === 'number' && !parts.every((part) => Number.isSafeInteger(Number(part)))) {
    throw new StatisticsError('the result needs fraction.js 5');
  }
  const Class = classOf(specimen) as new (text: string) => unknown;
  const text = parts.join('/');
  // fraction.js hides its constructor from its instances; only a subclass shows one.
  return Class.name === 'Object' ? (specimen as unknown as Fraction).mul(0).add(text) : new Class(text);
}
