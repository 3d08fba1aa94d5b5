import type { Numeric } from '@stats/exact';
import { Column, presentIn, readWithGaps } from '@stats/exact/core';

/** What an error advises for `{ skipMissing }`. */
export const PASSES_OVER_GAPS = 'leave it out, as gaps are always passed over';

/** The values that `dropMissing` would keep, checked, and how many it would not. */
export function withoutMissing(
  caller: string,
  data: unknown,
): [present: Float64Array | Numeric[], missing: number] {
  const column = new Column(caller, 'data');
  column.gaps = `call ${caller} again: it counts each null as missing`;
  const list = readWithGaps(column, data);
  const present = presentIn(list);
  return [present as Float64Array | Numeric[], list.length - present.length];
}
