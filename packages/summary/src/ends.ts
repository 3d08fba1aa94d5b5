// The least and the greatest member of some data.
import type { CallbackArguments } from '@stats/exact';
import { memberOrder, quickExtent, readCompare } from '@stats/exact/order';
import {
  copyBlock,
  isPresent,
  readFlag,
  readOptional,
  readOptions,
  requireCount,
  requireIterable,
  SKIP_MISSING,
  wrongType,
} from '@stats/exact/read';

/** Values that are searched for a zero at a time. */
const BLOCK = 2048;

type Options<T> = { compare?: ((a: T, b: T) => number) | null; skipMissing?: boolean | null };

export function endsOf<T>(
  caller: string,
  given: Iterable<T>,
  rest: [options?: Options<T> | null] | CallbackArguments,
): [least: T, greatest: T] {
  if (rest.length && !(Symbol.iterator in Object(given)))
    throw wrongType(caller, 'data', given, `pass the values in one array, as in ${caller}([3, 1, 2])`);
  const options = readOptional(caller, given, rest);
  // The error for a function says how to turn it into a comparison.
  if (typeof options === 'function') readCompare(caller, options);
  const known = readOptions(caller, options, ['compare', 'skipMissing']);
  const compare = readCompare(caller, { compare: known.compare });
  const data = readFlag(caller, 'skipMissing', known.skipMissing) ? withGapsFilled(caller, given) : given;
  const ends = compare ? undefined : quickExtent(data);
  if (!ends) return ofMembers(caller, data, compare);
  // −0 counts as below 0, so that each end is a member and does not depend on the order.
  const has = (zero: number): boolean => hasZero(data as number[], zero);
  return [ends[0] === 0 && has(-0) ? -0 : ends[0], ends[1] === 0 && !has(0) ? -0 : ends[1]] as [T, T];
}

/** Whether a list of numbers has a zero of that sign. It reads copies, as one loop over all kinds of list is slow. */
function hasZero(list: readonly number[], zero: number): boolean {
  const isNegative = Object.is(zero, -0);
  const block = new Float64Array(Math.min(list.length, BLOCK));
  for (let start = 0; start < list.length; start += BLOCK) {
    const count = Math.min(list.length - start, BLOCK);
    copyBlock(list, start, count, block, 0);
    for (let i = 0; i < count; i++) if (block[i] === 0 && Object.is(block[i], -0) === isNegative) return true;
  }
  return false;
}

/** Puts the first value in the place of each gap. That changes neither end, and errors still name the right index. */
function withGapsFilled<T>(caller: string, data: Iterable<T>): T[] {
  requireIterable(caller, 'data', data);
  const members = Array.from(data);
  const first = members.find(isPresent);
  return first === undefined ? [] : members.map((member) => (isPresent(member) ? member : first));
}

function ofMembers<T>(
  caller: string,
  data: Iterable<T>,
  compare: ((a: T, b: T) => unknown) | undefined,
): [T, T] {
  requireIterable(caller, 'data', data);
  const members = Array.from(data);
  requireCount(caller, members.length, 1);
  const order = memberOrder(caller, members, compare, SKIP_MISSING);
  if (typeof order === 'number') return [members[order], members[order]];
  let least = 0;
  let greatest = 0;
  for (let i = 1; i < members.length; i++) {
    if (order(i, least) < 0) least = i;
    else if (order(i, greatest) > 0) greatest = i;
  }
  return [members[least], members[greatest]];
}
