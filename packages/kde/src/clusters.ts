// The data as a tree of clusters, each of which can stand in for its points by its moments.
// The tree grows only where queries need it, and splits by rank, so outliers cost nothing.
import { sum } from '@stats/exact';
import { Span, sumError } from '@stats/exact/core';
import { TERMS } from './kernels/kernel.js';
import type { Sample } from './sample.js';

interface Summary {
  weight: number;
  moments?: Float64Array;
}

export type Cluster = Span<Summary>;

/** Points to add plainly before a compensated step. It keeps a moment's error under 256u of the weight. */
const RUN = 256;

export function clusterOf({ points, weights, min, max }: Sample): Cluster {
  return new Span(points, weights, min, max);
}

export function weightOf(cluster: Cluster): number {
  return cluster.cargo ? summaryOf(cluster).weight : cluster.to - cluster.from;
}

function summaryOf(cluster: Cluster): Summary {
  const { cargo, from, to } = cluster;
  return (cluster.note ??= { weight: cargo ? sum(cargo.subarray(from, to)) : to - from });
}

export function centreOf({ low, high }: Cluster): number {
  return low === high ? low : low / 2 + high / 2;
}

/** The distance from the centre to the farther bound. The centre is rounded, so they may differ. */
export function radiusOf(cluster: Cluster): number {
  const centre = centreOf(cluster);
  return Math.max(centre - cluster.low, cluster.high - centre);
}

/** Σ w·t^k for k below TERMS, where t = (centre − x) / radius. The cluster must not be constant. */
export function momentsOf(cluster: Cluster): Float64Array {
  const summary = summaryOf(cluster);
  if (summary.moments) return summary.moments;
  const moments = new Float64Array(TERMS);
  lost.fill(0);
  for (let from = cluster.from; from < cluster.to; from += RUN) {
    sumPowers(cluster, from, Math.min(from + RUN, cluster.to));
    for (let k = 1; k < TERMS; k++) {
      const total = moments[k] + run[k];
      lost[k] += sumError(moments[k], run[k], total);
      moments[k] = total;
    }
  }
  for (let k = 1; k < TERMS; k++) moments[k] += lost[k];
  moments[0] = summary.weight;
  return (summary.moments = moments);
}

const run = /* @__PURE__ */ new Float64Array(TERMS);
const lost = /* @__PURE__ */ new Float64Array(TERMS);

/** Writes a run's moments to `run`. Spelt out, so that the sums stay in registers: most of the build is here. */
function sumPowers(cluster: Cluster, from: number, to: number): void {
  const { keys, cargo } = cluster;
  const centre = centreOf(cluster);
  const radius = radiusOf(cluster);
  // prettier-ignore
  let m1 = 0, m2 = 0, m3 = 0, m4 = 0, m5 = 0, m6 = 0, m7 = 0, m8 = 0,
    m9 = 0, m10 = 0, m11 = 0, m12 = 0, m13 = 0, m14 = 0, m15 = 0;
  for (let i = from; i < to; i++) {
    const t = (centre - keys[i]) / radius;
    const square = t * t;
    let odd = cargo ? cargo[i] * t : t;
    // prettier-ignore
    {
      m1 += odd; m2 += odd * t; odd *= square;
      m3 += odd; m4 += odd * t; odd *= square;
      m5 += odd; m6 += odd * t; odd *= square;
      m7 += odd; m8 += odd * t; odd *= square;
      m9 += odd; m10 += odd * t; odd *= square;
      m11 += odd; m12 += odd * t; odd *= square;
      m13 += odd; m14 += odd * t; m15 += odd * square;
    }
  }
  run.set([0, m1, m2, m3, m4, m5, m6, m7, m8, m9, m10, m11, m12, m13, m14, m15]);
}
