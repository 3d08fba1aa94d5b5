import { exactKey, tagOf, wrongType } from '@stats/exact/read';
import { NumberTable } from './number-table.js';

/** The first distinct numbers go in a `Map`, which needs no buffers. */
const FEW_NUMBERS = 256;

/** Half of what V8 lets one `Map` hold. */
const MAP_CAPACITY = 2 ** 23;

/** As many maps as it takes, of key to number. */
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

  /** For each class, the objects that count by identity, under their own text. */
  private readonly lookalikes = new Map<unknown, Index>();

  /** `name` is what errors call the input. */
  constructor(
    private readonly caller: string,
    private readonly name = 'data',
  ) {}

  /** The group of the value at an index of the input. */
  of(value: unknown, index: number): number {
    if (typeof value === 'number') return this.ofNumber(value, value);
    if (typeof value === 'bigint' || typeof value === 'object') {
      const key = exactKey(value, this.caller, () => `${this.name}[${index}]`);
      if (typeof key === 'number') return this.ofNumber(key, value);
      if (key) return this.find(this.byText, key, value);
      if (tagOf(value) === 'Date') return this.find(this.byText, Date.prototype.getTime.call(value), value);
    }
    const count = this.members.length;
    const group = this.find(this.byIdentity, value, value);
    if (group === count && typeof value === 'object' && value) this.refuseLookalike(value, index);
    return group;
  }

  /** Equal arrays, or the dates of a library, are most likely meant as one value. Counted by identity, each would occur once. */
  private refuseLookalike(object: object, index: number): void {
    const text = ownTextOf(object);
    if (text === undefined) return;
    const prototype: unknown = Object.getPrototypeOf(object);
    if (!this.lookalikes.has(prototype)) this.lookalikes.set(prototype, [new Map<unknown, number>()]);
    const first = findOrAdd(this.lookalikes.get(prototype)!, text, index);
    if (first !== index)
      throw wrongType(
        this.caller,
        `${this.name}[${index}]`,
        object,
        `it prints as ${this.name}[${first}] does, and is another object; count text or numbers, as from Array.from(${this.name}, (x) => JSON.stringify(x))`,
      );
  }

  private ofNumber(x: number, member: unknown): number {
    let group = this.fewNumbers.get(x);
    if (group !== undefined) return group;
    if (this.fewNumbers.size >= FEW_NUMBERS && !Number.isNaN(x)) {
      // An entry's count holds its group here. None of these is group 0.
      const entry = (this.table ??= new NumberTable()).entryOf(x);
      return (this.table.counts[entry] ||= this.open(member));
    }
    this.fewNumbers.set(x, (group = this.open(member)));
    return group;
  }

  private find(index: Index, key: unknown, member: unknown): number {
    const group = findOrAdd(index, key, this.members.length);
    return group < this.members.length ? group : this.open(member);
  }

  private open(member: unknown): number {
    return this.members.push(member) - 1;
  }
}

function findOrAdd(index: Index, key: unknown, fresh: number): number {
  for (const map of index) {
    const known = map.get(key);
    if (known !== undefined) return known;
  }
  if (index[0].size === MAP_CAPACITY) index.unshift(new Map());
  index[0].set(key, fresh);
  return fresh;
}

/** What an object prints as, unless that says nothing of its value, as `[object Object]` does not. */
function ownTextOf(object: { toString(): string }): string | undefined {
  try {
    const text = String(object);
    return /^(\[object [^\]]*\],?)+$/.test(text) ? undefined : text;
  } catch {
    // An object without a prototype, or an array of those, has no text.
    return undefined;
  }
}
