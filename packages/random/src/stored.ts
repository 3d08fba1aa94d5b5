// The stored form of a generator. docs/stored-formats.md specifies it; every later release must open it.
import { checksumOf, damaged, readStored } from '@stats/exact/state';
import type { StreamState } from './stream.js';

/**
 * The stored form of a {@link Random}. It is plain JSON, and every later release opens it.
 *
 * @example
 * new Random(1).toJSON().position; // => 624
 */
export interface RandomJSON {
  type: 'Random';
  version: 1;
  /** The Mersenne Twister's 624 words, each as 8 hexadecimal digits. */
  words: string;
  /** How many of the words have been used. */
  position: number;
  /** The standard normal value that the next call of `gauss` will use, if there is one. */
  spareGaussian: number | null;
  /** Reveals accidental damage to the other fields. */
  checksum: number;
}

export function storeStream(state: StreamState): RandomJSON {
  const words = state.words.map((word) => word.toString(16).padStart(8, '0')).join('');
  const { position } = state;
  // Adding 0 turns −0 into 0, as JSON would.
  const spareGaussian = state.spareGaussian === undefined ? null : state.spareGaussian + 0;
  const checksum = checksumOf(['Random', words, position, String(spareGaussian)]);
  return { type: 'Random', version: 1, words, position, spareGaussian, checksum };
}

export function parseStream(json: unknown): StreamState {
  const { words, position, spareGaussian, checksum } = readStored('Random', json);
  if (typeof words !== 'string' || !/^[0-9a-f]{4992}$/.test(words))
    throw damaged('Random', 'words must be 4,992 hexadecimal digits');
  // Only the first bit of the first word has a say in later words.
  if (/^[0-7].{7}0+$/.test(words)) throw damaged('Random', 'no seed leads to these words');
  if (typeof position !== 'number' || !Number.isInteger(position) || position < 0 || position > 624)
    throw damaged('Random', 'position must be a whole number from 0 to 624');
  if (spareGaussian !== null && !Number.isFinite(spareGaussian))
    throw damaged('Random', 'spareGaussian must be a number or null');
  const state = {
    words: words.match(/.{8}/g)!.map((word) => parseInt(word, 16)),
    position,
    spareGaussian: (spareGaussian as number | null) ?? undefined,
  };
  if (checksum !== storeStream(state).checksum) throw damaged('Random', 'the checksum does not match');
  return state;
}
