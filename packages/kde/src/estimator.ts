import { sumError } from '@stats/exact/arithmetic';
import { centreOf, type Cluster, momentsOf, radiusOf, weightOf } from './clusters.js';
import { type BoundedKernel, type Kernel, type SmoothKernel, TERMS } from './kernels/kernel.js';

/** Up to this many points, adding each is as quick as a series. */
const FEW_POINTS = 6;

/** Within this many bandwidths a cluster nearly always matters, so it is not worth testing. */
const NEAR = 6;

/** What skipping a cluster may cost, relative to the total so far. A query skips two a level at most. */
const SKIP_TOLERANCE = 1e-14;

/**
 * What cutting a series short may cost, relative to the total so far or to the cluster's own peak.
 * Remainders fall steeply with distance, so only a few dozen come near it, and all stay within 1e-11.
 */
const SERIES_TOLERANCE = 1e-13;

/**
 * Sums a kernel over the data by walking the cluster tree. A cluster is skipped if it cannot matter,
 * replaced by a Taylor series if it is narrow enough, and split otherwise.
 */
export class Estimator {
  private readonly coefficients = new Float64Array(TERMS);
  /** Densities are summed times e^logScale. Dividing by a tiny h could otherwise magnify what underflowed. */
  private readonly logScale: number;
  /** Cutting at multiples of this makes clusters nearly as wide as a series allows, and so fewest. */
  private readonly cell: number;
  /** The query in progress. */
  private x = 0;
  private xLow = 0;
  private total = 0;

  constructor(
    private readonly root: Cluster,
    private readonly kernel: Kernel,
    private readonly h: number,
    private readonly cumulative: boolean,
  ) {
    this.cell = 1.9 * kernel.reach * h;
    this.logScale = cumulative || kernel.bounded || h > 1e-3 ? 0 : Math.min(Math.round(-Math.log(h)), 680);
  }

  /** The value at x + xLow, where the second is under an ulp of the first. */
  at(x: number, xLow = 0): number {
    if (!Number.isFinite(x)) return Number.isNaN(x) ? NaN : +(this.cumulative && x > 0);
    this.x = x;
    this.xLow = xLow;
    this.total = 0;
    this.visit(this.root);
    const share = Math.max(this.total, 0) / weightOf(this.root);
    return this.cumulative ? Math.min(share, 1) : share / (this.h * Math.exp(this.logScale));
  }

  private visit(cluster: Cluster): void {
    const weight = weightOf(cluster);
    if (weight === 0) return;
    const { kernel } = this;
    const verdict = kernel.bounded
      ? this.judgeBounded(kernel, cluster)
      : this.judgeSmooth(kernel, cluster, weight);
    if (verdict === 'nothing') return;
    if (verdict === 'all') this.total += weight;
    else if (cluster.isConstant()) this.total += weight * this.fromPoint(cluster.low);
    else if (cluster.to - cluster.from <= FEW_POINTS) this.addPoints(cluster);
    else if (verdict === 'series') this.total += this.fromSeries(cluster);
    else {
      // The larger contributions first, so that more of the rest can be skipped.
      const parts = cluster.split(this.cell);
      const first = this.cumulative || this.x < parts[0].high ? 0 : 1;
      this.visit(parts[first]);
      this.visit(parts[1 - first]);
    }
  }

  private judgeSmooth(kernel: SmoothKernel, cluster: Cluster, weight: number): Verdict {
    const most = this.distance(cluster.low);
    const least = this.distance(cluster.high);
    const nearest = least > 0 ? least : most < 0 ? -most : 0;
    const halfWidth = radiusOf(cluster) / this.h;
    const remainder =
      halfWidth <= kernel.reach ? kernel.remainder(Math.max(most, -least), halfWidth) : Infinity;
    // A remainder this small also means that the kernel varies little over the cluster: for the
    // normal, by a factor under e^2.1. So it is small beside the cluster's own share.
    const verdict = remainder <= SERIES_TOLERANCE ? 'series' : 'split';
    if (nearest < NEAR && (verdict === 'series' || remainder === Infinity)) return verdict;

    // The most that one point adds or, left of x in a cumulative sum, falls short of 1.
    const peak = this.cumulative
      ? nearest > 0
        ? kernel.cdf(-nearest)
        : 1
      : kernel.pdf(nearest, this.logScale);
    const isBehind = this.cumulative && least > 0;
    if (weight * peak <= SKIP_TOLERANCE * (isBehind ? this.total + weight : this.total))
      return isBehind ? 'all' : 'nothing';
    return remainder * weight * peak <= SERIES_TOLERANCE * this.total ? 'series' : verdict;
  }

  private judgeBounded(kernel: BoundedKernel, cluster: Cluster): Verdict {
    const { low, high } = cluster;
    const lowSide = this.side(low);
    const highSide = this.side(high);
    if (lowSide > 0) return 'nothing';
    if (highSide < 0) return this.cumulative ? 'all' : 'nothing';
    // Touching counts, as the rounded centre might land on the corner.
    const spansCorner = kernel.corner && low <= this.x && this.x <= high;
    return lowSide === 0 && highSide === 0 && !spansCorner && radiusOf(cluster) / this.h <= kernel.reach
      ? 'series'
      : 'split';
  }

  /** (x − point) / h, even where the difference overflows. */
  private distance(point: number): number {
    const offset = this.x - point;
    return Number.isFinite(offset) ? (offset + this.xLow) / this.h : this.x / this.h - point / this.h;
  }

  /** −1 or 1 for a point more than h left or right of x, else 0. Exact, as the rectangular kernel jumps there. */
  private side(point: number): number {
    const offset = point - this.x;
    const rest = sumError(point, -this.x, offset) - this.xLow || 0;
    const sign = Math.sign(offset + rest);
    const beyond = sign * offset - this.h + sign * rest;
    return beyond > 0 ? sign : 0;
  }

  private fromPoint(point: number): number {
    const { kernel, cumulative } = this;
    const side = kernel.bounded ? this.side(point) : 0;
    if (side !== 0) return +(cumulative && side < 0);
    return cumulative ? kernel.cdf(this.distance(point)) : kernel.pdf(this.distance(point), this.logScale);
  }

  private addPoints({ keys, payload, from, to }: Cluster): void {
    for (let i = from; i < to; i++) this.total += (payload ? payload[i] : 1) * this.fromPoint(keys[i]);
  }

  /** Σ w·K(u + s) = Σ_k c_k · Σ w·s^k. For the cdf, the same series integrated. */
  private fromSeries(cluster: Cluster): number {
    const { kernel, coefficients, cumulative } = this;
    const u = this.distance(centreOf(cluster));
    const halfWidth = radiusOf(cluster) / this.h;
    const moments = momentsOf(cluster);
    kernel.series(u, this.logScale, coefficients);
    let sum = 0;
    if (!cumulative) {
      for (let k = 0, power = 1; k < kernel.terms; k++, power *= halfWidth)
        sum += coefficients[k] * moments[k] * power;
      return sum;
    }
    for (let k = Math.min(kernel.terms, TERMS - 1); k > 0; k--)
      sum = (sum + (coefficients[k - 1] / k) * moments[k]) * halfWidth;
    return sum + kernel.cdf(u) * moments[0];
  }
}

/** What a cluster adds: nothing, all of its weight, its series, or something to find by splitting it. */
type Verdict = 'nothing' | 'all' | 'series' | 'split';
