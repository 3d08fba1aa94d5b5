import { Ratio } from '../arithmetic/ratio.js';
import { asPrinted } from '../number-types/read-decimal.js';
import { Column, valueOutOfRange } from '../read/column.js';
import type { Whole } from './interpolate.js';

/** A fraction from 0 to 1. */
export type Share = readonly [numerator: Whole, denominator: Whole];

/** A share, given as a part of `whole`. A number means the decimal that it prints as. */
export function readShare(
  caller: string,
  name: string,
  given: unknown,
  whole: 1 | 100,
  index?: number,
): Share {
  if (typeof given === 'number' && given >= 0 && given <= whole) {
    // No two decimals of up to 15 digits share a double, so one that gives this double is what it prints as.
    for (let denominator = 1; denominator <= 1e6; denominator *= 10) {
      const numerator = Math.round(given * denominator);
      if (numerator / denominator === given) return [numerator + 0, denominator * whole];
    }
  }
  const column = new Column(caller, name);
  const value = column.read(given, index);
  const exact = typeof value === 'number' ? asPrinted(value) : value;
  if (!(exact.sign() >= 0 && exact.compare(Ratio.of(whole)) <= 0))
    throw valueOutOfRange(column, value, `from 0 to ${whole}`, index);
  return exact.over(Ratio.of(whole)).integers();
}

/**
 * Reads one share of `whole`, or an iterable of them. It gives a function that finds a result for
 * each, and returns the one or the array.
 */
export function readShares(
  caller: string,
  name: string,
  given: unknown,
  whole: 1 | 100,
): <R>(find: (share: Share) => R) => R | R[] {
  if (typeof given !== 'object' || !(Symbol.iterator in Object(given))) {
    const share = readShare(caller, name, given, whole);
    return (find) => find(share);
  }
  const shares = [...(given as Iterable<unknown>)].map((each, i) => readShare(caller, name, each, whole, i));
  return (find) => shares.map(find);
}
