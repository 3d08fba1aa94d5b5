// Σx alone, which needs no plan.
import { RatioSum } from '../arithmetic/ratio-sum.js';
import { Ratio } from '../arithmetic/ratio.js';
import { slot, workspace } from '../kernels/workspace.js';
import { forEachBlock } from '../read/block-reader.js';
import { copyBlock } from '../read/blocks.js';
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
  let length = 0;
  forEachBlock([column], [data], ({ doubles, ratios, count }) => {
    length += count;
    ratios?.forEach((ratio) => total.add(ratio!));
    if (addBlock(total, doubles, count, 0)) return;
    let special = 0;
    const huge = doubles.slice(0, count).map((x, i) => {
      if (Math.abs(x) < 2 ** HUGE) return 0;
      doubles[i] = 0;
      if (Number.isFinite(x)) return x * 2 ** -HUGE;
      special += x;
      return 0;
    });
    total.add(Ratio.of(special));
    addBlock(total, huge, count, HUGE);
    addBlock(total, doubles, count, 0);
  });
  return [length, total.value()];
}

/**
 * Adds Σx · 2^exponent, by summing what each pass rounds off until nothing is left. A pass takes
 * about 40 bits. False, with nothing added, if a value is not finite or is near overflow.
 */
function addBlock(total: RatioSum, doubles: Float64Array, count: number, exponent: number): boolean {
  const heap = workspace();
  copyBlock(doubles, 0, count, heap, slot(0));
  const add = (x: number): void => total.add(Ratio.of(x).times(new Ratio(1n, 1n, exponent)));
  // Below this k, the rest adds up to under 2^-1022, where no sum is rounded.
  for (let from = 0, k = 60; k > -980; from = 1 - from) {
    k = sumSlot(k - 40, slot(from), count, slot(1 - from));
    if (!Number.isFinite(heap[0])) return false;
    add(heap[0]);
  }
  add(heap[1]);
  return true;
}
