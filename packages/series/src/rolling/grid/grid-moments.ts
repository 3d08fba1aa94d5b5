import { powerOfTwo, sumError, U } from '@stats/exact/arithmetic';
import { workspace } from '@stats/exact/kernels';
import {
  ProductState,
  SeriesState,
  WHOLE_BIAS,
  X_ARRAYS,
  XX_ARRAYS,
  XY_ARRAYS,
  Y_ARRAYS,
  YY_ARRAYS,
} from '../../kernels/layout.js';
import { momentKernels } from '../../kernels/moments.js';
import type { MomentStatistic } from '../../window/statistics.js';
import { ExactSlider } from '../exact/exact-slider.js';
import { type Frame, loadSeries, type Slider, type StepSource } from '../frames/frame.js';
import { EstimatingSlider, type GridSums } from './estimating-slider.js';
import { fineStepFor, fitGrid } from './fit-grid.js';
import { KeptState } from './kept-state.js';

/** Where the state and the arrays of a series, or of a product, lie in the kernels' memory. */
interface Slot {
  readonly state: number;
  readonly arrays: number;
}

const X: Slot = { state: 0, arrays: X_ARRAYS };
const XY: Slot = { state: SeriesState.Length, arrays: XY_ARRAYS };
const Y: Slot = { state: XY.state + ProductState.Length, arrays: Y_ARRAYS };
const XX: Slot = { state: Y.state + SeriesState.Length, arrays: XX_ARRAYS };
const YY: Slot = { state: XX.state + ProductState.Length, arrays: YY_ARRAYS };

export function momentSlider(frame: Frame, statistic: MomentStatistic): Slider {
  return new EstimatingSlider(frame, new GridMoments(frame, statistic), new ExactSlider(frame, statistic));
}

/** Rolling variances, covariances and correlations, from deviations on a grid. */
export class GridMoments implements GridSums {
  readonly heap = workspace();
  hasUnsettled = false;
  private readonly kernels: ReturnType<typeof momentKernels>;
  private readonly state = new KeptState();
  private readonly inputs: [series: Float64Array, slot: Slot][];
  private readonly smallError: number;
  /** The product of the two series' units is 2 to this power. */
  private exponent = 0;

  constructor(
    private readonly frame: Frame,
    private readonly statistic: MomentStatistic,
  ) {
    const { x, y, size } = frame;
    this.kernels = momentKernels(x.length);
    this.inputs =
      y === x
        ? [[x, X]]
        : [
            [x, X],
            [y, Y],
          ];
    // `restSize` bounds the terms with a rest in them, and `size` the other small ones. See docs/error-bounds.md.
    const restSize = (2 ** 25 * Math.sqrt(size) + size) * fineStepFor(size);
    const smallBound = 16 * U * (size + restSize);
    this.smallError = smallBound;
  }

  fit(start: number, end: number, room: number): number {
    const { x, y, size } = this.frame;
    for (let i = end - 1; i >= start; i--)
      if (Math.abs(x[i]) === Infinity || Math.abs(y[i]) === Infinity) return i;
    const state = this.state.reset(y === x ? Y.state : YY.state + ProductState.Length);
    this.exponent = 0;
    for (const [series, slot] of this.inputs) {
      const { exponent, offset, shift } = fitGrid(series, start, end, room);
      state[slot.state + SeriesState.Scale] = powerOfTwo(-exponent);
      state[slot.state + SeriesState.Offset] = offset;
      state[slot.state + SeriesState.Shift] = shift;
      state[slot.state + SeriesState.FineBias] = WHOLE_BIAS * fineStepFor(size);
      this.exponent += y === x ? 2 * exponent : exponent;
    }
    return -1;
  }

  advance(source: StepSource, from: number, to: number): number {
    const { heap, state, kernels, inputs } = this;
    state.loadInto(heap);
    let steps = to - from;
    for (const [series, slot] of inputs) {
      loadSeries(source, series, from, to, heap, slot.arrays);
      steps = kernels.cut(slot.state, slot.arrays, steps);
      moveToBase(heap, slot.state + SeriesState.SumCBase, slot.state + SeriesState.SumC);
    }
    this.multiply(XY, X, inputs.length > 1 ? Y : X, steps);
    if (this.statistic.form === 'correlation') {
      this.multiply(XX, X, X, steps);
      this.multiply(YY, Y, Y, steps);
    }
    this.hasUnsettled = this.round(steps) !== 0;
    state.saveFrom(heap);
    return steps;
  }

  /** Turns each step's sums of products of deviations into its entry. Gives 1 if any could not be settled. */
  private round(steps: number): number {
    const { kernels, exponent, statistic } = this;
    const minCount = Math.max(this.frame.minCount, statistic.minCount);
    if (statistic.form === 'correlation')
      return kernels.correlate(X_ARRAYS, XY_ARRAYS, XX_ARRAYS, YY_ARRAYS, steps, minCount);
    const { ddof, isRoot } = statistic.form;
    // In two halves, as the whole unit may be out of range where the entry is not.
    const half = exponent >> 1;
    const [unit, secondUnit] = [powerOfTwo(half), isRoot ? 1 : powerOfTwo(exponent - half)];
    return kernels.divide(X_ARRAYS, XY_ARRAYS, steps, minCount, ddof, isRoot, unit, secondUnit);
  }

  private multiply(product: Slot, x: Slot, y: Slot, steps: number): void {
    const { heap } = this;
    const restDrift = Math.max(heap[x.state + SeriesState.SumCDrift], heap[y.state + SeriesState.SumCDrift]);
    this.kernels.multiply(
      product.state,
      x.arrays,
      y.arrays,
      product.arrays,
      steps,
      this.smallError,
      restDrift,
    );
    moveToBase(heap, product.state + ProductState.SumZBase, product.state + ProductState.SumZ);
  }
}

/** Moves a running total into its base, and leaves in its place only what that addition rounds off. */
function moveToBase(heap: Float64Array, base: number, total: number): void {
  const sum = heap[base] + heap[total];
  heap[total] = sumError(heap[base], heap[total], sum);
  heap[base] = sum;
}
