import { Ratio, roughExponent } from '../arithmetic/ratio.js';
import { toDouble } from '../round/double.js';
import { forEachBlock } from './block-reader.js';
import { copyBlock, isNumberList } from './blocks.js';
import { Column, type Value } from './column.js';

/** All of an input, checked and held in memory. */
export interface Values {
  readonly column: Column;
  /** The values, or the doubles nearest to them, in a copy that the caller may rearrange. */
  readonly doubles: Float64Array;
  /** The values that are not doubles, by index, if there are any. */
  readonly ratios?: (Ratio | undefined)[];
  /** What the caller passed for each of `ratios`. */
  readonly members?: unknown[];
}

/** What it takes to put values in order. */
export type Rankable = Pick<Values, 'doubles' | 'ratios'>;

export function readValues(caller: string, name: string, data: unknown): Values {
  return readColumn(new Column(caller, name), data);
}

/** V8 takes as long to allocate a short typed array as to copy hundreds of values. So short copies are cut from a shared buffer of so many doubles. */
const SLAB = 2048;
let slab: ArrayBuffer | undefined;
let taken = SLAB;

function shortDoubles(length: number): Float64Array {
  if (length > SLAB / 8) return new Float64Array(length);
  if (taken + length > SLAB) [slab, taken] = [new ArrayBuffer(8 * SLAB), 0];
  return new Float64Array(slab!, 8 * (taken += length) - 8 * length, length);
}

/** `isPassing` says that the copy is dropped at the end of the call. It may then share its buffer with others. */
export function readColumn(column: Column, data: unknown, isPassing = false): Values {
  const isList = isNumberList(data);
  let doubles = isList && isPassing ? shortDoubles(data.length) : new Float64Array(isList ? data.length : 0);
  if (isList && copyBlock(data, 0, doubles.length, doubles, 0)) {
    column.unseen = data;
    return { column, doubles };
  }
  let ratios: Values['ratios'];
  const members: unknown[] = [];
  let length = 0;
  forEachBlock([column], [data], (block) => {
    const { start, count } = block;
    length = start + count;
    if (length > doubles.length) {
      const full = doubles;
      doubles = new Float64Array(length + (start >> 1));
      doubles.set(full);
    }
    doubles.set(block.doubles.subarray(0, count), start);
    block.ratios?.forEach((ratio, i) => {
      (ratios ??= [])[start + i] = ratio;
      members[start + i] = block.members[i];
      doubles[start + i] = toDouble(ratio!);
    });
  });
  return { column, doubles: doubles.subarray(0, length), ratios, members };
}

/** The values as a list that can be read again, with nothing lost. */
export function listOf({ doubles, ratios, members }: Values): Float64Array | unknown[] {
  return ratios ? Array.from(doubles, (x, i) => members?.[i] ?? x) : doubles;
}

export function valueAt({ doubles, ratios }: Rankable, index: number): Value {
  // Adding 0 turns −0 into 0. They tie, so which of them comes up would depend on the order.
  return ratios?.[index] ?? doubles[index] + 0;
}

/** The sign of a − b, for values that are not NaN. */
export function compareValues(a: Value, b: Value): number {
  if (typeof a === 'number' && typeof b === 'number') return +(a > b) - +(a < b);
  const [x, y] = [Ratio.of(a), Ratio.of(b)];
  // Decimals that are far apart need not be brought to one scale, which could take megabytes.
  const gap =
    x.tens !== y.tens && x.rawNumerator && y.rawNumerator && x.rawDenominator && y.rawDenominator
      ? roughExponent(x) - roughExponent(y)
      : 0;
  return gap > 10 ? x.sign() : gap < -10 ? -y.sign() : x.compare(y);
}

/** Compares two of the values by index. Rounding keeps order, so the doubles mostly decide. */
export function compareAt(values: Rankable, i: number, j: number): number {
  return values.doubles[i] - values.doubles[j] || compareValues(valueAt(values, i), valueAt(values, j));
}

export function hasNaN(doubles: Float64Array, count = doubles.length): boolean {
  for (let i = 0; i < count; i++) if (Number.isNaN(doubles[i])) return true;
  return false;
}

/** An exact value may be finite although its double is not. */
export function areFinite({ doubles, ratios }: Values): boolean {
  for (let i = 0; i < doubles.length; i++)
    if (!Number.isFinite(doubles[i]) && !ratios?.[i]?.isFinite()) return false;
  return true;
}

export function isWhole(value: Value): boolean {
  if (typeof value === 'number') return Number.isInteger(value);
  const [numerator, denominator] = value.integers();
  return denominator > 0n && numerator % denominator === 0n;
}
