// The "solve-the-equation" bandwidth of Sheather and Jones (1991, eq. 12), with the constants of R's bw.SJ
// but without its binning.
import { StatisticsError } from '@stats/exact';
import { sumOverPairs } from './pair-sum.js';

/** `scale` is the data's spread. All lengths below are in units of it, so none can overflow. */
export function sheatherJones(caller: string, points: Float64Array, scale: number): number {
  const sorted = points.slice().sort();
  const n = points.length;
  /** Estimates ∫(f^(order/2))², up to its sign, with the pilot bandwidth g. */
  const roughness = (order: 4 | 6, g: number): number =>
    sumOverPairs(sorted, order, g * scale) / (n * (n - 1) * g ** (order + 1));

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
