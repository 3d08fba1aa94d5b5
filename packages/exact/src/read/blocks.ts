// The fast way in: arrays and typed arrays of numbers, copied a block at a time.
//
// V8 tunes each `array[i]` in the source to the arrays that it has met. One that meets more than
// four kinds runs several times slower, and one that meets both boxed and unboxed arrays converts
// the caller's to boxed. So loops over long arrays take only unboxed ones, and other code uses `elementAt`.
//
// No method of the list is called, as the caller's class may have changed it.
import { claim, claimCount } from '../kernels/workspace.js';

/** An array or typed array that is likely to hold only numbers. */
export type NumberList = readonly number[] | Float64Array;

/** Up to this many values, plain loops beat the set-up of a kernel. */
export const SHORT = 128;

const shortBuffer = /* @__PURE__ */ new Float64Array(SHORT);

/** Whether the data is an array or a typed array whose indices give what its iterator would. */
export function isList(data: unknown): data is readonly unknown[] {
  if (Array.isArray(data)) return data[Symbol.iterator] === Array.prototype[Symbol.iterator];
  const view = data as Float64Array;
  return (
    ArrayBuffer.isView(data) &&
    view[Symbol.iterator] === Float64Array.prototype[Symbol.iterator] &&
    (view.constructor === Float64Array || view.length === builtIn(view, 'length'))
  );
}

/** Whether the fast paths should try this data. They still check every value. */
export function isNumberList(data: unknown): data is NumberList {
  return isList(data) && typeof elementAt(data, 0) === 'number';
}

export function elementAt(list: ArrayLike<unknown>, index: number): unknown {
  return list.constructor === Array ? (list as unknown[]).at(index) : list[index];
}

/** A property of a typed array of any kind, whatever its class says. */
export function builtIn<Key extends keyof Float64Array>(view: unknown, key: Key): Float64Array[Key] {
  return Reflect.get(Float64Array.prototype, key, view);
}

/** What `subarray` gives unless a subclass has changed it, or has a constructor of its own. */
function windowOf(view: Float64Array, start: number, count: number): Float64Array {
  if (view.constructor === Float64Array) return view.subarray(start, start + count);
  const Plain = globalThis[builtIn(view, Symbol.toStringTag)];
  return new Plain(
    builtIn(view, 'buffer'),
    builtIn(view, 'byteOffset') + start * Plain.BYTES_PER_ELEMENT,
    count,
  );
}

/** A NaN with a marked payload, and room to read one back. */
const probeWords = /* @__PURE__ */ Uint32Array.of(1, 0x7ff80000, 0, 0);
const probe = /* @__PURE__ */ (() => new Float64Array(probeWords.buffer))();

/**
 * Whether a long array seems to hold bare doubles or integers. A slice keeps its array's layout, and
 * only a boxed one keeps a NaN's payload. The answer picks a loop, and never changes a result.
 */
export function isUnboxed(list: NumberList): boolean {
  if (list.length <= SHORT || (list.constructor as unknown) !== Array || !Object.isExtensible(list))
    return false;
  probe.set(list.slice(0, 1).fill(probe[0]), 1);
  return probeWords[2] === 0;
}

/**
 * Copies `count` values from `start` to `target[at]`. False means: read this data the general way.
 * A caller that takes many blocks can probe the list once.
 */
export function copyBlock(
  list: NumberList,
  start: number,
  count: number,
  target: Float64Array,
  at: number,
  unboxed = isUnboxed(list),
): boolean {
  const claims = claimCount();
  if (ArrayBuffer.isView(list)) target.set(count < list.length ? windowOf(list, start, count) : list, at);
  else if (!(unboxed ? copyUnboxed(list, start, count, target, at) : copyAny(list, start, count, target, at)))
    return false;
  return claims === claimCount();
}

/** A short list in a shared buffer, or undefined if it must be read the general way. */
export function loadShort(list: NumberList, count: number): Float64Array | undefined {
  claim();
  return copyBlock(list, 0, count, shortBuffer, 0) ? shortBuffer : undefined;
}

function copyAny(
  list: readonly unknown[],
  start: number,
  count: number,
  target: Float64Array,
  at: number,
): boolean {
  // Two at a time, which share the checks of the array. An odd count takes its last value twice.
  const last = (count - 1) | 0;
  for (let i = 0; i <= last; i = (i + 2) | 0) {
    const next = i < last ? (i + 1) | 0 : i;
    const a = list[(start + i) | 0];
    const b = i < last ? list[(start + next) | 0] : a;
    if (typeof a !== 'number' || typeof b !== 'number') return false;
    target[(at + i) | 0] = a;
    target[(at + next) | 0] = b;
  }
  return true;
}

/** Unrolled, so that four values share the checks of the array. `| 0` spares the checks for overflow. */
function copyUnboxed(
  list: readonly unknown[],
  start: number,
  count: number,
  target: Float64Array,
  at: number,
): boolean {
  const end = (start + count) | 0;
  let from = start | 0;
  let to = at | 0;
  for (const last = end - 3; from < last; from = (from + 4) | 0, to = (to + 4) | 0) {
    const a = list[from];
    const b = list[(from + 1) | 0];
    const c = list[(from + 2) | 0];
    const d = list[(from + 3) | 0];
    if (typeof a !== 'number' || typeof b !== 'number' || typeof c !== 'number' || typeof d !== 'number')
      return false;
    target[to] = a;
    target[(to + 1) | 0] = b;
    target[(to + 2) | 0] = c;
    target[(to + 3) | 0] = d;
  }
  return from === end || copyAny(list.slice(from, end), 0, end - from, target, to);
}
