import { type Ratio, readShare } from '@stats/exact/core';

/**
 * Reads one share of `whole`, or an iterable of them. It gives a function that finds a result for
 * each, and returns the one or the array.
 */
export function readShares(
  caller: string,
  name: string,
  given: unknown,
  whole: 1 | 100,
): <R>(find: (share: Ratio) => R) => R | R[] {
  if (typeof given !== 'object' || !(Symbol.iterator in Object(given))) {
    const share = readShare(caller, name, given, whole);
    return (find) => find(share);
  }
  const shares = Array.from(given as Iterable<unknown>, (each, i) =>
    readShare(caller, `${name}[${i}]`, each, whole),
  );
  return (find) => shares.map(find);
}
