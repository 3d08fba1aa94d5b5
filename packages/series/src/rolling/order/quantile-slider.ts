import { lazyKernels, workspace } from '@stats/exact/kernels';
import { type Place as Position, placeOf, type readMethod, type Share } from '@stats/exact/order';
import { SORTED_BINARY } from '../../kernels/binaries.generated.js';
import { ENTERING, ENTRIES, LEAVING, RANKS, SORTED } from '../../kernels/layout.js';
import { between } from '../../window/between.js';
import { copy } from '../frames/copy.js';
import { countChange, type Frame, type Slider, STEPS_PER_LOAD } from '../frames/frame.js';
import { Heaps } from './heaps.js';

/** Up to this many places, the kernel's rewriting of a sorted window beats sifting heaps. */
const MOST_TO_SORT = 200;

/** Gaps make the count wander, so the positions of the nearby counts are kept. */
const REMEMBERED = 256;

const kernels = /* @__PURE__ */ lazyKernels<
  | {
      rank(steps: number, size: number, count: number): number;
    }
  | undefined
>(SORTED_BINARY, undefined);

/** Where the wanted quantile falls among a count of values. */
type Locator = (count: number) => Position;

/** Rolling medians and quantiles. */
export function quantileSlider(frame: Frame, share: Share, method: ReturnType<typeof readMethod>): Slider {
  const locate: Locator = (count) => placeOf(method, share, count);
  const found = frame.size <= MOST_TO_SORT && kernels(frame.x.length);
  return found ? sortedSlider(frame, locate, found) : heapSlider(frame, locate);
}

function sortedSlider(
  frame: Frame,
  locate: Locator,
  kernel: NonNullable<ReturnType<typeof kernels>>,
): Slider {
  const { x, size, minCount } = frame;
  const heap = workspace();
  const positions = Array.from({ length: size + 1 }, (_, count) => locate(count || 1));
  const ranks = Int32Array.from(positions, ({ rank }) => rank);
  const ranksInHeap = new Int32Array(heap.buffer, RANKS * heap.BYTES_PER_ELEMENT, ranks.length);
  const sorted = new Float64Array(size + 4).fill(Infinity);
  let count = 0;
  return {
    run(from, to, entries) {
      heap.set(sorted, SORTED);
      ranksInHeap.set(ranks);
      for (let start = from; start < to; start += STEPS_PER_LOAD) {
        const end = Math.min(start + STEPS_PER_LOAD, to);
        frame.load(x, start, end, heap, ENTERING, LEAVING);
        count = kernel.rank(end - start, size, count);
        finish(heap, end - start, positions, minCount);
        copy(heap, ENTRIES, end - start, entries, start);
      }
      sorted.set(heap.subarray(SORTED, SORTED + sorted.length));
    },
  };
}

/** Turns what the kernel found into entries. */
function finish(heap: Float64Array, length: number, positions: Position[], minCount: number): void {
  for (let k = 0; k < length; k++) {
    const count = heap[LEAVING + k] | 0;
    heap[ENTRIES + k] =
      count < minCount ? NaN : between(heap[ENTRIES + k], heap[ENTERING + k], positions[count]);
  }
}

function heapSlider(frame: Frame, locate: Locator): Slider {
  const { minCount } = frame;
  const moves = workspace();
  const heaps = new Heaps(frame.size, moves);
  const counts = new Int32Array(REMEMBERED).fill(-1);
  const positions = Array<Position>(REMEMBERED);
  let count = 0;
  return {
    run(from, to, entries) {
      for (let start = from; start < to; start += STEPS_PER_LOAD) {
        const steps = Math.min(STEPS_PER_LOAD, to - start);
        frame.load(frame.x, start, start + steps, moves, ENTERING, LEAVING);
        for (let k = 0; k < steps; k++) {
          count += countChange(moves, k);
          const at = count % REMEMBERED;
          if (counts[at] !== count) positions[at] = locate((counts[at] = count) || 1);
          heaps.move(k, positions[at].rank);
          entries[start + k] = count < minCount ? NaN : between(heaps.low, heaps.high, positions[at]);
        }
      }
    },
  };
}
