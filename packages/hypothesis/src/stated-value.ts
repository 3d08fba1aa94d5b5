// The value that data is tested against.
import { LazyRatio } from '@stats/exact/arithmetic';
import type { MeanEstimate } from '@stats/exact/inference';
import { Column, kindOf, outOfRange, type Value, wrongType } from '@stats/exact/read';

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
    return centre.minus(LazyRatio.of(stated));
  };
}

/** The same for the option of a test of two samples. */
export function readMuOption(caller: string, mu: unknown): (estimate: MeanEstimate) => LazyRatio {
  return mu == null
    ? ({ centre }) => centre
    : readMu(caller, mu, 'pass the difference to test against, as a number');
}

/** Whether a second sample stands where a value belongs. */
export function isSample(given: unknown): boolean {
  return typeof given === 'object' && given !== null && (Symbol.iterator in given || 'mean' in given);
}
