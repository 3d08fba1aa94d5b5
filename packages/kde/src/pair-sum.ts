// Σ φ^(2m)((x_i − x_j) / g) over all pairs, in linear time.
//
// φ is the convolution of two Gaussians that are narrower by √2. So the sum over pairs is the integral
// of the square of one sum over points, (−1)^m · 2^m·√2 · ∫ (Σ φ^(m)(s − s_i))² ds, with s = √2·x / g.
// The trapezoid rule takes that integral, and each point touches only the nodes near it.
import { TERMS } from './kernels/kernel.js';
import { gaussianSeries } from './kernels/smooth.js';
import { powerSums } from './power-sums.js';

/** The rule's relative error is about (π/STEP)^6 · exp(−(π/STEP)²), under 1e-12. */
const STEP = 0.5;

/** A cell of this radius leaves about 1e-10 of its weight out of its series. */
const RADIUS = 0.45;

/** Nodes on each side of a cell. Beyond them, φ‴ is under 1e-11 for all of its points. */
const REACH = 17;

/** Up to this many points, adding each is quicker than a series. */
const FEW_POINTS = 8;

/** The sum for `points` in ascending order, and a derivative of order 4 or 6. */
export function sumOverPairs(points: Float64Array, order: 4 | 6, g: number): number {
  const m = order / 2;
  const unit = g / Math.SQRT2;
  const integral = new SquareIntegral(m, unit);
  for (let from = 0, to = 1; from < points.length; from = to++) {
    const low = points[from];
    while (to < points.length && (points[to] - low) / unit <= 2 * RADIUS) to++;
    const high = points[to - 1];
    if (low === high) integral.addPoint(low, to - from);
    else if (to - from <= FEW_POINTS) for (let i = from; i < to; i++) integral.addPoint(points[i], 1);
    else {
      const centre = low / 2 + high / 2;
      integral.addCell(centre, powerSums(points.subarray(from, to), undefined, centre, unit));
    }
  }
  return (-2) ** m * Math.SQRT2 * integral.finish();
}

/** ∫ (Σ φ^(m)(s − s_i))² ds, for points that come in ascending order. Only the nodes in reach are kept. */
class SquareIntegral {
  private readonly nodes = new Float64Array(64);
  private readonly series = new Float64Array(TERMS + 3);
  /** Where node 0 lies. It moves on after each gap in the data. */
  private origin = -Infinity;
  /** The first node that is still open. */
  private first = 0;
  private total = 0;

  constructor(
    private readonly m: number,
    private readonly unit: number,
  ) {}

  addPoint(x: number, weight: number): void {
    let s = this.moveTo(x);
    let gaussian = (weight * Math.exp((-s * s) / 2)) / Math.sqrt(2 * Math.PI);
    // From node to node the Gaussian changes by a ratio, which itself changes by a constant one.
    let ratio = Math.exp(-STEP * (s + STEP / 2));
    const change = Math.exp(-STEP * STEP);
    for (let k = 0; k <= 2 * REACH; k++, s += STEP, gaussian *= ratio, ratio *= change)
      this.nodes[(this.first + k) & 63] += gaussian * (this.m === 2 ? s * s - 1 : s * (3 - s * s));
  }

  /** `moments` are Σ t^k over the points' offsets t below the centre. */
  addCell(centre: number, moments: number[]): void {
    const { m, series } = this;
    // Differentiating a Taylor series m times brings these factors down.
    const factors = moments.map((moment, k) => moment * (k + 1) * (k + 2) * (m === 3 ? k + 3 : 1));
    for (let k = 0, s = this.moveTo(centre); k <= 2 * REACH; k++, s += STEP) {
      gaussianSeries(s, 0, series, TERMS + m);
      let value = 0;
      for (let j = 0; j < TERMS; j++) value += factors[j] * series[j + m];
      this.nodes[(this.first + k) & 63] += value;
    }
  }

  finish(): number {
    this.close(2 * REACH + 1);
    return this.total * STEP;
  }

  /** Closes the nodes that x is past, and gives the first open node's distance from x. */
  private moveTo(x: number): number {
    const position = (x - this.origin) / this.unit / STEP;
    const passed = Math.round(position) - this.first;
    if (passed <= 2 * REACH) {
      this.close(passed);
      return (this.first - REACH - position) * STEP;
    }
    this.close(2 * REACH + 1);
    this.origin = x;
    this.first = 0;
    return -REACH * STEP;
  }

  private close(count: number): void {
    for (let k = 0; k < count; k++) {
      const at = this.first++ & 63;
      this.total += this.nodes[at] ** 2;
      this.nodes[at] = 0;
    }
  }
}
