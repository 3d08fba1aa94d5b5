import { exponentOf, powerOfTwo, settleQuotient } from '@stats/exact/arithmetic';
import { workspace } from '@stats/exact/kernels';
import {
  ENTERING,
  ENTRIES,
  LEAVING,
  SumState,
  TIE_DIVISOR,
  TIE_HIGH,
  TIE_LOW,
} from '../../kernels/layout.js';
import { sumKernels } from '../../kernels/sum.js';
import type { SumStatistic } from '../../window/statistics.js';
import { ExactSlider } from '../exact/exact-slider.js';
import { type Frame, loadPadded, type Slider, type StepSource } from '../frames/frame.js';
import { EstimatingSlider, type GridSums, roomFor } from './estimating-slider.js';
import { KeptState } from './kept-state.js';

/** The floor of the coarse grid's exponent. It keeps every part but the rests, and their quotients, far from underflow. */
const LEAST_EXPONENT = -750;

export function sumSlider(frame: Frame, statistic: SumStatistic): Slider {
  return new EstimatingSlider(frame, new GridSum(frame, statistic.isMean), new ExactSlider(frame, statistic));
}

/** A rolling sum or mean, on a coarse and a fine grid on which a whole window adds up exactly. */
export class GridSum implements GridSums {
  readonly heap = workspace();
  hasUnsettled = false;
  private readonly kernels: ReturnType<typeof sumKernels>;
  private readonly state = new KeptState();

  constructor(
    private readonly frame: Frame,
    private readonly isMean: boolean,
  ) {
    this.kernels = sumKernels(frame.x.length);
  }

  fit(start: number, end: number, room: number): number {
    const { x, size } = this.frame;
    // A window has fewer than 2^bits values.
    const bits = exponentOf(size) + 1;
    const largestLimit = powerOfTwo(1021 - bits);
    let largest = 0;
    for (let i = end - 1; i >= start; i--) {
      const magnitude = Math.abs(x[i]);
      if (magnitude > largestLimit) return i;
      if (magnitude > largest) largest = magnitude;
    }
    // A long window has few bits to spare, even while it fills, and values below its fine grid are slow.
    const expected = largest * Math.min(room, roomFor(size));
    // With every |x| ≤ 2^(k−1−bits), Σ|x| < 2^(k−1). The grids are g = 2^(k−52), and each next is 2^(bits−52) of the last.
    const k = Math.max(Math.min(exponentOf(expected) + 2 + bits, 1022), LEAST_EXPONENT);
    const state = this.state.reset(SumState.Length);
    state[SumState.Limit] = powerOfTwo(k - 1 - bits);
    state[SumState.CoarseBias] = 1.5 * powerOfTwo(k);
    state[SumState.FineBias] = 1.5 * powerOfTwo(k - 52 + bits);
    state[SumState.RestBias] = 1.5 * powerOfTwo(k + 2 * (bits - 52));
    return -1;
  }

  advance(source: StepSource, from: number, to: number): number {
    const { heap, state, isMean } = this;
    loadPadded(source, this.frame.x, from, to, heap, ENTERING, LEAVING);
    state.loadInto(heap);
    heap[SumState.HasUnsettled] = 0;
    // Without a rest, a sum is always rounded once, and so is a mean of at least 2^54 · f.
    const directFrom = isMean ? (4 * heap[SumState.FineBias]) / 1.5 : 0;
    const taken = this.kernels.moveSum(to - from, this.frame.minCount, directFrom, isMean);
    state.saveFrom(heap);
    this.hasUnsettled = heap[SumState.HasUnsettled] !== 0 && !settleTies(heap, taken);
    return taken;
  }
}

/** Settles the entries whose sums the kernel knows exactly, and says whether that was all of them. */
function settleTies(heap: Float64Array, steps: number): boolean {
  let areAllSettled = true;
  for (let i = 0; i < steps; i++) {
    if (heap[ENTRIES + i] !== Infinity) continue;
    const entry = settleQuotient(heap[TIE_HIGH + i], heap[TIE_LOW + i], 0, heap[TIE_DIVISOR + i]);
    if (Number.isNaN(entry)) areAllSettled = false;
    else heap[ENTRIES + i] = entry;
  }
  return areAllSettled;
}
