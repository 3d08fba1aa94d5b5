import { isList, wrongType } from '@stats/exact/read';

/** The items to draw from. A string's are its code points. */
export function readItems<T>(caller: string, items: ArrayLike<T>): ArrayLike<T> {
  if (typeof items === 'string') return Array.from<T>(items);
  requireIndexed(caller, items);
  return items;
}

/** Refuses what `[i]` does not reach into, such as a `Set`, or an Arrow vector, which has a length all the same. */
export function requireIndexed(caller: string, items: unknown): void {
  if (Array.isArray(items) || isList(items)) return;
  const isObject = typeof items === 'object' && items !== null && !ArrayBuffer.isView(items);
  const length = isObject ? (items as { length?: unknown }).length : undefined;
  if (length === 0 || (Number.isInteger(length) && 0 in (items as object))) return;
  const isIterable = Symbol.iterator in Object(items);
  throw wrongType(caller, 'items', items, isIterable ? 'copy it with Array.from() first' : 'pass an array');
}
