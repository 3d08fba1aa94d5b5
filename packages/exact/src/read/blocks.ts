// The fast way in: arrays and typed arrays of numbers, copied a block at a time.
//
// V8 tunes each `array[i]` in the source to the arrays that it has met. One that meets too many
// kinds slows down, and may convert the caller's unboxed arrays to boxed ones. So only the loops
// here index a caller's array, each for few kinds, and other code uses `at`.

/** An array or typed array that is likely to hold only numbers. */
export type NumberList = readonly number[] | Float64Array;

/** Counts copies, to notice a getter or a proxy that calls us while we fill a shared buffer. */
let copies = 0;

/** Whether the fast paths should try this data. They still check every value. */
export function isNumberList(data: unknown): data is NumberList {
  return (Array.isArray(data) || ArrayBuffer.isView(data)) && typeof (data as unknown[]).at?.(0) === 'number';
}

/** Copies `count` values from `start` to `target[at]`. False means: read this data the general way. */
export function copyBlock(
  list: NumberList,
  start: number,
  count: number,
  target: Float64Array,
  at: number,
): boolean {
  const ticket = ++copies;
  if (ArrayBuffer.isView(list)) {
    target.set(list.subarray(start, start + count), at);
    return true;
  }
  const copy = Object.isExtensible(list) ? copyArray : copyFrozenArray;
  return copy(list, start, count, target, at) && ticket === copies;
}

/** Like {@link copyBlock} for the whole of a short list, where its set-up would cost more than the copy. */
export function copyShort(list: NumberList, count: number, target: Float64Array): boolean {
  if (ArrayBuffer.isView(list)) {
    copies++;
    target.set(list);
    return true;
  }
  const ticket = ++copies;
  for (let i = 0; i < count; i++) {
    const value = list[i];
    if (typeof value !== 'number') return false;
    target[i] = value;
  }
  return ticket === copies;
}

function copyArray(
  list: readonly unknown[],
  start: number,
  count: number,
  target: Float64Array,
  at: number,
): boolean {
  let i = 0;
  // Unrolled, so that four values share the checks of the array and of the loop.
  for (; i + 4 <= count; i += 4) {
    const a = list[start + i];
    const b = list[start + i + 1];
    const c = list[start + i + 2];
    const d = list[start + i + 3];
    if (typeof a !== 'number' || typeof b !== 'number' || typeof c !== 'number' || typeof d !== 'number')
      return false;
    target[at + i] = a;
    target[at + i + 1] = b;
    target[at + i + 2] = c;
    target[at + i + 3] = d;
  }
  return copyFrozenArray(list, start + i, count - i, target, at + i);
}

function copyFrozenArray(
  list: readonly unknown[],
  start: number,
  count: number,
  target: Float64Array,
  at: number,
): boolean {
  for (let i = 0; i < count; i++) {
    const value = list.at(start + i);
    if (typeof value !== 'number') return false;
    target[at + i] = value;
  }
  return true;
}
