import type { Numeric } from '@stats/exact';
import { Column, isList, presentIn, readWithGaps, type Value, wrongType } from '@stats/exact/read';

/** The values of one group. */
class GroupColumn extends Column {
  constructor(caller: string) {
    super(caller, 'data');
    this.gaps = `call ${caller} again: it counts each null as missing`;
  }

  override read(value: unknown, index?: number): Value {
    if (!isList(value)) return super.read(value, index);
    const remedy = `map each item to one number first or, for a result for each list, write groups.map(${this.caller})`;
    throw wrongType(this.caller, this.place(index), value, remedy);
  }
}

/** The values that `dropMissing` would keep, checked, and how many it would not. */
export function withoutMissing(
  caller: string,
  data: unknown,
): [present: Float64Array | Numeric[], missing: number] {
  const list = readWithGaps(new GroupColumn(caller), data);
  const present = presentIn(list);
  return [present as Float64Array | Numeric[], list.length - present.length];
}
