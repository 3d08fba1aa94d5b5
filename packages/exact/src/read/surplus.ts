// Arguments beyond a function's own. They are refused, unless the caller of a callback added them.
import { wrongType } from '../errors.js';
import { hasMethod } from '../number-types/shapes.js';
import type { CallbackArguments } from '../types.js';

const isIndex = (key: unknown): boolean => Number.isInteger(key) && (key as number) >= 0;

/** Whether these are a key and its collection, as `map`, `forEach` and their relatives pass them. */
export function isKeyAndCollection(key: unknown, collection: unknown): boolean {
  if (typeof collection !== 'object' || !collection) return false;
  const { length, size } = collection as { length?: unknown; size?: unknown };
  // Immutable's lazy sequences know no size, and nor do iterators.
  if (typeof size === 'number' || hasMethod(collection, 'has')) return true;
  if (isIndex(key))
    return length !== undefined || Symbol.iterator in collection || (key as number) in collection;
  return typeof key === 'string' && key in collection;
}

/** Whether the arguments from some position on are absent, or only what the caller of a callback adds. */
function isIgnorable(args: ArrayLike<unknown>, from: number): boolean {
  let end = args.length;
  while (end > from && args[end - 1] == null) end--;
  const key = args[from];
  if (end === from + 2) return isKeyAndCollection(key, args[from + 1]);
  return end === from + 1 ? isIndex(key) || typeof key === 'string' : end <= from;
}

/**
 * Refuses arguments after the first `count`, with a remedy. A function of none may be a callback too,
 * and then is passed an item before the key.
 */
export function refuseSurplus(
  caller: string,
  args: ArrayLike<unknown>,
  count: number,
  remedy?: string,
): void {
  if (args.length > count) inspectSurplus(caller, args, count, remedy);
}

function inspectSurplus(
  caller: string,
  args: ArrayLike<unknown>,
  count: number,
  remedy = 'leave it out',
): void {
  if (isIgnorable(args, count) || (count === 0 && args[1] != null && isIgnorable(args, 1))) return;
  while (args[count] == null) count++;
  const isAccessor = typeof args[count] === 'function';
  const advice = isAccessor ? 'apply it first, with Array.from(data, f)' : remedy;
  throw wrongType(caller, `the surplus argument ${count + 1}`, args[count], advice);
}

/** The one optional argument after the data, unless it is `null` or a callback's key. */
export function readOptional<T>(
  caller: string,
  rest: [value?: T | null] | CallbackArguments,
  remedy?: string,
): T | undefined {
  if (rest.length > 1) {
    if (rest.length === 2 && isKeyAndCollection(rest[0], rest[1])) return undefined;
    inspectSurplus(caller, [undefined, ...rest], 2, remedy);
  }
  return (rest[0] ?? undefined) as T | undefined;
}
