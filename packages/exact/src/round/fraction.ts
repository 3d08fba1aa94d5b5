import { gcd, magnitude, type Ratio } from '../arithmetic/ratio.js';
import { StatisticsError } from '../errors.js';
import { classOf } from '../read/shapes.js';
import type { FractionLike } from '../types.js';

interface Fraction {
  mul(factor: number): Fraction;
  add(...parts: (bigint | number)[]): Fraction;
}

/** A finite value as a fraction of the specimen's class. */
export function buildFraction(specimen: FractionLike, value: Ratio): unknown {
  const exact = value.integers();
  const parts = typeof specimen.n === 'bigint' ? exact : asNumbers(...exact);
  const Class = classOf(specimen) as new (...parts: unknown[]) => unknown;
  // fraction.js hides its constructor from its instances; only a subclass shows one.
  return Class.name === 'Object'
    ? (specimen as unknown as Fraction).mul(0).add(...parts)
    : new Class(...parts);
}

/** Before version 5, fraction.js keeps its parts in doubles, and would round large ones silently. */
function asNumbers(numerator: bigint, denominator: bigint): number[] {
  const shared = gcd(magnitude(numerator), denominator);
  const parts = [Number(numerator / shared), Number(denominator / shared)];
  if (parts.every(Number.isSafeInteger)) return parts;
  throw new StatisticsError('the result needs fraction.js 5');
}
