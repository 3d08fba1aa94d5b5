import { Column, countAtMost, forEachBlock, Ratio, RatioSum, sumError } from '@stats/exact/core';
import { CALLER } from './edges.js';

/** The bin that holds x, or −1. A bin holds its lower edge, and the last both. */
function binOf(edges: Float64Array, x: number, binsPerUnit: number): number {
  const last = edges.length - 1;
  // Nearly always right for even edges, and always checked.
  const guess = ((x - edges[0]) * binsPerUnit) | 0;
  if (guess >= 0 && guess < last && x >= edges[guess] && x < edges[guess + 1]) return guess;
  return x > edges[last] ? -1 : Math.min(countAtMost(edges, x), last) - 1;
}

function binsPerUnitOf(edges: Float64Array): number {
  return (edges.length - 1) / (edges[edges.length - 1] - edges[0]);
}

/** How many of a list's numbers each bin holds. */
export function countValues(values: unknown, edges: Float64Array): Float64Array {
  const counts = new Float64Array(edges.length - 1);
  const binsPerUnit = binsPerUnitOf(edges);
  forEachBlock([new Column(CALLER, 'data')], [values], ({ doubles, count }) =>
    countBlock(doubles, count, edges, binsPerUnit, counts),
  );
  return counts;
}

function countBlock(
  values: Float64Array,
  count: number,
  edges: Float64Array,
  binsPerUnit: number,
  counts: Float64Array,
): void {
  for (let i = 0; i < count; i++) {
    const bin = binOf(edges, values[i], binsPerUnit);
    if (bin >= 0) counts[bin]++;
  }
}

/** Each bin's exact weight: two doubles, and a sum of whatever they cannot hold. */
export function addWeights(values: Float64Array, weights: Float64Array, edges: Float64Array): Ratio[] {
  const highs = new Float64Array(edges.length - 1);
  const lows = highs.slice();
  const spills = new Map<number, RatioSum>();
  const binsPerUnit = binsPerUnitOf(edges);
  for (let i = 0; i < values.length; i++) {
    const bin = binOf(edges, values[i], binsPerUnit);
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
