// The data as a tree of clusters, each of which can stand in for its points by its moments.
// The tree grows only where queries need it, and splits by rank, so outliers cost nothing.
import { sum } from '@stats/exact';
import { Span } from '@stats/exact/order';
import { powerSums } from './power-sums.js';
import type { Sample } from './sample.js';

interface ClusterSums {
  weight: number;
  moments?: number[];
}

export type Cluster = Span<ClusterSums>;

export function clusterOf({ points, weights, min, max }: Sample): Cluster {
  return new Span(points, weights, min, max);
}

export function weightOf(cluster: Cluster): number {
  return cluster.payload ? sumsOf(cluster).weight : cluster.to - cluster.from;
}

function sumsOf(cluster: Cluster): ClusterSums {
  const { payload, from, to } = cluster;
  return (cluster.note ??= { weight: payload ? sum(payload.subarray(from, to)) : to - from });
}

export function centreOf({ low, high }: Cluster): number {
  return low === high ? low : low / 2 + high / 2;
}

/** The distance from the centre to the farther bound. The centre is rounded, so they may differ. */
export function radiusOf(cluster: Cluster): number {
  const centre = centreOf(cluster);
  return Math.max(centre - cluster.low, cluster.high - centre);
}

/** Σ w·t^k for k from 0 to 15, where t = (centre − x) / radius. The cluster must not be constant. */
export function momentsOf(cluster: Cluster): number[] {
  const { keys, payload, from, to } = cluster;
  return (sumsOf(cluster).moments ??= powerSums(
    keys.subarray(from, to),
    payload?.subarray(from, to),
    centreOf(cluster),
    radiusOf(cluster),
  ));
}
