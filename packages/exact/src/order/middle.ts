import { bandKernels } from '../kernels/band.js';
import { BandResults } from '../kernels/layout.js';
import { BLOCK, pad, slot, workspace } from '../kernels/workspace.js';
import {
  copyBlock,
  elementAt,
  isNumberList,
  isUnboxed,
  loadShort,
  type NumberList,
  SHORT,
} from '../read/blocks.js';
import { hasNaN } from '../read/values.js';
import { scatter, select } from './partition.js';

/** Up to this many values fit in the workspace and are selected there. Beyond it, sampling pays. */
const MOST_TO_COPY = 8192;

/** The low and the high median. They are the same value if the count is odd. */
export type Middle = [low: number, high: number];

/** The middle of a list of numbers, mostly without copying it. Undefined means: read it the general way. */
export function quickMiddle(data: unknown): Middle | undefined {
  if (!isNumberList(data)) return undefined;
  const count = data.length;
  if (count > MOST_TO_COPY) return middleFromBand(data, count);
  const keys =
    count <= SHORT ? loadShort(data, count) : copyBlock(data, 0, count, workspace(), 0) && workspace();
  return keys ? middleOf(keys, count) : undefined;
}

/** The middle of the first `count` keys, which it rearranges. A NaN among them makes both NaN. */
export function middleOf(keys: Float64Array, count: number): Middle {
  if (hasNaN(keys, count)) return [NaN, NaN];
  const rank = (count - 1) >> 1;
  const low = select(keys, 0, count, rank);
  if (count & 1) return [low, low];
  let high = keys[rank + 1];
  for (let i = rank + 2; i < count; i++) if (keys[i] < high) high = keys[i];
  return [low, high];
}

/**
 * As in Floyd and Rivest (1975, Algorithm 489), two values from a sample almost surely enclose the middle, so one pass
 * can count what lies outside them and keep the narrow band between.
 */
function middleFromBand(list: NumberList, count: number): Middle | undefined {
  const size = Math.ceil(Math.cbrt(count) ** 2 / 2);
  const sample = new Float64Array(size);
  for (let i = 0; i < size; i++) {
    // One from each stretch, in order, which the cache likes; at a scattered place, to miss any period.
    const value = elementAt(list, Math.floor((i * count + scatter(i, count)) / size));
    if (typeof value !== 'number' || Number.isNaN(value)) return undefined;
    sample[i] = value;
  }
  // The middle's rank in the sample has a standard deviation of √size / 2; allow four of them.
  const margin = Math.ceil(2 * Math.sqrt(size));
  const low = select(sample, 0, size, (size >> 1) - margin);
  const high = select(sample, 0, size, (size >> 1) + margin);

  const heap = workspace();
  const band = new Float64Array(Math.ceil((3 * margin * count) / size));
  const unboxed = isUnboxed(list);
  let kept = 0;
  let belowLow = count;
  let upToLow = count;
  let upToHigh = 0;
  for (let start = 0; start < count; start += BLOCK) {
    const length = Math.min(count - start, BLOCK);
    if (!copyBlock(list, start, length, heap, slot(0), unboxed)) return undefined;
    pad(slot(0), length, NaN);
    const inside = bandKernels(count).band(slot(0), length, slot(1), low, high);
    if (heap[BandResults.NotNaN] < length || kept + inside > band.length) return undefined;
    band.set(heap.subarray(slot(1), slot(1) + inside), kept);
    kept += inside;
    belowLow -= heap[BandResults.AtLeastLow];
    upToLow -= heap[BandResults.AboveLow];
    upToHigh += heap[BandResults.AtMostHigh];
  }

  const ranks = [Math.floor((count - 1) / 2), Math.floor(count / 2)];
  if (ranks[0] < belowLow || ranks[1] >= upToHigh) return undefined;
  return ranks.map((rank) =>
    rank < upToLow ? low : rank < upToLow + kept ? select(band, 0, kept, rank - upToLow) : high,
  ) as Middle;
}
