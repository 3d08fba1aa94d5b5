import { Column, copyBlock, isList, isNumberList, requireIterable, wrongType } from '@stats/exact/core';

/** What an error advises for `{ skipMissing }`. Dropping the gaps would move the later places up. */
export const PASSES_OVER_GAPS = 'leave it out, as gaps are always passed over';
export const SET_MIN_COUNT =
  'gaps are always passed over, so pass { minCount: 1 } for an entry wherever a window has a value';

/** Reads a series of numbers once, in parts, with NaN for each gap. */
export class Reader {
  private position = 0;
  private readonly list?: readonly unknown[];
  private iterator?: Iterator<unknown>;

  constructor(
    readonly caller: string,
    private readonly name: string,
    data: unknown,
  ) {
    if (isList(data)) this.list = data;
    else {
      requireIterable(caller, name, data);
      this.iterator = data[Symbol.iterator]();
    }
  }

  /** Writes up to `most` values from `target[at]` on, and says how many there were. */
  read(target: Float64Array, at: number, most: number): number {
    const { list, position } = this;
    let count = 0;
    if (list) {
      count = Math.min(list.length - position, most);
      if (!isNumberList(list) || !copyBlock(list, position, count, target, at)) {
        for (let i = 0; i < count; i++) target[at + i] = this.check(list[position + i], position + i);
      }
    }
    while (this.iterator && count < most) {
      const step = this.iterator.next();
      if (step.done) this.iterator = undefined;
      else target[at + count] = this.check(step.value, position + count++);
    }
    this.position += count;
    return count;
  }

  readAll(): Float64Array {
    let values = new Float64Array(this.list?.length ?? 1024);
    let count = this.read(values, 0, values.length);
    while (this.iterator) {
      const full = values;
      values = new Float64Array(2 * count);
      values.set(full);
      count += this.read(values, count, count);
    }
    return count < values.length ? values.slice(0, count) : values;
  }

  /** Closes an unfinished iterator, as `for…of` would. */
  close(): void {
    this.iterator?.return?.();
  }

  private check(value: unknown, index: number): number {
    return typeof value === 'number' ? value : readGap(this.caller, this.name, value, index);
  }
}

/** NaN for `null` or `undefined`, and an error for anything else that is no `number`. */
export function readGap(caller: string, name: string, value: unknown, index?: number): number {
  if (value == null) return NaN;
  const column = new Column(caller, name, true);
  column.gaps = 'leave each null in its place, as a gap';
  if (
    typeof value === 'bigint' ||
    (typeof value === 'object' && ('toFraction' in value || 'toExponential' in value))
  ) {
    const remedy =
      'this takes only numbers, and converting with Number() rounds; to keep money exact, pass whole cents';
    throw wrongType(caller, column.place(index), value, remedy);
  }
  return column.read(value, index) as number;
}

/** Makes a gap in either series a gap in both. */
export function shareGaps(x: Float64Array, y: Float64Array, from: number, to: number): void {
  for (let i = from; i < to; i++) if (Number.isNaN(x[i]) || Number.isNaN(y[i])) x[i] = y[i] = NaN;
}
