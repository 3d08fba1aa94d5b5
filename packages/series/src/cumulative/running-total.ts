import { sumError, U } from '@stats/exact/arithmetic';
import { RunningMoments, SUM } from '@stats/exact/moments';

/** Values in one call of the loop. V8 compiles a longer one as it runs, with the sums boxed. */
const STRIDE = 256;

const HIGH = 0;
const LOW = 1;

/** Replaces each value by the correctly rounded sum up to it. */
export function replaceByTotals(series: Float64Array): void {
  const total = new RunningTotal();
  for (let i = 0; i < series.length;) {
    const end = Math.min(i + STRIDE, series.length);
    i = total.addWhileExact(series, i, end);
    for (; i < end; i++) series[i] = total.add(series[i]);
  }
}

/** An exact sum: two doubles, which nearly always suffice, and exact sums of what they cannot hold. */
class RunningTotal {
  private readonly parts = new Float64Array(2);
  private madeSpill: RunningMoments | undefined;
  /** Half of this bounds the spill, roundings and all. */
  private spillSize = 0;
  /** The sum of the NaNs and infinities. */
  private special = 0;

  private get spill(): RunningMoments {
    return (this.madeSpill ??= new RunningMoments(SUM));
  }

  /** Replaces values by their entries while the two doubles hold the whole sum, and says how far that was. */
  addWhileExact(series: Float64Array, from: number, to: number): number {
    return this.spillSize || this.special !== 0 ? from : addToParts(this.parts, series, from, to);
  }

  /** Adds any value, and gives the rounded sum. */
  add(x: number): number {
    if (!Number.isFinite(x)) this.special += x;
    if (this.special !== 0) return this.special;
    if (this.spillSize === Infinity) return this.redraw(x);
    const { parts } = this;
    const high = parts[HIGH] + x;
    const carried = sumError(parts[HIGH], x, high);
    const low = parts[LOW] + carried;
    const roundedOff = sumError(parts[LOW], carried, low);
    if (!Number.isFinite(roundedOff)) return this.redraw(x);
    parts[HIGH] = high;
    parts[LOW] = low;
    if (roundedOff) this.spill.change(roundedOff, 0, 1);
    this.spillSize += 2 * Math.abs(roundedOff);
    // Adding the spill's bound to `low` rounds too, by at most u of each.
    const spillBound = this.spillSize && this.spillSize + 2 * U * Math.abs(low);
    const below = high + (low - spillBound);
    return below === high + (low + spillBound) ? below : this.redraw(0);
  }

  /** Adds x exactly, rounds the sum, and draws the two doubles from it afresh. */
  private redraw(x: number): number {
    const { parts, spill } = this;
    for (const term of [x, parts[HIGH], parts[LOW]]) if (term) spill.change(term, 0, 1);
    const entry = spill.sumOver(1);
    parts[HIGH] = parts[LOW] = 0;
    this.spillSize = Infinity;
    if (!Number.isFinite(entry)) return entry;
    spill.change((parts[HIGH] = entry), 0, -1);
    spill.change((parts[LOW] = spill.sumOver(1)), 0, -1);
    this.spillSize = 4 * Math.abs(spill.sumOver(1));
    return entry;
  }
}

function addToParts(parts: Float64Array, series: Float64Array, from: number, to: number): number {
  let high = parts[HIGH];
  let low = parts[LOW];
  let i = from;
  for (; i < to; i++) {
    const nextHigh = high + series[i];
    const carried = sumError(high, series[i], nextHigh);
    const nextLow = low + carried;
    if (sumError(low, carried, nextLow) !== 0) break;
    high = nextHigh;
    low = nextLow;
    series[i] = high + low;
  }
  parts[HIGH] = high;
  parts[LOW] = low;
  return i;
}
