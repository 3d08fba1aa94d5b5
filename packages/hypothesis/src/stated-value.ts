// The value that data is tested against.
import { Column, kindOf, LazyRatio, outOfRange, type Value, wrongType } from '@stats/exact/core';
import type { MeanEstimate } from '@stats/student-t/samples';

/** A flag or an object of options in its place is a misread call. */
export function readStated(column: Column, given: unknown, remedy: string): Value {
  if (given == null || typeof given === 'boolean' || Object.getPrototypeOf(given) === Object.prototype)
    throw wrongType(column.caller, column.name, given, remedy);
  return column.read(given);
}

/** Reads `mu`, and gives the function that takes it off an estimate. It mixes with the data as `xbar` does. */
export function readMu(caller: string, mu: unknown, remedy: string): (estimate: MeanEstimate) => LazyRatio {
  const column = new Column(caller, 'mu');
  const stated = readStated(column, mu, remedy);
  return ({ centre, columns = [] }) => {
    // The mixing rules need to have seen the data, which an estimate does not show them.
    if (typeof mu === 'object') centre.exact();
    for (const data of columns) kindOf(data, column);
    if (Number.isNaN(stated) && centre.isFinite()) throw outOfRange(caller, 'mu', mu, 'a number');
    return stated === 0 ? centre : centre.minus(LazyRatio.of(stated));
  };
}
