// The medians that return a member of the data, and so need an order but no arithmetic.
import type { CallbackArguments } from '@stats/exact';
import {
  compareAt,
  hasMethod,
  isFraction,
  isNumberList,
  quickMiddle,
  readOptional,
  readOptions,
  readValues,
  requireCount,
  requireIterable,
  selectorBy,
  tagOf,
  wrongType,
} from '@stats/exact/core';

/**
 * Options of {@link medianLow} and {@link medianHigh}.
 *
 * @example
 * medianLow(['ccc', 'a', 'bb'], { compare: (a, b) => a.length - b.length }); // => 'bb'
 */
export interface MedianOptions<T> {
  /** Orders two values, as for `Array.prototype.sort`. */
  compare?: ((a: T, b: T) => number) | null;
}

/**
 * The middle value, or the smaller of the two: always a member of the data. It orders numbers of
 * every type, strings (by code point), `Date`s, objects with a `compare` method, and anything else
 * by the `compare` option.
 *
 * @throws {@link StatisticsError} for no data.
 * @example
 * medianLow([1, 3, 5, 7]); // => 3
 */
export function medianLow<T>(
  data: Iterable<T>,
  ...rest: [options?: MedianOptions<T> | null] | CallbackArguments
): T {
  return middleMember('medianLow', data, readOptional('medianLow', rest), 0);
}

/**
 * The middle value, or the larger of the two. It orders what {@link medianLow} does.
 *
 * @throws {@link StatisticsError} for no data.
 * @example
 * medianHigh(['b', 'a', 'd', 'c']); // => 'c'
 */
export function medianHigh<T>(
  data: Iterable<T>,
  ...rest: [options?: MedianOptions<T> | null] | CallbackArguments
): T {
  return middleMember('medianHigh', data, readOptional('medianHigh', rest), 1);
}

function middleMember<T>(
  caller: string,
  data: Iterable<T>,
  options: MedianOptions<T> | undefined,
  side: 0 | 1,
): T {
  const { compare } = readOptions(caller, options, ['compare']);
  if (compare != null && typeof compare !== 'function')
    throw wrongType(caller, 'compare', compare, 'pass a function');
  requireIterable(caller, 'data', data);
  const list = (isNumberList(data) ? data : Array.from(data)) as readonly T[];
  requireCount(caller, list.length, 1);
  const rank = Math.floor((list.length - 1 + side) / 2);
  const quick = compare ? undefined : quickMiddle(list)?.[side];
  if (quick !== undefined) return (quick === 0 ? zeroAt(list as readonly number[], rank) : quick) as T;

  const members = Array.from(list);
  const order = compare ? checked(caller, members, compare) : naturalOrder(caller, members);
  return members[typeof order === 'number' ? order : selectorBy(members.length, order)(rank)];
}

/** Counts −0 as below 0, so that the answer is a member and does not depend on the order. */
function zeroAt(list: readonly number[], rank: number): number {
  let negatives = 0;
  for (const x of list) negatives += +(x < 0) + +Object.is(x, -0);
  return rank < negatives ? -0 : 0;
}

type IndexOrder = (i: number, j: number) => number;

function checked<T>(caller: string, members: T[], compare: (a: T, b: T) => unknown): IndexOrder {
  return (i, j) => {
    const order = compare(members[i], members[j]);
    if (typeof order !== 'number' || Number.isNaN(order)) {
      throw wrongType(
        caller,
        `compare(data[${i}], data[${j}])`,
        order,
        'return a negative number, zero or a positive number',
      );
    }
    return order;
  };
}

/** How to compare the members, going by the first; or the index of a NaN, which is then the answer. */
function naturalOrder(caller: string, members: unknown[]): IndexOrder | number {
  const requireAll = (what: string, test: (value: unknown) => boolean): void => {
    const index = members.findIndex((value) => !test(value));
    if (index >= 0)
      throw wrongType(
        caller,
        `data[${index}]`,
        members[index],
        `data[0] is ${what}, so pass only those, or { compare }`,
      );
  };
  const [first] = members;
  if (typeof first === 'string') {
    requireAll('a string', (value) => typeof value === 'string');
    return (i, j) => compareCodePoints(members[i] as string, members[j] as string);
  }
  if (hasMethod(first, 'compare') && !isFraction(first)) {
    requireAll('an object with a compare method', (value) => hasMethod(value, 'compare'));
    return checked(caller, members as { compare(other: unknown): unknown }[], (a, b) => a.compare(b));
  }
  const areDates = tagOf(first) === 'Date';
  if (areDates) requireAll('a Date', (value) => tagOf(value) === 'Date');
  const values = readValues(
    caller,
    'data',
    areDates ? members.map((date) => Date.prototype.getTime.call(date)) : members,
  );
  const unordered = values.doubles.findIndex(Number.isNaN);
  return unordered >= 0
    ? unordered
    : (i, j) => compareAt(values, i, j) || +Object.is(members[j], -0) - +Object.is(members[i], -0);
}

/** Python's order. `<` compares UTF-16 units, which puts emoji before some other characters. */
function compareCodePoints(a: string, b: string): number {
  let i = 0;
  while (i < a.length && a[i] === b[i]) i++;
  return (a.codePointAt(i) ?? -1) - (b.codePointAt(i) ?? -1);
}
