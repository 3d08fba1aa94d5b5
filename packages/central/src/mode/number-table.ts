import { bits } from '@stats/exact/arithmetic';
import { copyBlock, isNumberList } from '@stats/exact/read';

const BLOCK = 1024;

/** Below this many values a `Map` wins, as it needs no buffers. */
const LEAST_FOR_TABLE = 256;

/** Counts a long list of numbers. Undefined if it is anything else, or holds a NaN. */
export function countNumbers(data: unknown): { members: Float64Array; counts: Uint32Array } | undefined {
  if (!isNumberList(data) || data.length < LEAST_FOR_TABLE) return undefined;
  const table = new NumberTable();
  const block = new Float64Array(BLOCK);
  for (let start = 0; start < data.length; start += BLOCK) {
    const count = Math.min(data.length - start, BLOCK);
    if (!copyBlock(data, start, count, block, 0) || !table.addAll(block, count)) return undefined;
  }
  return { members: table.members.subarray(0, table.size), counts: table.counts };
}

/** A hash table of doubles, with linear probing, that keeps them in order of first appearance. */
export class NumberTable {
  size = 0;
  members = new Float64Array(2 * BLOCK);
  counts = new Uint32Array(2 * BLOCK);
  /** 1 + an index into `members`, or 0 where empty. At most a quarter are in use. */
  private slots = new Uint32Array(8 * BLOCK);
  /** Differs for every table, so that no data can be prepared to collide. */
  private readonly salt = (Math.random() * 0x3fffffff) | 0;

  /** Counts the values. False if one is NaN. */
  addAll(values: Float64Array, count: number): boolean {
    if (this.size + count > this.members.length) this.grow();
    const { counts } = this;
    for (let i = 0; i < count; i++) {
      if (Number.isNaN(values[i])) return false;
      counts[this.findOrAdd(values[i])]++;
    }
    return true;
  }

  /** Where x, which must not be NaN, stands among the members. */
  entryOf(x: number): number {
    if (this.size === this.members.length) this.grow();
    return this.findOrAdd(x);
  }

  private findOrAdd(x: number): number {
    const { members, slots } = this;
    const mask = slots.length - 1;
    let at = hash(x, this.salt) & mask;
    while (slots[at] !== 0 && members[slots[at] - 1] !== x) at = (at + 1) & mask;
    if (slots[at] === 0) {
      members[this.size] = x;
      slots[at] = ++this.size;
    }
    return slots[at] - 1;
  }

  private grow(): void {
    const { members, counts, size } = this;
    this.members = new Float64Array(2 * members.length);
    this.counts = new Uint32Array(2 * members.length);
    this.slots = new Uint32Array(8 * members.length);
    this.size = 0;
    this.addAll(members, size);
    this.counts.set(counts);
  }
}

function hash(x: number, salt: number): number {
  // Small whole numbers, −0 among them, take neighbouring slots and never collide.
  const whole = x | 0;
  if (whole === x && whole >>> 12 === 0) return whole * 2;
  bits.setFloat64(0, x, true);
  let mixed = Math.imul(bits.getInt32(4, true) ^ salt, 0x9e3779b1);
  mixed = Math.imul(mixed ^ (mixed >>> 15) ^ bits.getInt32(0, true), 0x85ebca6b);
  mixed = Math.imul(mixed ^ (mixed >>> 15), 0x9e3779b1);
  return mixed ^ (mixed >>> 16);
}
