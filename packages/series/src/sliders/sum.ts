import {
  exponentOf,
  optionalKernels,
  powerOfTwo,
  settleQuotient,
  U,
  UNDERFLOW_BOUND,
} from '@stats/exact/core';
import { SUM_BINARY } from '../kernels/binaries.generated.js';
import { LEAST_FOR_KERNEL } from '../kernels/layout.js';
import type { Frame } from '../slide.js';
import { EstimatingSlider, type Kernel } from './estimating.js';
import type { Exact } from './exact-window.js';

const kernels = /* @__PURE__ */ optionalKernels<{
  slide(
    places: number,
    least: number,
    coarseBias: number,
    fineBias: number,
    limit: number,
    isMean: boolean,
  ): number;
}>(SUM_BINARY);

/**
 * Rolling sums and means. Each value is cut into a coarse part, a fine part and a rest. The first two
 * lie on grids g and f on which a whole window adds up exactly, and most values have no rest.
 */
export class SumSlider extends EstimatingSlider {
  /** Adding one of these and taking it off again rounds to its grid. */
  private coarseBias = 0;
  private fineBias = 0;
  /** The largest magnitude that the coarse grid can take a whole window of. */
  private limit = 0;
  /** The same for the coarsest grid there is. A value beyond it is "wild", and only counted. */
  private readonly tameLimit: number;

  /** The three sums; a drift, of which u times bounds the third's error; the values held, and those with a rest. */
  private readonly sums = new Float64Array(6);
  private readonly simd?: Kernel;
  private wild = 0;
  private above = 0;
  private below = 0;

  constructor(
    frame: Frame,
    exact: Exact,
    private readonly isMean: boolean,
  ) {
    super(frame, exact);
    this.tameLimit = powerOfTwo(1020 - exponentOf(frame.size));
    const found = frame.x.length >= LEAST_FOR_KERNEL ? kernels() : undefined;
    this.simd = found && {
      heap: found.heap,
      sums: this.sums,
      slide: (places, least) =>
        found.slide(places, least, this.coarseBias, this.fineBias, this.limit, isMean),
    };
  }

  protected override kernel(): Kernel | undefined {
    return this.wild ? undefined : this.simd;
  }

  protected reset(from: number, to: number, room: number): void {
    const { x, size } = this.frame;
    let largest = 0;
    for (let i = from; i < to; i++) {
      const magnitude = Math.abs(x[i]);
      if (magnitude > largest && magnitude <= this.tameLimit) largest = magnitude;
    }
    // With size < 2^bits: Σ|x| < 2^(k−1), g = 2^(k−52) and f = 2^(bits−52)·g. The floor keeps all of it normal.
    const bits = exponentOf(size) + 1;
    const k = Math.max(Math.min(exponentOf(largest * room) + 2 + bits, 1022), -850);
    this.limit = powerOfTwo(k - 1 - bits);
    this.coarseBias = 1.5 * powerOfTwo(k);
    this.fineBias = 1.5 * powerOfTwo(k - 52 + bits);
    this.sums.fill(0);
    this.wild = this.above = this.below = 0;
  }

  protected obvious(): number | undefined {
    if (!this.above && !this.below) return undefined;
    return (this.above ? Infinity : 0) - (this.below ? Infinity : 0);
  }

  protected advance(
    from: number,
    to: number,
    writeFrom: number,
    leaveFrom: number,
    entries: Float64Array,
  ): number {
    const { x, size, minCount } = this.frame;
    const { sums, isMean, coarseBias, fineBias, limit } = this;
    // 2^54 · f
    const directFrom = (4 * fineBias) / 1.5;
    // prettier-ignore
    let coarse = sums[0], fine = sums[1], rest = sums[2], drift = sums[3], count = sums[4], withRest = sums[5];
    let wild = this.wild;
    let i = from;
    for (; i < to; i++) {
      const leaving = i < leaveFrom ? NaN : x[i - size];
      const entering = x[i];
      let change = 0;
      if (Math.abs(leaving) <= limit) {
        const a = leaving + coarseBias - coarseBias;
        const b = leaving - a + fineBias - fineBias;
        change = b - (leaving - a);
        coarse -= a;
        fine -= b;
        withRest -= +(change !== 0);
        count--;
      } else if (!Number.isNaN(leaving)) wild = this.countWild(leaving, -1);

      if (Math.abs(entering) <= limit) {
        const a = entering + coarseBias - coarseBias;
        const b = entering - a + fineBias - fineBias;
        const c = entering - a - b;
        coarse += a;
        fine += b;
        change += c;
        withRest += +(c !== 0);
        count++;
      } else if (Math.abs(entering) > this.tameLimit) wild = this.countWild(entering, 1);
      else if (!Number.isNaN(entering)) {
        this.isOutgrown = true;
        break;
      }

      rest = withRest > 0 ? rest + change : 0;
      // The change was rounded, and so was the new total.
      drift = withRest > 0 ? drift + (Math.abs(change) + Math.abs(rest)) : 0;
      if (i < writeFrom) continue;
      if (count < minCount || wild > 0) {
        if (count + wild >= minCount) break;
        entries[i] = NaN;
        continue;
      }

      // The quotient is on the coarse grid, so its multiple is exact, and so is the remainder: under (n + 1)·g.
      const divisor = isMean ? count : 1;
      const quotient = coarse / divisor + coarseBias - coarseBias;
      const correction = (coarse - quotient * divisor + fine + rest) / divisor;
      let entry = quotient + correction;
      // With no rest, a result this large misses a midpoint by f/n or not at all, and the correction is closer than that.
      if (withRest > 0 || Math.abs(entry) < directFrom) {
        const restBound = 2 * U * drift;
        // It was rounded twice, and is once more here.
        const correctionBound = 4 * U * Math.abs(correction);
        // Only a rest can be so small that dividing it underflows.
        const underflowBound = withRest > 0 && isMean ? UNDERFLOW_BOUND : 0;
        const slack = correctionBound + restBound / divisor + underflowBound;
        if (quotient + (correction - slack) !== quotient + (correction + slack)) {
          const lowBound = withRest > 0 ? U * Math.abs(fine + rest) : 0;
          entry = settleQuotient(coarse, fine + rest, restBound + lowBound, divisor);
          if (Number.isNaN(entry)) break;
        }
      }
      entries[i] = entry;
    }
    sums[0] = coarse;
    sums[1] = fine;
    sums[2] = rest;
    sums[3] = drift;
    sums[4] = count;
    sums[5] = withRest;
    return i;
  }

  private countWild(value: number, change: number): number {
    if (value === Infinity) this.above += change;
    if (value === -Infinity) this.below += change;
    return (this.wild += change);
  }
}
