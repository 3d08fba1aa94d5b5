import { tagOf } from '@stats/exact/read';
import { NumberTable } from './number-table.js';

/**
 * A lower bound on the number of groups, which takes none of the heap. Equal values have equal fingerprints, and different numbers, text or
 * dates nearly never do. Other objects are not counted.
 */
export class GroupBound {
  private readonly table = new NumberTable();

  /** Gives the bound for the values so far. */
  add(value: unknown): number {
    const isNumber = typeof value === 'number' || typeof value === 'bigint' || tagOf(value) === 'Date';
    const fingerprint = typeof value === 'string' ? hashOf(value) : isNumber ? Number(value) : NaN;
    if (!Number.isNaN(fingerprint)) this.table.entryOf(fingerprint);
    return this.table.size;
  }
}

/** 53 bits, from two multiplicative hashes. */
function hashOf(text: string): number {
  let [high, low] = [text.length, 1];
  for (let i = 0; i < text.length; i++) {
    high = Math.imul(high ^ (high >>> 15) ^ text.charCodeAt(i), 0x9e3779b1);
    low = Math.imul(low ^ (low >>> 13) ^ text.charCodeAt(i), 0x85ebca6b);
  }
  return (high >>> 11) * 2 ** 32 + (low >>> 0);
}
