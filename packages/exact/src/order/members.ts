// The order of values that are returned as they are, and so need not be numbers.
import { tagOf, wrongType } from '../errors.js';
import { hasMethod, isFraction } from '../number-types/shapes.js';
import { readOptions } from '../read/arguments.js';
import { Column } from '../read/column.js';
import { isNumericText } from '../read/present.js';
import { compareAt, readColumn } from '../read/values.js';
import { DROP_MISSING, mayBeAccessor, valueRemedy } from '../remedies.js';

type Compare<T> = (a: T, b: T) => unknown;
type IndexOrder = (i: number, j: number) => number;

const COMPARE_REMEDY =
  'apply it first, with Array.from(data, f); to get an item itself, filter out those whose f(item) is missing, and pass { compare: (a, b) => f(a) - f(b) }';

/** The `compare` of options that have nothing else. */
export function readCompare<T>(
  caller: string,
  options: { compare?: Compare<T> | null } | null | undefined,
): Compare<T> | undefined {
  if (typeof options === 'function') {
    const remedy = mayBeAccessor(options)
      ? COMPARE_REMEDY
      : 'pass an object, with a comparison as { compare }';
    throw wrongType(caller, 'options', options, remedy);
  }
  const { compare } = readOptions(caller, options, ['compare']);
  if (compare != null && typeof compare !== 'function')
    throw wrongType(caller, 'compare', compare, 'pass a function of two values, as for sort()');
  return compare ?? undefined;
}

/** How to compare members by index; or the index of a NaN, which is then every answer. `gaps` is what an error advises for one. */
export function memberOrder<T>(
  caller: string,
  members: T[],
  compare?: Compare<T>,
  gaps = DROP_MISSING,
): IndexOrder | number {
  if (!compare) return naturalOrder(caller, members, gaps);
  if (isAccessor(members, compare))
    throw new TypeError(
      `${caller}: compare ignores its second argument, as an accessor does; ${COMPARE_REMEDY}`,
    );
  return checked(caller, members, compare);
}

/**
 * Whether `compare` gives each member's own key, whatever its second argument. A comparison need not give 0 for a value
 * and itself, but it gives opposite signs for two unequal values in the two orders. So it shows itself when a member meets the
 * first member of either sign. If all of the keys are equal, any member is the right answer.
 */
function isAccessor<T>(members: T[], compare: Compare<T>): boolean {
  if (members.length < 2) return false;
  const firstOfSign = new Map<boolean, [member: T, key: unknown]>();
  let doKeysDiffer = false;
  for (const member of members) {
    const key = compare(member, member);
    for (const [other, otherKey] of firstOfSign.values()) {
      if (!Object.is(compare(other, member), otherKey) || !Object.is(compare(member, other), key))
        return false;
      doKeysDiffer ||= !Object.is(key, otherKey);
    }
    const isPositive = typeof key === 'number' && key > 0;
    if (!firstOfSign.has(isPositive)) firstOfSign.set(isPositive, [member, key]);
  }
  return doKeysDiffer;
}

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
function naturalOrder(caller: string, members: unknown[], gaps: string): IndexOrder | number {
  const requireAll = (what: string, test: (value: unknown) => boolean): void => {
    const index = members.findIndex((value) => !test(value));
    if (index >= 0)
      throw wrongType(
        caller,
        `data[${index}]`,
        members[index],
        members[index] == null ? gaps : `data[0] is ${what}, so pass only those, or { compare: (a, b) => … }`,
      );
  };
  const [first] = members;
  if (typeof first === 'string') {
    requireAll('a string', (value) => typeof value === 'string');
    const index = members.findIndex(isNumericText);
    if (index >= 0)
      throw wrongType(
        caller,
        `data[${index}]`,
        members[index],
        `as text, '984' would come after '1527'; ${valueRemedy(members[index], gaps, true)}; or, to order it as text, pass { compare: (a, b) => +(a > b) - +(a < b) }`,
      );
    return (i, j) => compareCodePoints(members[i] as string, members[j] as string);
  }
  if (hasMethod(first, 'compare') && !isFraction(first)) {
    requireAll('an object with a compare method', (value) => hasMethod(value, 'compare'));
    return checked(caller, members as { compare(other: unknown): unknown }[], (a, b) => a.compare(b));
  }
  const areDates = tagOf(first) === 'Date';
  if (areDates) requireAll('a Date', (value) => tagOf(value) === 'Date');
  const column = new Column(caller, 'data');
  column.gaps = gaps;
  const values = readColumn(
    column,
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
