import { BLOCK, slot, workspace } from '../kernels/workspace.js';
import { copyBlock, isNumberList } from '../read/blocks.js';

/** The least and greatest of a list of numbers, with −0 below 0, or NaN twice. Undefined for any other data. */
export function quickExtent(data: unknown): [least: number, greatest: number] | undefined {
  if (!isNumberList(data)) return undefined;
  const heap = workspace();
  const ends = [Infinity, -Infinity] as [number, number];
  for (let start = 0; start < data.length; start += BLOCK) {
    const count = Math.min(data.length - start, BLOCK);
    if (!copyBlock(data, start, count, heap, slot(0))) return undefined;
    widen(ends, heap, slot(0), slot(0) + count);
  }
  return ends;
}

function widen(ends: number[], values: Float64Array, from: number, to: number): void {
  let least = ends[0];
  let greatest = ends[1];
  for (let i = from; i < to; i++) {
    const x = values[i];
    if (x > least && x < greatest) continue;
    least = Math.min(least, x);
    greatest = Math.max(greatest, x);
  }
  ends[0] = least;
  ends[1] = greatest;
}
