// All that is known about fraction.js.
import { gcd } from '../arithmetic/gcd.js';
import { magnitude } from '../arithmetic/integer.js';
import { Ratio } from '../arithmetic/ratio.js';
import { StatisticsError } from '../errors.js';
import type { FractionLike } from '../types.js';
import { classOf } from './shapes.js';

interface Fraction extends FractionLike {
  mul(factor: number): Fraction;
  add(text: string): Fraction;
}

export function readFraction({ s, n, d }: FractionLike): Ratio {
  return new Ratio(BigInt(s) * BigInt(n), BigInt(d));
}

/** A finite value as a fraction of the example's class. */
export function buildFraction(example: FractionLike, value: Ratio): FractionLike {
  const [numerator, denominator] = value.integers();
  const shared = gcd(magnitude(numerator), denominator);
  const parts = { s: numerator < 0n ? -1n : 1n, n: magnitude(numerator) / shared, d: denominator / shared };
  const longer = Math.max(Number(parts.n), Number(parts.d));
  // Before version 5, fraction.js keeps its parts in doubles, and would round large ones silently.
  if (typeof example.n === 'number' && !Number.isSafeInteger(longer))
    throw new StatisticsError('the result needs fraction.js 5');

  const Class = classOf(example) as new (text: string) => FractionLike;
  // fraction.js hides its constructor from its instances; only a subclass shows one.
  const build = (text: string): FractionLike =>
    Class.name === 'Object' ? (example as Fraction).mul(0).add(text) : new Class(text);
  // The class would reduce long parts again, in quadratic time.
  const blank = longer === Infinity && build('1/1');
  return blank && !Object.isFrozen(blank)
    ? Object.assign(blank, parts)
    : build(`${parts.s * parts.n}/${parts.d}`);
}
