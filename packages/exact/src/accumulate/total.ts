// Σx alone, which needs no plan.
import { powerOfTwo } from '../arithmetic/float.js';
import { RatioSum } from '../arithmetic/ratio-sum.js';
import { Ratio } from '../arithmetic/ratio.js';
import { SumResults } from '../kernels/layout.js';
import { BLOCK, slot, workspace } from '../kernels/workspace.js';
import { forEachBlock } from '../read/block-reader.js';
import { copyBlock, type NumberList } from '../read/blocks.js';
import type { Column } from '../read/column.js';
import { sumSlot } from './block-sum.js';
import { sumsOfOneType } from './one-type.js';

/** Values from here on are too near overflow for `sumBlock`, and are scaled down by this power of two. */
const HUGE = 1000;

/** Reads the data once and sums it exactly; numbers, in constant memory. */
export function exactTotal(column: Column, data: unknown): [count: number, total: Ratio] {
  const ofOneType = sumsOfOneType(column, data, 1, exactTotal);
  if (ofOneType) return ofOneType as [number, Ratio];
  const total = new RatioSum();
  const add = (x: number): void => {
    if (x !== 0) total.add(Ratio.of(x));
  };
  // Doubles whose sum is still to be added. Cutting many into a few is far quicker than adding them as ratios.
  let parts: number[] = [];
  let length = 0;
  forEachBlock([column], [data], ({ doubles, ratios, count }) => {
    length += count;
    ratios?.forEach((ratio) => total.add(ratio!));
    const found = partsOf(doubles, count);
    if (found) parts.push(...found);
    else addExtreme(total, doubles.slice(0, count));
    if (parts.length < BLOCK / 2) return;
    (partsOf(parts, parts.length) ?? parts).forEach(add);
    parts = [];
  });
  parts.forEach(add);
  return [length, total.value()];
}

/** Adds values of which some are near overflow, or are not finite. */
function addExtreme(total: RatioSum, doubles: Float64Array): void {
  let special = 0;
  const huge: number[] = [];
  const [least, shrink] = [powerOfTwo(HUGE), powerOfTwo(-HUGE)];
  for (let i = 0; i < doubles.length; i++) {
    const x = doubles[i];
    if (Math.abs(x) < least) continue;
    doubles[i] = 0;
    if (Number.isFinite(x)) huge.push(x * shrink);
    else special += x;
  }
  for (const x of partsOf(huge, huge.length)!) total.add(Ratio.of(x).times(new Ratio(1n, 1n, HUGE)));
  for (const x of [special, ...partsOf(doubles, doubles.length)!]) total.add(Ratio.of(x));
}

/**
 * A few doubles with the same sum as a block, found by summing what each pass rounds off until nothing
 * is left. A pass takes about 40 bits. Undefined if a value is not finite or is near overflow.
 */
function partsOf(doubles: NumberList, count: number): number[] | undefined {
  const heap = workspace();
  copyBlock(doubles, 0, count, heap, slot(0));
  const parts = [];
  // At k ≤ −980, the 2^11 errors of at most 2^(k−53) add up to at most 2^-1022, where no sum is rounded.
  for (let from = 0, k = 60; k > -980; from = 1 - from) {
    k = sumSlot(k - 40, slot(from), count, slot(1 - from));
    if (!Number.isFinite(heap[SumResults.High])) return undefined;
    parts.push(heap[SumResults.High]);
  }
  return [...parts, heap[SumResults.Low]];
}
