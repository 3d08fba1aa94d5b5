// Several quantities from one pass, for a function with many results or with more than one sample.
import { exactSums } from '../accumulate/summation.js';
import type { Ratio } from '../arithmetic/ratio.js';
import type { Basis } from '../formula/formula.js';
import { type Quantities, quantitiesOf, type QuantityName } from '../formula/quantities.js';
import { areNumberLists, namedSums } from '../formula/sums.js';
import type { NumberList } from '../read/blocks.js';
import { type Column, columnsOf } from '../read/column.js';
import { LazyRatio } from './lazy-ratio.js';

/**
 * A copy lives as long as the quantities do, so its length is limited. V8 allocates a longer array so slowly that exact
 * sums cost no more than a copy and an estimate would.
 */
const MOST_TO_COPY = 2 ** 14;

/** A copy of a list that the caller may change, or undefined if it is better summed exactly at once. */
export function copyIfShort(list: NumberList): NumberList | undefined {
  if (list.length > MOST_TO_COPY) return undefined;
  return ArrayBuffer.isView(list) ? new Float64Array(list) : [...list];
}

/** `n` is the number of rows or, for weighted data, their total weight. */
type Measurable = QuantityName | 'n';

/** `count` is the number of rows. */
export type Measured<Name extends Measurable> = Record<Name, LazyRatio> & { readonly count: number };

/**
 * Some of a basis's quantities, for one input or two. Lists of numbers are estimated, and are read again, once, if
 * a result needs exact sums. So they must not change while the quantities are in use. Other data is summed exactly at once.
 *
 * Pass `mayChange` if the lists could change before the last result is rounded, as when an iterator is read in between. Then a short
 * list is copied, and a long one is summed exactly at once.
 */
export function measure<Known extends QuantityName, Name extends Known | 'n'>(
  { plan, isWeighted, estimate }: Basis<Known>,
  quantities: readonly Name[],
  columns: Column[],
  inputs: unknown[],
  mayChange = false,
): Measured<Name> {
  const { caller } = columns[0];
  let isEstimated = areNumberLists(columns.length, inputs[0], inputs[1]);
  if (isEstimated && mayChange) {
    const copies = (inputs as NumberList[]).map(copyIfShort);
    isEstimated = copies[0] !== undefined;
    if (isEstimated) inputs = copies;
  }
  const [x, y] = inputs as NumberList[];
  const measured = { count: 0 } as Record<Name, LazyRatio> & { count: number };
  let known: Quantities<Ratio, QuantityName> | undefined;
  function exactly(): Quantities<Ratio, QuantityName> {
    if (known) return known;
    const [count, ...sums] = exactSums(plan, columns, inputs);
    measured.count = count;
    // The quantities may be kept for long, and must not keep the data alive.
    inputs = columns = [];
    return (known = quantitiesOf(namedSums(caller, plan, count, sums), isWeighted));
  }
  // Even a length may run the caller's code, so it is read before there is anything in the arena.
  if (isEstimated) measured.count = x.length;
  const estimates = isEstimated ? estimate?.(caller, x, y) : undefined;
  if (!estimates) exactly();
  const lazy: Record<Name, LazyRatio> = measured;
  for (const name of quantities) lazy[name] = new LazyRatio(estimates?.[name].kept(), () => exactly()[name]);
  return measured;
}

/** The same for lists of numbers that are already checked, or that we have made, such as ranks. */
export function measureLists<Known extends QuantityName, Name extends Known | 'n'>(
  caller: string,
  basis: Basis<Known>,
  quantities: readonly Name[],
  ...lists: NumberList[]
): Measured<Name> {
  return measure(basis, quantities, columnsOf(caller, basis.inputs), lists);
}
