import { readShare, type Share } from '@stats/exact/core';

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
