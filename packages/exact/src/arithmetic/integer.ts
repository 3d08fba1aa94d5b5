import { exponentOf } from './float.js';

/** The magnitude of an integer. */
export function magnitude(n: bigint): bigint {
  return n < 0n ? -n : n;
}

/** The bits in a positive integer, give or take: 2^(result − 4) ≤ n < 2^result. */
export function roughBitLength(n: bigint): number {
  const exponent = exponentOf(Number(n));
  return exponent < 1024 ? exponent + 1 : n.toString(16).length * 4;
}

/** n · 10^tens, for tens ≥ 0. */
export function timesTens(n: bigint, tens: number): bigint {
  return tens > 0 && n ? n * 10n ** BigInt(tens) : n;
}

/** ⌊√n⌋. The root of the upper half is half of the answer, so only the last steps are at full length. */
export function floorRoot(n: bigint): bigint {
  if (!n) return n;
  const length = roughBitLength(n);
  const shift = BigInt(length >> 2);
  let root = length > 200 ? floorRoot(n >> (2n * shift)) << shift : BigInt(Math.ceil(Math.sqrt(Number(n))));
  // A Newton step never lands below the floor of the root, and descends from above it.
  do root = (root + n / root) >> 1n;
  while (root * root > n);
  return root;
}
