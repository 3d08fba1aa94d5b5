import { type Column, type Value, wrongType } from '@stats/exact/core';

/** The value that data is tested against. A flag or an object of options in its place is a misread call. */
export function readStated(column: Column, given: unknown, remedy: string): Value {
  if (given == null || typeof given === 'boolean' || Object.getPrototypeOf(given) === Object.prototype)
    throw wrongType(column.caller, column.name, given, remedy);
  return column.read(given);
}
