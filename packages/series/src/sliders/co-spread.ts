import { settleCorrelation, settleQuotient, sumError, U } from '@stats/exact/core';
import type { Frame } from '../slide.js';
import { Constancy } from './constancy.js';
import { EstimatingSlider } from './estimating.js';
import type { Exact } from './exact-window.js';
import { fineStepFor, Grid, MOST_SQUARES, restSizeFor, WHOLE_BIAS } from './grid.js';

/** A compensated sum. A covariance can be tiny beside the spreads, so plain drift would soon swamp it. */
class DriftingSum {
  private high = 0;
  private low = 0;
  /** u times this bounds the error, before `value` rounds. */
  drift = 0;

  add(x: number): void {
    const next = this.high + x;
    this.low += sumError(this.high, x, next);
    this.high = next;
    this.drift += Math.abs(this.low);
  }

  value(): number {
    return this.high + this.low;
  }

  clear(): void {
    this.high = this.low = this.drift = 0;
  }
}

/** The running sums of one series, with its deviations cut as {@link Grid} says. */
class Deviations extends Grid {
  /** The parts of the value that is entering or leaving. */
  a = 0;
  b = 0;
  c = 0;
  sumA = 0;
  sumB = 0;
  readonly rests = new DriftingSum();
  /** A whole number near the mean, and what is left of Σa and of Σd about it. */
  q = 0;
  leftA = 0;
  left = 0;

  constructor(
    readonly series: Float64Array,
    private readonly fineBias: number,
  ) {
    super();
  }

  /** Adds the value at a place, or with a sign of −1 takes it off. */
  move(place: number, sign: number): void {
    const scaled = this.series[place] * this.scale - this.offset;
    const shifted = scaled + this.shift;
    const bc = scaled - (shifted - this.shift);
    this.sumA += sign * (this.a = shifted - WHOLE_BIAS);
    this.sumB += sign * (this.b = bc + this.fineBias - this.fineBias);
    this.rests.add(sign * (this.c = bc - this.b));
  }

  centre(count: number): void {
    this.q = this.sumA / count + WHOLE_BIAS - WHOLE_BIAS;
    this.leftA = this.sumA - count * this.q;
    this.left = this.leftA + this.sumB + this.rests.value();
  }
}

/** The running sum of products of two series' deviations. Only the part with a rest in it drifts. */
class Products {
  aa = 0;
  ab = 0;
  bb = 0;
  readonly z = new DriftingSum();
  /** Σ(d − d̄)(e − ē) is high + low, within `error`. */
  high = 0;
  low = 0;
  error = 0;

  constructor(
    private readonly x: Deviations,
    private readonly y: Deviations,
    private readonly restSize: number,
  ) {}

  move(sign: number): void {
    const { x, y } = this;
    this.aa += sign * x.a * y.a;
    this.ab += sign * (x.a * y.b + x.b * y.a);
    this.bb += sign * x.b * y.b;
    this.z.add(sign * (x.c * (y.a + y.b + y.c) + (x.a + x.b) * y.c));
  }

  centre(count: number): void {
    const { x, y } = this;
    const whole = this.aa - x.q * y.sumA - y.q * x.leftA;
    const mixed = this.ab - x.q * y.sumB - y.q * x.sumB;
    const leftover = (x.left * y.left) / count;
    const small = this.z.value() - x.q * y.rests.value() - y.q * x.rests.value() + (this.bb - leftover);
    this.high = whole + mixed;
    this.low = sumError(whole, mixed, this.high) + small;
    // The terms with a rest, and the leftover, are rounded at most 8 times.
    const leftSize = Math.abs(leftover) + Math.abs(x.left) + Math.abs(y.left);
    const roundingBound = U * (8 * (this.restSize + leftSize) + 2 * Math.abs(this.bb) + Math.abs(this.low));
    const driftBound =
      2 * U * (this.z.drift + (Math.abs(x.q) + 2) * y.rests.drift + (Math.abs(y.q) + 2) * x.rests.drift);
    this.error = roundingBound + driftBound;
  }
}

/** Rolling covariances and correlations. */
export class CoSpreadSlider extends EstimatingSlider {
  private readonly x: Deviations;
  private readonly y: Deviations;
  private readonly xy: Products;
  private readonly xx: Products;
  private readonly yy: Products;
  private readonly constancies: Constancy[];
  private count = 0;
  private infinite = 0;

  constructor(
    frame: Frame,
    exact: Exact,
    private readonly isCorrelation: boolean,
  ) {
    super(frame, exact);
    const fineBias = WHOLE_BIAS * fineStepFor(frame.size);
    const restSize = restSizeFor(frame.size);
    const x = (this.x = new Deviations(frame.x, fineBias));
    const y = (this.y = new Deviations(frame.y, fineBias));
    this.xy = new Products(x, y, restSize);
    this.xx = new Products(x, x, restSize);
    this.yy = new Products(y, y, restSize);
    this.constancies = [new Constancy(frame.x), new Constancy(frame.y)];
  }

  override run(from: number, to: number, entries: Float64Array): void {
    for (const constancy of this.constancies) constancy.forget();
    super.run(from, to, entries);
  }

  protected reset(from: number, to: number, room: number): void {
    for (const each of [this.x, this.y]) {
      each.fit(each.series, from, to, room);
      each.sumA = each.sumB = 0;
      each.rests.clear();
    }
    for (const each of [this.xy, this.xx, this.yy]) {
      each.aa = each.ab = each.bb = 0;
      each.z.clear();
    }
    this.count = this.infinite = 0;
  }

  protected override mayImprove(): boolean {
    return [this.xx, this.yy].some((squares) => {
      squares.centre(this.count);
      return squares.high < 2 ** 42;
    });
  }

  protected obvious(first: number, last: number): number | undefined {
    if (!this.constancies.some((constancy) => constancy.holds(first, last))) return undefined;
    return this.isCorrelation ? NaN : 0;
  }

  protected advance(
    from: number,
    to: number,
    writeFrom: number,
    leaveFrom: number,
    entries: Float64Array,
  ): number {
    const { size, minCount } = this.frame;
    const { x, y, xy, xx, yy } = this;
    for (let i = from; i < to; i++) {
      if (i >= leaveFrom) this.move(i - size, -1);
      this.move(i, 1);
      this.isOutgrown = !(xx.aa < MOST_SQUARES && yy.aa < MOST_SQUARES);
      if (this.isOutgrown) return i;
      if (i < writeFrom) continue;
      const { count } = this;
      entries[i] = NaN;
      if (this.infinite || count < Math.max(minCount, 2)) continue;
      x.centre(count);
      y.centre(count);
      xy.centre(count);
      if (this.isCorrelation) {
        xx.centre(count);
        yy.centre(count);
        entries[i] = settleCorrelation(xy, xx, yy);
      } else {
        const units = x.unit * y.unit;
        const entry = settleQuotient(xy.high, xy.low, xy.error, count - 1) * units;
        // A subnormal would be rounded twice.
        if (Math.abs(entry) > 2 ** -1022 && units < Infinity) entries[i] = entry;
      }
      if (Number.isNaN(entries[i])) return i;
    }
    return to;
  }

  private move(place: number, sign: number): void {
    const { x, y } = this;
    if (Number.isNaN(x.series[place])) return;
    if (!Number.isFinite(x.series[place]) || !Number.isFinite(y.series[place])) {
      this.infinite += sign;
      return;
    }
    x.move(place, sign);
    y.move(place, sign);
    this.xy.move(sign);
    this.xx.move(sign);
    this.yy.move(sign);
    this.count += sign;
  }
}
