import { Ratio, RatioSum, sumError } from '@stats/exact/arithmetic';
import { countAtMost } from '@stats/exact/order';
import { Column, forEachBlock } from '@stats/exact/read';
import { CALLER } from './edges.js';

/** The bin that holds x, or −1. A bin holds its lower edge, and the last both. */
function binOf(edges: Float64Array, x: number): number {
  const last = edges.length - 1;
  return x > edges[last] ? -1 : Math.min(countAtMost(edges, x), last) - 1;
}

/** Edges that count as the given ones do when each bin holds its upper edge: every inner one is the next double up. */
export function closedOnTheRight(edges: Float64Array): Float64Array {
  // Adding 0 turns −0 into 0.
  const moved = edges.map((edge) => edge + 0);
  const bits = new BigInt64Array(moved.buffer);
  for (let i = 1; i < edges.length - 1; i++) bits[i] += edges[i] < 0 ? -1n : 1n;
  return moved;
}

type Counts = Int32Array | Float64Array;

/** How many of a list's numbers each bin holds. If there is no `copy` of them, the list is read a block at a time. */
export function countValues(copy: Float64Array | undefined, list: unknown, edges: Float64Array): Counts {
  // Neighbouring values often share a bin, and an integer is ready for the next one far sooner.
  const counts = new ((copy ?? (list as unknown[])).length < 2 ** 31 ? Int32Array : Float64Array)(
    edges.length - 1,
  );
  function add(doubles: Float64Array, count: number): void {
    for (let i = 0; (i = countAsIfEven(doubles, i, count, edges, counts)) < count; i++) {
      const bin = binOf(edges, doubles[i]);
      if (bin >= 0) counts[bin]++;
    }
  }
  // Reading the copy again by blocks would add an eighth to the time of a call with a rule.
  if (copy) add(copy, copy.length);
  else forEachBlock([new Column(CALLER, 'data')], [list], ({ doubles, count }) => add(doubles, count));
  return counts;
}

/** Counts values for as long as each lies where even edges would put it, and says how far that was. */
function countAsIfEven(
  values: Float64Array,
  from: number,
  to: number,
  edges: Float64Array,
  counts: Counts,
): number {
  const bins = counts.length | 0;
  const first = edges[0];
  const binsPerUnit = bins / (edges[bins] - first);
  for (let i = from; i < to; i++) {
    const x = values[i];
    // The mask keeps the guess from being negative, and has room for the most bins there can be.
    const bin = ((x - first) * binsPerUnit) & 0xfffff;
    if (!(bin < bins && x >= edges[bin] && x < edges[bin + 1])) return i;
    counts[bin]++;
  }
  return to;
}

/** Each bin's exact weight: two doubles, and a sum of whatever they cannot hold. */
export function addWeights(values: Float64Array, weights: Float64Array, edges: Float64Array): Ratio[] {
  const highs = new Float64Array(edges.length - 1);
  const lows = highs.slice();
  const spills = new Map<number, RatioSum>();
  for (let i = 0; i < values.length; i++) {
    const bin = binOf(edges, values[i]);
    if (bin < 0) continue;
    const high = highs[bin] + weights[i];
    const carried = sumError(highs[bin], weights[i], high);
    const low = lows[bin] + carried;
    if (sumError(lows[bin], carried, low) === 0) {
      highs[bin] = high;
      lows[bin] = low;
    } else {
      if (!spills.has(bin)) spills.set(bin, new RatioSum());
      spills.get(bin)!.add(Ratio.of(weights[i]));
    }
  }
  return Array.from(highs, (high, bin) =>
    Ratio.of(high)
      .plus(Ratio.of(lows[bin]))
      .plus(spills.get(bin)?.value() ?? new Ratio(0n)),
  );
}
