import { optionalKernels, settleQuotient, settleRoot, U } from '@stats/exact/core';
import { SPREAD_BINARY } from '../kernels/binaries.generated.js';
import { LEAST_FOR_KERNEL } from '../kernels/layout.js';
import type { Frame } from '../slide.js';
import { Constancy } from './constancy.js';
import { EstimatingSlider, type Kernel } from './estimating.js';
import type { Exact } from './exact-window.js';
import { fineStepFor, Grid, MOST_SQUARES, restSizeFor, WHOLE_BIAS } from './grid.js';

const kernels = /* @__PURE__ */ optionalKernels<{ slide(...parameters: number[]): number }>(SPREAD_BINARY);

/**
 * Rolling variances and standard deviations. With deviations cut as {@link Grid} says, Σa, Σb, Σa², Σab
 * and Σb² are exact. Only Σc and z = Σc(2(a + b) + c) drift, and they are tiny.
 *
 * It is `CoSpreadSlider` for y = x, written out in one loop, which is several times as fast.
 */
export class SpreadSlider extends EstimatingSlider {
  private readonly grid = new Grid();
  private readonly constancy: Constancy;
  /** Σa, Σb, Σc, Σa², Σab, Σb², z; the drifts of z and Σc, which are the sizes of all their changes and totals so far; n. */
  private readonly sums = new Float64Array(10);
  private infinite = 0;
  private readonly fineBias: number;
  private readonly smallBound: number;
  private readonly simd?: Kernel;

  /** The divisor is the count less `lost`. */
  constructor(
    frame: Frame,
    exact: Exact,
    private readonly lost: 0 | 1,
    private readonly isRoot: boolean,
  ) {
    super(frame, exact);
    this.constancy = new Constancy(frame.x);
    const { grid } = this;
    const fineBias = (this.fineBias = WHOLE_BIAS * fineStepFor(frame.size));
    // Σb² and the leftover's square over n are under 2n. They and the terms with a rest are rounded at most
    // 8 times. A value that underflowed when scaled is far below that.
    const smallBound = 8 * U * (2 * frame.size + 4 * restSizeFor(frame.size));
    this.smallBound = smallBound;
    const found = frame.x.length >= LEAST_FOR_KERNEL ? kernels() : undefined;
    this.simd = found && {
      heap: found.heap,
      sums: this.sums,
      slide: (places, least) =>
        found.slide(
          places,
          Math.max(least, lost + 1),
          lost,
          +isRoot,
          grid.scale,
          grid.offset,
          grid.shift,
          fineBias,
          smallBound,
        ),
    };
  }

  protected override kernel(): Kernel | undefined {
    return this.infinite ? undefined : this.simd;
  }

  override run(from: number, to: number, entries: Float64Array): void {
    this.constancy.forget();
    super.run(from, to, entries);
  }

  protected reset(from: number, to: number, room: number): void {
    this.grid.fit(this.frame.x, from, to, room);
    this.sums.fill(0);
    this.infinite = 0;
  }

  protected obvious(first: number, last: number): number | undefined {
    return this.constancy.holds(first, last) ? 0 : undefined;
  }

  protected advance(
    from: number,
    to: number,
    writeFrom: number,
    leaveFrom: number,
    entries: Float64Array,
  ): number {
    const { x, size } = this.frame;
    const { sums, lost, isRoot, fineBias, smallBound } = this;
    const { unit, scale, offset, shift } = this.grid;
    const bias = WHOLE_BIAS;
    const least = Math.max(this.frame.minCount, lost + 1);
    let count = sums[9];
    let infinite = this.infinite;
    // prettier-ignore
    let sumA = sums[0], sumB = sums[1], sumC = sums[2], aa = sums[3], ab = sums[4], bb = sums[5], z = sums[6], drift = sums[7], driftC = sums[8];
    let i = from;
    for (; i < to; i++) {
      const leaving = i < leaveFrom ? NaN : x[i - size];
      let changeC = 0;
      let changeZ = 0;
      if (Math.abs(leaving) < Infinity) {
        const scaled = leaving * scale - offset;
        const shifted = scaled + shift;
        const a = shifted - bias;
        const bc = scaled - (shifted - shift);
        const b = bc + fineBias - fineBias;
        const c = bc - b;
        sumA -= a;
        sumB -= b;
        aa -= a * a;
        ab -= a * b;
        bb -= b * b;
        changeC = -c;
        changeZ = -c * (2 * (a + b) + c);
        count--;
      } else if (!Number.isNaN(leaving)) infinite--;

      const entering = x[i];
      if (Math.abs(entering) < Infinity) {
        const scaled = entering * scale - offset;
        const shifted = scaled + shift;
        const a = shifted - bias;
        const bc = scaled - (shifted - shift);
        const b = bc + fineBias - fineBias;
        const c = bc - b;
        aa += a * a;
        if (!(aa < MOST_SQUARES)) {
          this.isOutgrown = true;
          break;
        }
        sumA += a;
        sumB += b;
        ab += a * b;
        bb += b * b;
        changeC += c;
        changeZ += c * (2 * (a + b) + c);
        count++;
      } else if (!Number.isNaN(entering)) infinite++;

      sumC += changeC;
      z += changeZ;
      drift += Math.abs(z) + Math.abs(changeZ);
      driftC += Math.abs(sumC) + Math.abs(changeC);
      if (i < writeFrom) continue;
      if (infinite || count < least) {
        entries[i] = NaN;
        continue;
      }

      // About a whole number q near the mean, Σ(d − d̄)² = high + low, and `high` is exact.
      const inverse = 1 / count;
      const q = sumA * inverse + bias - bias;
      const leftA = sumA - count * q;
      const left = leftA + sumB + sumC;
      const high = aa - q * (sumA + leftA);
      const low = 2 * (ab - q * sumB) + (bb + z - 2 * q * sumC - left * left * inverse);
      const driftBound = 2 * U * (drift + 2 * (Math.abs(q) + 1) * driftC);

      // The result is a whole number, which comes off `high` exactly, plus a correction.
      const divisor = count - lost;
      const rough = isRoot ? Math.sqrt((high + low) / divisor) : high / divisor;
      const whole = rough + bias - bias;
      const remainder = high - divisor * (isRoot ? whole * whole : whole) + low;
      const factor = 1 / (isRoot ? divisor * (whole + rough) : divisor);
      // `rough` is within 3u and the correction is rounded 6 times more. An error in the sum moves `rough` as well.
      const roundingBound = U * (10 * Math.abs(remainder) + 4 * Math.abs(low));
      const slack = roundingBound + 4 * (smallBound + driftBound);
      let rounded = whole + (remainder - slack) * factor;
      // In a long window the whole number has few bits, and the full test is worth its time.
      if (rounded !== whole + (remainder + slack) * factor) {
        const lowBound = U * Math.abs(low);
        rounded = (isRoot ? settleRoot : settleQuotient)(
          high,
          low,
          lowBound + smallBound + driftBound,
          divisor,
        );
      }
      const entry = isRoot ? rounded * unit : rounded * unit * unit;
      // A subnormal would be rounded twice.
      if (!(entry > 2 ** -1022)) break;
      entries[i] = entry;
    }
    sums[0] = sumA;
    sums[1] = sumB;
    sums[2] = sumC;
    sums[3] = aa;
    sums[4] = ab;
    sums[5] = bb;
    sums[6] = z;
    sums[7] = drift;
    sums[8] = driftC;
    sums[9] = count;
    this.infinite = infinite;
    return i;
  }
}
