import { exactKey, tagOf } from '@stats/exact/core';
import { NumberTable } from './number-table.js';

/** The first distinct numbers go in a `Map`, which needs no buffers. */
const FEW_NUMBERS = 256;

/** Half of what V8 lets one `Map` hold. */
const MAP_CAPACITY = 2 ** 23;

/** As many maps as it takes, of key to group. */
type Index = Map<unknown, number>[];

/** Numbers the groups of equal values in order of first appearance. */
export class Groups {
  /** The first member of each group. */
  readonly members: unknown[] = [];
  private readonly byIdentity: Index = [new Map<unknown, number>()];
  /** Dates, and exact values that no double equals, under keys that must not meet the data's strings. */
  private readonly byText: Index = [new Map<unknown, number>()];
  private readonly fewNumbers = new Map<number, number>();
  private table?: NumberTable;
  private readonly groupOfEntry: number[] = [];

  constructor(private readonly caller: string) {}

  /** The group of the value at `data[index]`. */
  of(value: unknown, index: number): number {
    if (typeof value === 'number') return this.ofNumber(value, value);
    if (typeof value === 'bigint' || typeof value === 'object') {
      const key = exactKey(value, this.caller, () => `data[${index}]`);
      if (typeof key === 'number') return this.ofNumber(key, value);
      if (key) return this.find(this.byText, key, value);
      if (tagOf(value) === 'Date') return this.find(this.byText, Date.prototype.getTime.call(value), value);
    }
    return this.find(this.byIdentity, value, value);
  }

  private ofNumber(x: number, member: unknown): number {
    let group = this.fewNumbers.get(x);
    if (group !== undefined) return group;
    if (this.fewNumbers.size >= FEW_NUMBERS && !Number.isNaN(x))
      return (this.groupOfEntry[(this.table ??= new NumberTable()).entryOf(x)] ??= this.open(member));
    this.fewNumbers.set(x, (group = this.open(member)));
    return group;
  }

  private find(index: Index, key: unknown, member: unknown): number {
    for (const map of index) {
      const group = map.get(key);
      if (group !== undefined) return group;
    }
    if (index[0].size === MAP_CAPACITY) index.unshift(new Map());
    index[0].set(key, this.members.length);
    return this.open(member);
  }

  private open(member: unknown): number {
    return this.members.push(member) - 1;
  }
}
