import { Ratio } from '../arithmetic/ratio.js';
import { StatisticsError, wrongType } from '../errors.js';
import type { Kind, KindOf } from '../number-types/kind.js';
import { Mix, mixedKind, type Value } from '../number-types/mixing.js';
import { DROP_MISSING, gapRemedy, valueRemedy } from '../remedies.js';
import { toDouble } from '../round/double.js';
import { elementAt, type NumberList } from './blocks.js';
import { isPresent } from './present.js';

export type { Value };

/** One argument being read. It checks each value, and notes which number types have appeared. */
export class Column extends Mix {
  /** Values that a fast path took as numbers without showing them to {@link read}. */
  unseen?: readonly unknown[] | Float64Array;
  /** What an error advises for a missing value. */
  gaps = DROP_MISSING;
  /** Whether a missing value is read as NaN instead. */
  takesGaps = false;
  /** Whether its rows belong with those of another input. */
  isPaired?: boolean;

  /** The accumulators and the series take `numbersOnly`. */
  constructor(
    caller: string,
    name: string,
    private readonly numbersOnly?: boolean,
  ) {
    super(caller, name);
  }

  read(value: unknown, index?: number): Value {
    if (this.takesGaps && !isPresent(value)) value = NaN;
    const read = this.numbersOnly && typeof value !== 'number' ? undefined : this.admit(value, index);
    if (read !== undefined) return read;
    const remedy = valueRemedy(value, index === undefined ? undefined : this.gaps, !this.numbersOnly);
    throw wrongType(this.caller, this.place(index), value, remedy);
  }

  /** Notes the types of the values that a fast path took. */
  readUnseen(): this {
    for (let i = 0; i < (this.unseen?.length ?? 0); i++) {
      const value = elementAt(this.unseen as NumberList, i);
      if (typeof value === 'number') this.read(value, i);
    }
    return this;
  }
}

/** The error for a value that a column has read. A decimal that rounds to a limit, such as 1, must not be shown as that. */
export function valueOutOfRange(column: Column, value: Value, rule: string, index?: number): StatisticsError {
  const rounded = toDouble(Ratio.of(value));
  const side = Number.isInteger(rounded) ? Ratio.of(value).compare(Ratio.of(rounded)) : 0;
  const shown = side ? `just ${side > 0 ? 'above' : 'below'} ${rounded + 0}` : rounded;
  return new StatisticsError(`${column.caller}: ${column.place(index)} is ${shown}; it must be ${rule}`);
}

/** Columns for inputs whose rows belong together, so that their errors advise what keeps them so. */
export function columnsOf(caller: string, names: readonly string[], numbersOnly?: boolean): Column[] {
  const gaps = gapRemedy(names);
  return names.map((name) => {
    const column = new Column(caller, name, numbersOnly);
    column.gaps = gaps;
    column.isPaired = names.length > 1;
    return column;
  });
}

/**
 * The type of a result computed from these columns, by the mixing rules.
 *
 * @throws `TypeError` for decimals mixed with fractions or fractional numbers.
 */
export function kindOf(...columns: Column[]): Kind;
export function kindOf<T>(...columns: Column[]): KindOf<T>;
export function kindOf(...columns: Column[]): Kind {
  if (columns.every((column) => column.isPlain())) return 'number';
  return mixedKind(columns.map((column) => column.readUnseen()));
}
