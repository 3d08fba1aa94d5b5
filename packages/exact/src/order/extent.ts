import { extentKernels } from '../kernels/extent.js';
import { ExtentResults } from '../kernels/layout.js';
import { BLOCK, pad, slot, workspace } from '../kernels/workspace.js';
import { copyBlock, isNumberList, isUnboxed } from '../read/blocks.js';

/**
 * The least and greatest of a list of numbers, or NaN twice. Undefined for any other data. Either is 0
 * where the data has −0.
 */
export function quickExtent(data: unknown): [least: number, greatest: number] | undefined {
  if (!isNumberList(data)) return undefined;
  const heap = workspace();
  const unboxed = isUnboxed(data);
  let least = Infinity;
  let greatest = -Infinity;
  for (let start = 0; start < data.length; start += BLOCK) {
    const count = Math.min(data.length - start, BLOCK);
    if (!copyBlock(data, start, count, heap, slot(0), unboxed)) return undefined;
    pad(slot(0), count, heap[slot(0)]);
    extentKernels(count).extent(slot(0), count);
    least = Math.min(least, heap[ExtentResults.Least]);
    greatest = Math.max(greatest, heap[ExtentResults.Greatest]);
  }
  return [least + 0, Number.isNaN(least) ? NaN : greatest + 0];
}
