// The "solve-the-equation" bandwidth of Sheather and Jones (1991), with the constants of R's bw.SJ
// but without its binning.
import { StatisticsError } from '@stats/exact';
import { centreOf, type Cluster, clusterOf, momentsOf, radiusOf, weightOf } from './clusters.js';
import { TERMS } from './kernels/kernel.js';
import { gaussianSeries } from './kernels/smooth.js';
import type { Sample } from './sample.js';

/** Two cells this narrow, in pilot bandwidths, leave under 1e-10 out of the series of their pairs. */
const REACH = 0.15;

/** Beyond this distance, the sixth derivative of φ is under 1e-16. */
const CUTOFF = 10;

/** `scale` is the data's spread. All lengths below are in units of it, so none can overflow. */
export function sheatherJones(caller: string, sample: Sample, scale: number): number {
  const root = clusterOf(sample);
  const n = sample.points.length;
  /** Estimates ∫(f^(order/2))², up to its sign, with the pilot bandwidth g. */
  const roughness = (order: number, g: number): number =>
    sumOverPairs(root, order, g * scale) / (n * (n - 1) * g ** (order + 1));

  const pilotFactor =
    1.357 * (roughness(4, 1.24 * n ** (-1 / 7)) / -roughness(6, 1.23 * n ** (-1 / 9))) ** (1 / 7);
  const excess = (h: number): number =>
    (2 * Math.sqrt(Math.PI) * n * roughness(4, pilotFactor * h ** (5 / 7))) ** -0.2 - h;

  let upper = 1.144 * n ** -0.2;
  let lower = upper / 10;
  let [atLower, atUpper] = [excess(lower), excess(upper)];
  for (let widenings = 0; !(atLower * atUpper <= 0); widenings++) {
    if (widenings === 200)
      throw new StatisticsError(
        `${caller}: 'sheather-jones' finds no bandwidth for this data; use 'silverman'`,
      );
    if (widenings % 2) atLower = excess((lower /= 1.2));
    else atUpper = excess((upper *= 1.2));
  }
  return scale * findRoot(excess, lower, atLower, upper, atUpper);
}

/** Regula falsi, Illinois variant: it keeps the root bracketed and converges superlinearly. */
function findRoot(f: (x: number) => number, a: number, atA: number, b: number, atB: number): number {
  for (let i = 0; i < 100 && Math.abs(atB) > 1e-12 * b; i++) {
    const next = b - (atB * (b - a)) / (atB - atA);
    const atNext = f(next);
    if (atNext * atB < 0) [a, atA] = [b, atB];
    else atA /= 2;
    [b, atB] = [next, atNext];
  }
  return b;
}

/** A narrow cluster, with Σ s^k / k! over its points' offsets s, in bandwidths. */
interface Cell {
  readonly centre: number;
  readonly moments: number[];
}

/** Σ φ^(order)((x_i − x_j) / g) over all i and j, for an even order, in time linear in the data. */
function sumOverPairs(root: Cluster, order: number, g: number): number {
  const cells: Cell[] = [];
  collectCells(root, g, cells);
  const derivatives = new Float64Array(order + TERMS);
  let total = 0;
  cells.forEach((a, i) => {
    for (let j = i; j < cells.length; j++) {
      const b = cells[j];
      const distance = (b.centre - a.centre) / g;
      if (!(distance < CUTOFF)) break;
      const terms = Math.min(a.moments.length + b.moments.length - 1, TERMS);
      gaussianSeries(distance, 0, derivatives, order + terms);
      for (let k = 1, factorial = 1; k < order + terms; k++) derivatives[k] *= factorial *= k;
      // A pair's distance is that of the centres, plus a's offset, less b's.
      let sum = 0;
      for (let l = 0; l < b.moments.length; l++) {
        let inner = 0;
        for (let k = 0; k < a.moments.length && k + l < terms; k++)
          inner += a.moments[k] * derivatives[order + k + l];
        sum += (l % 2 ? -inner : inner) * b.moments[l];
      }
      total += i === j ? sum : 2 * sum;
    }
  });
  return total;
}

/** Appends cells in ascending order. */
function collectCells(cluster: Cluster, g: number, cells: Cell[]): void {
  const weight = weightOf(cluster);
  if (weight === 0) return;
  const halfWidth = radiusOf(cluster) / g;
  if (weight === 1 || cluster.isConstant())
    cells.push({ centre: cluster.keys[cluster.from], moments: [weight] });
  else if (halfWidth <= REACH) {
    let factor = 1;
    const moments = momentsOf(cluster).map((moment, k) => moment * (k ? (factor *= halfWidth / k) : 1));
    cells.push({ centre: centreOf(cluster), moments });
  } else for (const part of cluster.split()) collectCells(part, g, cells);
}
