// Arguments beyond a function's own. All are refused, but for the few that can only have come from the caller of a callback:
// `rows.map(mean)` works, because the index and the array that `map` also passes are ignored.
import { asksToSkipMissing, describe, isStoredForm, noSkipMissing, tagOf, wrongType } from '../errors.js';
import { hasMethod } from '../number-types/shapes.js';
import { ACCESSOR_REMEDY, DROP_MISSING, mayBeAccessor, NO_WEIGHTS, pairRemedy } from '../remedies.js';
import type { CallbackArguments } from '../types.js';
import { isList, isNumberList } from './blocks.js';

type Arguments = ArrayLike<unknown>;

export const isIndex = (key: unknown): boolean => Number.isInteger(key) && (key as number) >= 0;

/** Whether these are an item, its key and their collection, as `map`, `forEach` and their relatives pass them. */
function isEntry(item: unknown, key: unknown, collection: unknown): boolean {
  if (typeof collection !== 'object' || !collection) return false;
  const { length, size } = collection as { length?: unknown; size?: unknown };
  // Immutable's lazy sequences know no size, and nor do iterators.
  if (typeof size === 'number' || hasMethod(collection, 'has')) return true;
  if (!isIndex(key)) return typeof key === 'string' && key in collection;
  // As in NumPy's `average(data, 0, weights)`, a number for each value is no collection of such data.
  if (isNumberList(collection) && isList(item) && item.length === length) return false;
  return length !== undefined || Symbol.iterator in collection || (key as number) in collection;
}

/** Whether the arguments from a position on are a key and its collection, or the `{ signal }` of Node's streams. */
function followItem(args: Arguments, at: number): boolean {
  if (args.length === at + 2) return isEntry(args[at - 1], args[at], args[at + 1]);
  return args.length === at + 1 && isStreamContext(args[at]);
}

function isStreamContext(value: unknown): boolean {
  return typeof value === 'object' && !!value && 'signal' in value && Object.keys(value).length === 1;
}

/** Whether the arguments end as those from `Array.from({ length }, f)` do, in `undefined` and an index. */
export function endInBlankAndIndex(args: Arguments): boolean {
  return args.length > 1 && args[args.length - 2] === undefined && isIndex(args[args.length - 1]);
}

/**
 * Refuses the arguments after the first `count`, with a remedy, unless they are a callback's. `gaps` is the remedy
 * for `{ skipMissing }`, where dropping the gaps is not.
 */
export function refuseSurplus(
  caller: string,
  args: Arguments,
  count: number,
  remedy?: string,
  gaps?: string,
): void {
  if (args.length > count) inspectSurplus(caller, args, count, remedy, gaps);
}

/**
 * `refuseSurplus` for a function whose only parameter is the data, or for one that we made. It also ignores a lone index,
 * as from `Array.from(rows, mean)`.
 */
export function refuseAllButIndex(caller: string, args: Arguments, remedy: string, gaps?: string): void {
  if (args.length > 2 || (args.length === 2 && !isIndex(args[1])))
    inspectSurplus(caller, args, 1, remedy, gaps);
}

/** The same for a function that has no weighted form, and so must say what to do with weights. */
export function refuseAfterData(caller: string, args: Arguments, remedy: string, gaps?: string): void {
  if (args.length > 1)
    refuseAllButIndex(caller, args, mayBeWeights(args[0], args[1]) ? NO_WEIGHTS : remedy, gaps);
}

function mayBeWeights(data: unknown, surplus: unknown): boolean {
  if (!isList(surplus)) return isOptions(surplus) && 'weights' in (surplus as object);
  return !isList(data) || data.length === surplus.length;
}

function inspectSurplus(
  caller: string,
  args: Arguments,
  count: number,
  remedy = `it takes ${count ? `at most ${count}` : 'none'}`,
  gaps?: string,
): void {
  // If a function has no parameters, or all of them are bound, the callback's item is surplus too.
  if (followItem(args, count) || followItem(args, count + 1)) return;
  const end = args.length - +endInBlankAndIndex(args);
  let at = count;
  while (at < end && args[at] == null) at++;
  if (at === end) return;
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
export function refuseAnySurplus(caller: string, args: Arguments, count: number, remedy: string): void {
  for (let at = count; at < args.length; at++)
    if (args[at] != null) throw wrongType(caller, `the surplus argument ${at + 1}`, args[at], remedy);
}

/** The last argument, which is optional and stands at a position, unless it is `null` or came from the caller of a callback. */
export function readOptionalAt(
  caller: string,
  args: Arguments,
  at: number,
  remedy?: string,
  gaps?: string,
): unknown {
  if (followItem(args, at)) return undefined;
  refuseSurplus(caller, args, at + 1, remedy, gaps);
  return args[at] ?? undefined;
}

/** The same for the one argument after the data. */
export function readOptional<T>(
  caller: string,
  data: unknown,
  rest: [value?: T | null] | CallbackArguments,
  remedy?: string,
): T | undefined {
  // The usual calls need no list of all the arguments.
  if (rest.length === 0) return undefined;
  if (rest.length === 1 && !isStreamContext(rest[0])) return rest[0] ?? undefined;
  return readOptionalAt(caller, [data, ...rest], 1, remedy) as T | undefined;
}
