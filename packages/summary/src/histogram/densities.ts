import {
  Ball,
  ballOf,
  clearArena,
  nearest,
  Ratio,
  RatioSum,
  settled,
  toDouble,
  transientBall,
  transientConstant,
} from '@stats/exact/arithmetic';
import type { Value } from '@stats/exact/read';

/** Rounds each bin's count or weight, and its density: count / (total · width). */
export function withDensities(
  edges: Float64Array,
  tallies: Int32Array | Float64Array | Ratio[],
): Record<'edges' | 'counts' | 'densities', Float64Array> {
  const total = totalOf(tallies);
  const roughTotal = typeof total === 'number' ? new Ball(total) : ballOf(total);
  const counts = new Float64Array(tallies.length);
  const densities = new Float64Array(tallies.length);
  for (let bin = 0; bin < tallies.length; bin++) {
    const tally = tallies[bin];
    counts[bin] = typeof tally === 'number' ? tally : toDouble(tally);
    // An empty bin has a density of 0, unless that is 0/0.
    if (tally === 0 && total !== 0) continue;
    clearArena();
    const roughTally = typeof tally === 'number' ? transientConstant(tally) : ballOf(tally);
    const width = transientBall().set(edges[bin + 1], -edges[bin], 0);
    densities[bin] =
      settled(nearest(roughTally.over(width.times(roughTotal)))) ??
      toDouble(
        Ratio.of(tally).over(Ratio.of(total).times(Ratio.of(edges[bin + 1]).minus(Ratio.of(edges[bin])))),
      );
  }
  return { edges, counts, densities };
}

function totalOf(tallies: Int32Array | Float64Array | Ratio[]): Value {
  if (Array.isArray(tallies)) {
    const sum = new RatioSum();
    for (const tally of tallies) sum.add(tally);
    return sum.value();
  }
  let count = 0;
  for (let bin = 0; bin < tallies.length; bin++) count += tallies[bin];
  return count;
}
