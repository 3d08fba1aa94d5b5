import { ExactSum } from '@stats/exact';
import { Column, refuseSurplus, sumError, U } from '@stats/exact/core';
import { Reader } from './reader.js';

/** Values in one call of the loop. V8 compiles a longer one as it runs, with the sums boxed. */
const STRIDE = 256;

const HIGH = 0;
const LOW = 1;

/**
 * The running total: entry i is the `sum` of the first i + 1 values. As in `sum`, `null` is refused
 * and NaN carries on. `rollingSum(data, Infinity)` passes over both.
 *
 * @example
 * [...cumulativeSum([0.1, 0.2, 0.3])]; // => [0.1, 0.30000000000000004, 0.6]
 */
export function cumulativeSum(data: Iterable<number>): Float64Array {
  refuseSurplus('cumulativeSum', arguments, 1, 'for a window, use rollingSum(data, window)');
  const column = new Column('cumulativeSum', 'data', true);
  column.gaps = 'use rollingSum(data, Infinity), which passes over gaps';
  const reader = new Reader(column, data, false);
  try {
    const series = reader.readAll();
    const total = new RunningTotal();
    for (let i = 0; i < series.length;) {
      const end = Math.min(i + STRIDE, series.length);
      i = total.addWhileExact(series, i, end);
      for (; i < end; i++) series[i] = total.add(series[i]);
    }
    return series;
  } finally {
    reader.close();
  }
}

/** An exact sum: two doubles, which nearly always suffice, and an `ExactSum` of what they cannot hold. */
class RunningTotal {
  private readonly parts = new Float64Array(2);
  private readonly spill = new ExactSum();
  /** Half of this bounds the spill, roundings and all. */
  private spillSize = 0;
  /** The sum of the NaNs and infinities. */
  private special = 0;

  /** Replaces values by their entries while the two doubles hold the whole sum, and says how far that was. */
  addWhileExact(series: Float64Array, from: number, to: number): number {
    return this.spillSize || this.special !== 0 ? from : addToParts(this.parts, series, from, to);
  }

  /** Adds any value, and gives the rounded sum. */
  add(x: number): number {
    if (!Number.isFinite(x)) this.special += x;
    if (this.special !== 0) return this.special;
    const { parts } = this;
    const high = parts[HIGH] + x;
    const carried = sumError(parts[HIGH], x, high);
    const low = parts[LOW] + carried;
    const roundedOff = sumError(parts[LOW], carried, low);
    if (!Number.isFinite(roundedOff)) return this.redraw(x);
    parts[HIGH] = high;
    parts[LOW] = low;
    if (roundedOff) this.spill.add(roundedOff);
    this.spillSize += 2 * Math.abs(roundedOff);
    // Adding the spill's bound to `low` rounds too, by at most u of each.
    const spillBound = this.spillSize && this.spillSize + 2 * U * Math.abs(low);
    const below = high + (low - spillBound);
    return below === high + (low + spillBound) ? below : this.redraw(0);
  }

  /** Adds x exactly, rounds the sum, and draws the two doubles from it afresh. */
  private redraw(x: number): number {
    const { parts, spill } = this;
    const entry = spill.add(x).add(parts[HIGH]).add(parts[LOW]).value();
    parts.fill(0);
    for (let k = 0; k < 2 && Number.isFinite(entry); k++) spill.add(-(parts[k] = spill.value()));
    this.spillSize = 4 * Math.abs(spill.value());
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
