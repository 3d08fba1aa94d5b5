import { bits, copyBlock, isNumberList } from '@stats/exact/core';

const BLOCK = 1024;

/** Below this many values a `Map` wins, as it needs no buffers. */
const LEAST_FOR_TABLE = 256;

/** Counts a long list of numbers. Undefined if it is anything else, or holds a NaN. */
export function countNumbers(data: unknown): { members: Float64Array; counts: Uint32Array } | undefined {
  if (!isNumberList(data) || data.length < LEAST_FOR_TABLE) return undefined;
  const table = new CountingTable();
  const block = new Float64Array(BLOCK);
  for (let start = 0; start < data.length; start += BLOCK) {
    const count = Math.min(data.length - start, BLOCK);
    if (!copyBlock(data, start, count, block, 0) || !table.addAll(block, count)) return undefined;
  }
  return { members: table.members.subarray(0, table.size), counts: table.counts };
}

/** A hash table of doubles, with linear probing, that keeps them in order of first appearance. */
class CountingTable {
  size = 0;
  members = new Float64Array(2 * BLOCK);
  counts = new Uint32Array(2 * BLOCK);
  /** 1 + an index into `members`, or 0 where empty. At most a quarter are in use. */
  private slots = new Uint32Array(8 * BLOCK);
  /** Differs for every table, so that no data can be prepared to collide. */
  private readonly salt = (Math.random() * 0x3fffffff) | 0;

  addAll(values: Float64Array, count: number): boolean {
    if (this.size + count > this.members.length) this.grow();
    const { members, counts, slots, salt } = this;
    const mask = slots.length - 1;
    for (let i = 0; i < count; i++) {
      const x = values[i];
      let at = hash(x, salt) & mask;
      while (slots[at] !== 0 && members[slots[at] - 1] !== x) at = (at + 1) & mask;
      if (slots[at] === 0) {
        if (Number.isNaN(x)) return false;
        members[this.size] = x;
        slots[at] = ++this.size;
      }
      counts[slots[at] - 1]++;
    }
    return true;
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
