import { Column, readGappy, type Value, wrongType } from '@stats/exact/read';

/**
 * Numbers in order, such as one for each day. `null`, `undefined` and NaN are gaps: they take a place
 * and hold no value.
 *
 * @example
 * const rain: Series = [2, null, 4];
 * [...rollingSum(rain, 2, { minCount: 1 })]; // => [2, 2, 4]
 */
export type Series = Iterable<number | null | undefined>;

export const SET_MIN_COUNT =
  'gaps are always passed over, so pass { minCount: 1 } for an entry wherever a window has a value';

/** Takes only numbers and gaps. */
class SeriesColumn extends Column {
  override gaps = 'leave each null in its place, as a gap';

  constructor(caller: string, name: string) {
    super(caller, name, true);
  }

  override read(value: unknown, index?: number): Value {
    if (value == null) return NaN;
    if (typeof value === 'bigint') {
      const remedy = Number.isSafeInteger(Number(value))
        ? ', so convert with Number()'
        : ', and Number() would round it';
      throw wrongType(this.caller, this.place(index), value, `this takes only numbers${remedy}`);
    }
    if (typeof value === 'object' && ('toFraction' in value || 'toExponential' in value)) {
      const remedy =
        'this takes only numbers, and converting with Number() rounds; to keep money exact, pass whole cents as numbers';
      throw wrongType(this.caller, this.place(index), value, remedy);
    }
    return super.read(value, index);
  }
}

/** A copy of a series that fills its buffer, with NaN for each gap. It becomes the result. */
export function readSeries(caller: string, name: string, data: unknown): Float64Array {
  const { doubles } = readGappy(new SeriesColumn(caller, name), data);
  return doubles.byteLength < doubles.buffer.byteLength ? doubles.slice() : doubles;
}

/** One value of a series, with NaN for a gap. */
export function readSeriesValue(caller: string, value: unknown): number {
  return typeof value === 'number' ? value : (new SeriesColumn(caller, 'value').read(value) as number);
}
