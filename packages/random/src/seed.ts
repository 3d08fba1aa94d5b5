// From a seed to the key that Python gives its generator for it.
import { sha512 } from '@noble/hashes/sha2.js';
import { bytesToHex, hexToBytes } from '@noble/hashes/utils.js';
import { magnitude, Ratio } from '@stats/exact/arithmetic';
import { readFinite, tagOf, wrongType } from '@stats/exact/read';

/**
 * What starts a reproducible stream. A whole `number` is a Python `int`, a fractional one a `float`,
 * and a `Uint8Array` is `bytes`.
 *
 * @example
 * const seed: Seed = 'any text';
 */
export type Seed = number | bigint | string | Uint8Array;

/** The 32-bit words of the seed's integer, least significant first; or undefined for no seed. */
export function seedWords(seed: unknown): Uint32Array | undefined {
  if (seed == null) return undefined;
  const hex = integerOf(seed).toString(16);
  return Uint32Array.from({ length: Math.ceil(hex.length / 8) }, (_, i) =>
    parseInt(hex.substring(hex.length - 8 * i - 8, hex.length - 8 * i), 16),
  );
}

export function freshWords(): Uint32Array {
  const key = new Uint32Array(624);
  const { crypto } = globalThis as { crypto?: { getRandomValues?(words: Uint32Array): Uint32Array } };
  return crypto?.getRandomValues?.(key) ?? key.map(() => Math.random() * 2 ** 32);
}

/** Text as UTF-8, without `TextEncoder`, which jsdom lacks. As there, a lone surrogate becomes U+FFFD. */
function hexOfText(text: string): string {
  const escaped = encodeURIComponent(text.replace(/\p{Cs}/gu, '\ufffd'));
  return escaped.replace(/%(..)|./g, (plain, hex?: string) => hex ?? hexOfByte(plain.charCodeAt(0)));
}

function hexOfByte(byte: number): string {
  return byte.toString(16).padStart(2, '0');
}

function integerOf(seed: unknown): bigint {
  if (typeof seed === 'bigint') return magnitude(seed);
  if (typeof seed === 'number') {
    return Number.isInteger(seed) ? magnitude(BigInt(seed)) : floatHash(readFinite('Random', 'seed', seed));
  }
  if (typeof seed !== 'string' && tagOf(seed) !== 'Uint8Array') {
    throw wrongType(
      'Random',
      'seed',
      seed,
      'pass a number, a bigint, a string or a Uint8Array; to copy a Random, use its clone()',
    );
  }
  if (typeof seed === 'string' && /^\s*\{.*"type"\s*:\s*"Random"/s.test(seed))
    throw wrongType('Random', 'seed', seed, 'open a stored form with Random.fromJSON(JSON.parse(text))');
  const hex = typeof seed === 'string' ? hexOfText(seed) : Array.from(seed as Uint8Array, hexOfByte).join('');
  // Python reads the bytes, followed by their SHA-512 digest, as one integer.
  return BigInt(`0x${hex}${bytesToHex(sha512(hexToBytes(hex)))}`);
}

/** Python's `hash` of a float, read as an unsigned 64-bit integer: its value modulo 2^61 − 1. */
function floatHash(x: number): bigint {
  const { numerator, exponent } = Ratio.of(x);
  // 2^61 is 1 under this modulus, so exponents count modulo 61. The sign passes through `%`.
  const hash = (numerator << BigInt(((exponent % 61) + 61) % 61)) % (2n ** 61n - 1n);
  // Python keeps −1 for errors.
  return BigInt.asUintN(64, hash === -1n ? -2n : hash);
}
