// Seeded points of the distributions of `@stats/distributions`, with their true values.
import * as stats from '../packages/distributions/src/index.js';
import type { Uniform } from './data.js';
import { add, div, mul, type Q, q, sub } from './reference.js';
import { betaRatios, fixedPoint, gammaRatios } from './special.js';

export interface Truth {
  readonly cdf: Q;
  readonly sf: Q;
  /** The density, or the mass. */
  readonly density: Q;
}

function ofGamma(shape: number, scale: number, x: number): Truth {
  const { lower, upper, height } = gammaRatios(shape, div(q(x), q(scale)));
  return { cdf: lower, sf: upper, density: div(height, q(x)) };
}

/** For a point inside the range, given the parameters. */
export const TRUTHS = {
  ChiSquaredDist: ([df]: number[], x: number): Truth => ofGamma(df / 2, 2, x),
  GammaDist: ([shape, scale]: number[], x: number): Truth => ofGamma(shape, scale, x),
  BetaDist([alpha, beta]: number[], x: number): Truth {
    const { lower, upper, height } = betaRatios(alpha, beta, q(x));
    return { cdf: lower, sf: upper, density: div(height, mul(q(x), sub(q(1), q(x)))) };
  },
  FDist([df1, df2]: number[], x: number): Truth {
    const top = mul(q(df1), q(x));
    const { lower, upper, height } = betaRatios(df1 / 2, df2 / 2, div(top, add(top, q(df2))));
    return { cdf: lower, sf: upper, density: div(height, q(x)) };
  },
  BinomialDist([trials, p]: number[], k: number): Truth {
    // A logarithm would break the tie where 1 − p is halfway between two doubles.
    if (trials === 1) return { cdf: sub(q(1), q(p)), sf: q(p), density: sub(q(1), q(p)) };
    const { lower, upper, height } = betaRatios(k + 1, trials - k, q(p));
    return { cdf: upper, sf: lower, density: div(height, mul(q(p), q(trials - k))) };
  },
  PoissonDist([mean]: number[], k: number): Truth {
    const { lower, upper, height } = gammaRatios(k + 1, q(mean));
    return { cdf: upper, sf: lower, density: div(height, q(mean)) };
  },
  GeometricDist([p]: number[], k: number): Truth {
    const { exp, log } = fixedPoint(300);
    const failure = sub(q(1), q(p));
    // A logarithm would break the tie where 1 − p is halfway between two doubles.
    const sf = k === 1 ? failure : exp(log(failure) * BigInt(k));
    return { cdf: sub(q(1), sf), sf, density: div(mul(sf, q(p)), failure) };
  },
  HypergeometricDist([population, successes, draws]: number[], k: number): Truth {
    // Every outcome's weight, from the mode outwards until it is under 2^-1300 of the mode's.
    const ratio = (j: number): Q =>
      div(mul(q(successes - j), q(draws - j)), mul(q(j + 1), q(population - successes - draws + j + 1)));
    const mode = Number((BigInt(successes + 1) * BigInt(draws + 1)) / BigInt(population + 2));
    const sides = [0n, 0n, 0n];
    for (const step of [1, -1]) {
      for (let j = mode, weight = 1n << 1300n; weight; j += step) {
        if (step > 0 || j < mode) sides[Math.sign(j - k) + 1] += weight;
        const [up, down] = ratio(step > 0 ? j : j - 1);
        weight = step > 0 ? (weight * up) / down : (weight * down) / up;
      }
    }
    const [below, at, above] = sides;
    const all = below + at + above;
    return { cdf: [below + at, all], sf: [above, all], density: [at, all] };
  },
};

export type Name = keyof typeof TRUTHS;
export const NAMES = Object.keys(TRUTHS) as Name[];

export type Dist = InstanceType<(typeof stats)[Name]>;

export const make = (name: Name, parameters: number[]): Dist =>
  Reflect.construct(stats[name], parameters) as Dist;

export const densityOf = (dist: Dist, x: number): number => ('pdf' in dist ? dist.pdf(x) : dist.pmf(x));

/** Half are ordinary, and half are spread evenly over the orders of magnitude up to `most`. */
export function parametersOf(name: Name, u: Uniform, most: number): number[] {
  const shape = (): number => (u() < 0.5 ? Math.ceil(120 * u() ** 3) / 2 : 0.001 * (1000 * most) ** u());
  const share = u() < 0.7 ? u() : 1e-9 ** u();
  const population = Math.ceil(shape()) + 4;
  const part = (): number => Math.ceil((population - 1) * u() ** 2);
  return {
    ChiSquaredDist: [shape()],
    GammaDist: [shape(), u() < 0.8 ? 10 * u() : 1e280 ** (2 * u() - 1)],
    BetaDist: [shape(), shape()],
    FDist: [shape(), shape()],
    BinomialDist: [Math.ceil(shape()), share],
    PoissonDist: [shape()],
    GeometricDist: [share],
    HypergeometricDist: [population, part(), Math.min(part(), 1e7)],
  }[name];
}

/** A point of the body or of either tail, unless that is at an end of the range or too far out for a double. */
export function pointOf(dist: Dist, u: Uniform, least = 1e-320): number | undefined {
  const p = u() < 0.6 ? u() : least ** (u() ** 2);
  const x = u() < 0.5 ? dist.invCdf(p) : dist.invSf(p);
  return x < dist.invCdf(1) && (x > 0 || 'pmf' in dist) && Math.min(dist.cdf(x), dist.sf(x)) > 0
    ? x
    : undefined;
}
