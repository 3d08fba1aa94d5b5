import { interpolate, optionalKernels, type Place } from '@stats/exact/core';
import { SORTED_BINARY } from '../kernels/binaries.generated.js';
import { ENTERING, ENTRIES, LEAST_FOR_KERNEL, LEAVING, loadSteps, SPARE } from '../kernels/layout.js';
import type { Frame, Slider } from '../slide.js';
import { Heaps } from './heaps.js';

/** Up to this many places, the kernel's rewriting of a sorted window beats sifting heaps. */
const MOST_TO_SORT = 200;

/** Places in one call of the kernel. */
const STRIDE = 1024;

/** Gaps make the count wander, so the places of the nearby counts are kept. */
const REMEMBERED = 256;

const kernels = /* @__PURE__ */ optionalKernels<{
  rank(places: number, size: number, count: number): number;
}>(SORTED_BINARY);

/** Where the wanted quantile falls among a count of values. */
type Locator = (count: number) => Place;

/** Rolling medians and quantiles. */
export function quantileSlider(frame: Frame, locate: Locator): Slider {
  const found = frame.size <= MOST_TO_SORT && frame.x.length >= LEAST_FOR_KERNEL && kernels();
  return found ? sortedSlider(frame, locate, found) : heapSlider(frame, locate);
}

function sortedSlider(
  { x, size, minCount }: Frame,
  locate: Locator,
  kernel: NonNullable<ReturnType<typeof kernels>>,
): Slider {
  const { heap } = kernel;
  const places = Array.from({ length: size + 1 }, (_, count) => locate(count || 1));
  const ranks = Float64Array.from(places, ({ rank }) => 8 * rank * Number.MIN_VALUE);
  const sorted = new Float64Array(size + 4).fill(Infinity);
  let count = 0;
  return {
    run(from, to, entries) {
      heap.set(sorted, SPARE);
      heap.set(ranks, SPARE + 512);
      for (let start = from; start < to; start += STRIDE) {
        const end = Math.min(start + STRIDE, to);
        loadSteps(heap, x, size, start, end, size);
        count = kernel.rank(end - start, size, count);
        finish(heap, end - start, places, minCount);
        entries.set(heap.subarray(ENTRIES, ENTRIES + end - start), start);
      }
      sorted.set(heap.subarray(SPARE, SPARE + sorted.length));
    },
  };
}

/** Turns what the kernel found into entries. */
function finish(heap: Float64Array, length: number, places: Place[], minCount: number): void {
  for (let k = 0; k < length; k++) {
    const count = heap[LEAVING + k] | 0;
    heap[ENTRIES + k] =
      count < minCount ? NaN : between(heap[ENTRIES + k], heap[ENTERING + k], places[count]);
  }
}

function heapSlider({ x, size, minCount }: Frame, locate: Locator): Slider {
  const heaps = new Heaps(x, size);
  const counts = new Int32Array(REMEMBERED).fill(-1);
  const places = Array<Place>(REMEMBERED);
  let count = 0;
  return {
    run(from, to, entries) {
      for (let i = from; i < to; i++) {
        count += +!Number.isNaN(x[i]) - +(i >= size && !Number.isNaN(x[i - size]));
        const at = count % REMEMBERED;
        if (counts[at] !== count) places[at] = locate((counts[at] = count) || 1);
        heaps.move(i, places[at].rank);
        entries[i] = count < minCount ? NaN : between(heaps.low, heaps.high, places[at]);
      }
    },
  };
}

/** Adding 0 turns −0 into 0. */
function between(low: number, high: number, { part, whole }: Place): number {
  if (!part) return low + 0;
  // Halving a sum is exact unless it is subnormal, and then the sum was.
  const isMidpoint = typeof part === 'number' && 2 * part === whole && Math.abs(low + high) < Infinity;
  return isMidpoint ? (low + high + 0) / 2 : +interpolate(low, high, part, whole);
}
