// Arguments beyond a function's own. They are refused, unless the function may be running as a callback:
// `rows.map(mean)` works, because the index and the array that `map` also passes are ignored.
import { asksToSkipMissing, describe, isStoredForm, noSkipMissing, tagOf, wrongType } from '../errors.js';
import { hasMethod } from '../number-types/shapes.js';
import { ACCESSOR_REMEDY, DROP_MISSING, mayBeAccessor, NO_WEIGHTS, pairRemedy } from '../remedies.js';
import type { CallbackArguments } from '../types.js';
import { isList } from './blocks.js';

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

/** Whether this is the `{ signal }` that Node's streams pass after each item. */
function isStreamContext(value: unknown): boolean {
  return typeof value === 'object' && !!value && 'signal' in value && Object.keys(value).length === 1;
}

/** Whether the arguments from a position on can only have come from the caller of a callback. */
export function areFromCallback(args: ArrayLike<unknown>, from: number): boolean {
  return args.length === from + 2
    ? isKeyAndCollection(args[from], args[from + 1])
    : args.length === from + 1 && isStreamContext(args[from]);
}

/** Whether some arguments may be what follows a callback's item: a key, with or without its collection, or `{ signal }`. */
function mayFollowItem(args: ArrayLike<unknown>, from: number, to: number): boolean {
  const key = args[from];
  if (to === from + 1) return isIndex(key) || typeof key === 'string' || isStreamContext(key);
  if (to !== from + 2) return false;
  // `replace` passes a string as the collection.
  return isKeyAndCollection(key, args[from + 1]) || (isIndex(key) && typeof args[from + 1] === 'string');
}

/**
 * Refuses the arguments after the first `count`, with a remedy, unless they may be a callback's. `gaps` is the remedy
 * for `{ skipMissing }`, where dropping the gaps is not.
 */
export function refuseSurplus(
  caller: string,
  args: ArrayLike<unknown>,
  count: number,
  remedy?: string,
  gaps?: string,
): void {
  if (args.length > count) inspectSurplus(caller, args, count, remedy, gaps);
}

/** `refuseSurplus` for a function of one data set that has no weighted form, and so must say what to do with weights. */
export function refuseAfterData(
  caller: string,
  args: ArrayLike<unknown>,
  remedy: string,
  gaps?: string,
): void {
  if (args.length > 1)
    inspectSurplus(caller, args, 1, mayBeWeights(args[0], args[1]) ? NO_WEIGHTS : remedy, gaps);
}

function mayBeWeights(data: unknown, surplus: unknown): boolean {
  if (!isList(surplus)) return isOptions(surplus) && 'weights' in (surplus as object);
  return !isList(data) || data.length === surplus.length;
}

function inspectSurplus(
  caller: string,
  args: ArrayLike<unknown>,
  count: number,
  remedy = `it takes ${count ? `at most ${count}` : 'none'}`,
  gaps?: string,
): void {
  let end = args.length;
  while (end > count && args[end - 1] == null) end--;
  // If a function has no parameters, or all of them are bound, the callback's item is surplus too.
  if (end <= count || mayFollowItem(args, count, end) || mayFollowItem(args, count + 1, end)) return;
  let at = count;
  while (args[at] == null) at++;
  const [last, surplus] = [args[count - 1], args[at]];
  if (mayBeAccessor(surplus)) remedy = ACCESSOR_REMEDY;
  else if (isOptions(surplus) && isOptions(last))
    remedy = `pass all of the options in one object, as argument ${count}`;
  if (asksToSkipMissing(surplus) && !isOptions(last)) {
    const isPaired = count > 1 && Object(args[1]) === args[1] && Symbol.iterator in Object(args[1]);
    throw noSkipMissing(caller, gaps ?? (isPaired ? pairRemedy('x', 'y') : DROP_MISSING));
  }
  throw new TypeError(`${caller}: the surplus argument ${at + 1} is ${describe(surplus)}; ${remedy}`);
}

function isOptions(value: unknown): boolean {
  return tagOf(value) === 'Object' && (value as object).constructor === Object && !isStoredForm(value);
}

/** `refuseSurplus` for what is never a callback, such as a constructor. */
export function refuseAnySurplus(
  caller: string,
  args: ArrayLike<unknown>,
  count: number,
  remedy: string,
): void {
  for (let at = count; at < args.length; at++)
    if (args[at] != null) throw wrongType(caller, `the surplus argument ${at + 1}`, args[at], remedy);
}

/**
 * `refuseSurplus` for a method that takes a row of `count` values. A pair may be a callback's item and its
 * key, as in `ys.forEach(co.add, co)`, and then the collection alone is surplus.
 */
export function refuseSurplusAfterRow(
  caller: string,
  args: ArrayLike<unknown>,
  count: number,
  remedy: string,
): void {
  const isItemAndKey = count === 2 && args.length === 3 && holds(args[2], args[1], args[0]);
  if (!isItemAndKey) refuseSurplus(caller, args, count, remedy);
}

/** Whether a collection has an item under a key. A `Set`'s keys are its items. */
function holds(collection: unknown, key: unknown, item: unknown): boolean {
  if (!isKeyAndCollection(key, collection)) return false;
  if (hasMethod(collection, 'get'))
    return Object.is((collection as ReadonlyMap<unknown, unknown>).get(key), item);
  return Object.is(hasMethod(collection, 'has') ? key : (collection as unknown[])[key as number], item);
}

/** The one optional argument after the data, unless it is `null` or came from the caller of a callback. */
export function readOptional<T>(
  caller: string,
  rest: [value?: T | null] | CallbackArguments,
  remedy?: string,
): T | undefined {
  if (rest.length === 0 || areFromCallback(rest, 0)) return undefined;
  if (rest.length > 1) inspectSurplus(caller, [undefined, ...rest], 2, remedy);
  return (rest[0] ?? undefined) as T | undefined;
}

/**
 * Whether the argument at a position stands for options, rightly or not, and so is not a callback's index
 * or item. A last string does, as it is more likely to be an option's value than a key.
 */
export function isMeantAsOptions(args: ArrayLike<unknown>, at: number): boolean {
  return typeof args[at] === 'string' ? args.length === at + 1 : typeof args[at] !== 'number';
}
