import type { Ratio } from '../arithmetic/ratio.js';
import { requireSameLength, tagOf, wrongType } from '../errors.js';
import { BLOCK } from '../kernels/workspace.js';
import { ALIGN_MAP, DELETE_ENTRIES } from '../remedies.js';
import { requireIterable } from './arguments.js';
import { copyBlock, elementAt, isNumberList, type NumberList } from './blocks.js';
import { type Column, kindOf } from './column.js';

/** Buffers of finished readers. A reader has its own, as an iterator may call us while we read it. */
const spareBuffers: Float64Array[] = [];

/** Reads any iterable once, a block at a time, in constant memory. */
export class BlockReader {
  /** The current block, with 0 in the place of each value that is in `ratios`. */
  readonly doubles: Float64Array = spareBuffers.pop() ?? new Float64Array(BLOCK);
  /** The values of the current block that are not doubles, by position. */
  ratios?: (Ratio | undefined)[];
  /** What the caller passed for each of `ratios`. */
  readonly members: unknown[] = [];
  /** How many values came before the current block. */
  start = 0;
  /** How many values the current block has. */
  count = 0;
  #list?: NumberList;
  #iterator?: Iterator<unknown>;

  constructor(
    readonly column: Column,
    data: unknown,
  ) {
    if (isNumberList(data)) {
      this.#list = data;
      column.unseen = data;
      return;
    }
    if (column.isPaired && tagOf(data) === 'Map')
      throw wrongType(column.caller, column.name, data, ALIGN_MAP);
    requireIterable(column.caller, column.name, data);
    if (tagOf(data) === 'MapPart') column.gaps = DELETE_ENTRIES;
    this.#iterator = data[Symbol.iterator]();
  }

  /** Reads the next block. One of fewer than `BLOCK` values is the last. */
  advance(): void {
    const list = this.#list;
    const iterator = this.#iterator;
    const start = (this.start += this.count);
    this.ratios = undefined;
    let count = 0;
    if (list) {
      count = Math.max(Math.min(list.length - start, BLOCK), 0);
      if (!copyBlock(list, start, count, this.doubles, 0)) {
        for (let i = 0; i < count; i++) this.#take(elementAt(list, start + i), i);
      }
    } else if (iterator) {
      for (; count < BLOCK; count++) {
        const step = iterator.next();
        if (step.done) {
          this.#iterator = undefined;
          break;
        }
        this.#take(step.value, count);
      }
    }
    this.count = count;
  }

  /** Gives the buffer back, and closes an unfinished iterator as `for…of` would. */
  close(): void {
    spareBuffers.push(this.doubles);
    this.#iterator?.return?.();
  }

  #take(value: unknown, position: number): void {
    const read = this.column.read(value, this.start + position);
    if (typeof read === 'number') this.doubles[position] = read;
    else {
      this.doubles[position] = 0;
      (this.ratios ??= [])[position] = read;
      this.members[position] = value;
    }
  }
}

/** Reads inputs side by side until the first ends, and shows each round of blocks to `visit`. */
export function forEachBlock(
  columns: Column[],
  inputs: unknown[],
  visit: (...blocks: BlockReader[]) => void,
): void {
  if (columns.length > 1) refusePoints(columns, inputs);
  const readers: BlockReader[] = [];
  try {
    for (const column of columns) readers.push(new BlockReader(column, inputs[readers.length]));
    do {
      for (const reader of readers) reader.advance();
      visit(...readers);
    } while (readers[0].count === BLOCK);
  } finally {
    for (const reader of readers) reader.close();
  }
  // The mixing rules hold within each input, whatever the type of the result.
  for (const column of columns) if (column.decimals.length) kindOf(column);
}

/** Other libraries take one list of [x, y] pairs where we take two lists. */
function refusePoints([first, second]: Column[], [points, missing]: unknown[]): void {
  if (Symbol.iterator in Object(missing) || !Array.isArray(points)) return;
  const point: unknown = points[0];
  if (!Array.isArray(point) || point.length !== 2) return;
  const remedy = `for [${first.name}, ${second.name}] pairs, pass pairs.map((pair) => pair[0]), pairs.map((pair) => pair[1])`;
  throw wrongType(first.caller, second.name, missing, remedy);
}

/** What the visitor of two inputs does first. */
export function requireEqualLengths(a: BlockReader, b: BlockReader): void {
  requireSameLength(a.column.caller, [a.column.name, a.start + a.count], [b.column.name, b.start + b.count]);
}
