import type { Frame, Slider } from '../frame.js';
import { LEAST_FOR_KERNEL } from '../kernels/fallback.js';
import { MOST_VALUES } from '../kernels/layout.js';
import { registerKernels } from '../kernels/registers.js';
import { Registers } from './registers.js';

/**
 * After a call that missed most of its entries, the next slider alone takes this many steps, and a window's length
 * more, which pays for the registers to catch up.
 */
const PAUSE = 2048;

/** So few misses say nothing of the entries to come. */
const FEW_MISSES = 8;

/** How a statistic comes from exact sums. */
export interface RegisterFormula {
  /** How many of the kernel's registers it needs. */
  readonly registers: number;
  /** The memory in which its own kernels round, if it has any. */
  readonly heap?: Float64Array;
  /** Writes the entries of some steps from the kernel's totals, with Infinity for each miss. Returns how many those are. */
  round(heap: Float64Array, from: number, to: number, entries: Float64Array): number;
}

/**
 * A slider for data that no grid suits: it keeps exact sums in the kernels' registers. Entries that it cannot
 * settle, such as ties and zeros, come from the next slider. So do all of them where there are no kernels.
 */
export class RegisterSlider implements Slider {
  private registers: Registers | undefined;
  private pause = 0;

  constructor(
    private readonly frame: Frame,
    private readonly formula: RegisterFormula,
    private readonly next: Slider,
  ) {}

  /** Takes at most STRIDE steps. */
  run(from: number, to: number, entries: Float64Array): void {
    const { frame, formula, next } = this;
    const isWorthTrying = this.pause <= 0 && frame.x.length >= LEAST_FOR_KERNEL && frame.size < MOST_VALUES;
    const kernels = isWorthTrying && registerKernels();
    this.pause -= to - from;
    // An engine with WebAssembly but no SIMD runs this kernel, but leaves the others to fallbacks in other memory.
    if (!kernels || (formula.heap ?? kernels.heap) !== kernels.heap) return next.run(from, to, entries);
    (this.registers ??= new Registers(frame, formula.registers, kernels)).slide(from, to);
    const misses = formula.round(kernels.heap, from, to, entries);
    this.pause = misses > FEW_MISSES + (to - from) / 2 ? PAUSE + frame.size : 0;
    for (let step = from; misses && step < to; step++) {
      const first = step;
      while (step < to && entries[step] === Infinity) step++;
      if (step > first) next.run(first, step, entries);
    }
  }
}
