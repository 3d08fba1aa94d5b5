// Reads the columns of a matrix, so that no value has to be converted again for each pair.
import {
  Column,
  copyBlock,
  forEachBlock,
  isList,
  isNumberList,
  isPresent,
  Ratio,
  requireIterable,
  requireSameLength,
  SKIP_MISSING,
  type Value,
} from '@stats/exact/core';

/** A column that we have read, or a list of the caller's that starts with a number and has still to be checked. */
export type List = readonly Value[] | Float64Array;

const nameOf = (index: number): string => `columns[${index}]`;

/** Also takes the values that it has given, so that sums can be taken of those. */
class Reader extends Column {
  override gaps = SKIP_MISSING;

  override read(value: unknown, index?: number): Value {
    return value instanceof Ratio ? value : super.read(value, index);
  }
}

export function readerOf(caller: string, index: number): Column {
  return new Reader(caller, nameOf(index));
}

export function requireSameLengths(caller: string, lists: List[]): void {
  const { length } = lists[0];
  for (let i = 1; i < lists.length; i++)
    if (lists[i].length !== length)
      requireSameLength(caller, [nameOf(0), length], [nameOf(i), lists[i].length]);
}

/** A copy of the data, if it is a list that holds only numbers. */
export function doublesOf(data: unknown): Float64Array | undefined {
  if (!isNumberList(data)) return undefined;
  const doubles = new Float64Array(data.length);
  return copyBlock(data, 0, doubles.length, doubles, 0) ? doubles : undefined;
}

/** The exact values of any iterable. They are in a plain array only if some are not doubles. */
export function readList(reader: Column, data: unknown): List {
  const blocks: Float64Array[] = [];
  const others: Value[] = [];
  let length = 0;
  forEachBlock([reader], [data], ({ doubles, ratios, start, count }) => {
    blocks.push(doubles.slice(0, count));
    ratios?.forEach((ratio, i) => (others[start + i] = ratio!));
    length = start + count;
  });
  const doubles = blocks.length > 1 ? joined(blocks, length) : blocks[0];
  if (!others.length) return doubles;
  const values: Value[] = [];
  for (let i = 0; i < length; i++) values.push(others[i] ?? doubles[i]);
  return values;
}

function joined(blocks: Float64Array[], length: number): Float64Array {
  const all = new Float64Array(length);
  blocks.forEach((block, i) => all.set(block, i * blocks[0].length));
  return all;
}

/** The same with NaN for each gap. */
export function readGappyList(reader: Column, data: unknown): List {
  const doubles = doublesOf(data);
  if (doubles) return doubles;
  requireIterable(reader.caller, reader.name, data);
  const marked: unknown[] = [];
  for (const value of data) marked.push(isPresent(value) ? value : NaN);
  return doublesOf(marked) ?? readList(reader, marked);
}

/** Up to this many rows, allocating a typed array for each column would be much of the time. */
const MOST_FOR_PLAIN = 256;

/** A plain copy with NaN for each gap, if the data is a short list of numbers and gaps. */
export function shortGappyNumbers(data: unknown): number[] | undefined {
  if (!isList(data) || data.length > MOST_FOR_PLAIN) return undefined;
  const numbers = Array<number>(data.length);
  for (let i = 0; i < numbers.length; i++) {
    const value = data[i] ?? NaN;
    if (typeof value !== 'number') return undefined;
    numbers[i] = value;
  }
  return numbers;
}
