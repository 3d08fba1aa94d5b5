// The medians that return a member of the data, and so need an order but no arithmetic.
import type { CallbackArguments } from '@stats/exact';
import { memberOrder, quickMiddle, readCompare, selectorBy } from '@stats/exact/order';
import { isNumberList, readOptional, requireCount, requireIterable } from '@stats/exact/read';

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
 * @throws `StatisticsError` for no data; `TypeError` for text that reads as a number, unless there is a `compare`.
 * @example
 * medianLow([12, 2, 40, 9]); // => 9
 */
export function medianLow<T>(
  data: Iterable<T>,
  ...rest: [options?: MedianOptions<T> | null] | CallbackArguments
): T {
  return middleMember('medianLow', data, readOptional('medianLow', data, rest), 0);
}

/**
 * The middle value, or the larger of the two. It orders what {@link medianLow} does.
 *
 * @throws `StatisticsError` for no data.
 * @example
 * medianHigh(['b', 'a', 'd', 'c']); // => 'c'
 */
export function medianHigh<T>(
  data: Iterable<T>,
  ...rest: [options?: MedianOptions<T> | null] | CallbackArguments
): T {
  return middleMember('medianHigh', data, readOptional('medianHigh', data, rest), 1);
}

function middleMember<T>(
  caller: string,
  data: Iterable<T>,
  options: MedianOptions<T> | undefined,
  side: 0 | 1,
): T {
  const compare = readCompare(caller, options);
  requireIterable(caller, 'data', data);
  const list = (isNumberList(data) ? data : Array.from(data)) as readonly T[];
  requireCount(caller, list.length, 1);
  const rank = Math.floor((list.length - 1 + side) / 2);
  const quick = compare ? undefined : quickMiddle(list)?.[side];
  if (quick !== undefined) return (quick === 0 ? zeroAt(list as readonly number[], rank) : quick) as T;

  const members = Array.from(list);
  const order = memberOrder(caller, members, compare);
  return members[typeof order === 'number' ? order : selectorBy(members.length, order)(rank)];
}

/** Counts −0 as below 0, so that the answer is a member and does not depend on the order. */
function zeroAt(list: readonly number[], rank: number): number {
  let negatives = 0;
  for (const x of list) negatives += +(x < 0) + +Object.is(x, -0);
  return rank < negatives ? -0 : 0;
}
