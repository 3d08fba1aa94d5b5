import type { LazyRatio } from '@stats/exact/arithmetic';
import { ContinuousDistribution, type Tail } from '@stats/exact/inference';
import { densityAt } from './special/density.js';
import { BETA, GAMMA, type Law } from './special/family.js';
import { rootOf } from './special/root.js';
import { tailAt } from './special/tail-at.js';
import { roughZ, wholeTail } from './tail.js';

/** A distribution from 0 to 1 or to infinity, whose tails are incomplete beta or gamma ratios. */
export abstract class BetaOrGamma extends ContinuousDistribution {
  /** The variance, rounded once. */
  get variance(): number {
    return this.exactVariance().nearest();
  }

  /** The standard deviation, rounded once. */
  get stdev(): number {
    return this.exactVariance().nearestRoot();
  }

  /** @internal */
  protected range(): [number, number] {
    return [0, topOf(this.law())];
  }

  /** @internal */
  protected tail(tail: Tail, x: number): number {
    const law = this.law();
    if (x > 0 && x < topOf(law)) return tailAt(law, tail, x);
    return Number.isNaN(x) ? NaN : wholeTail(tail, x > 0);
  }

  /** @internal */
  protected density(x: number): number {
    const law = this.law();
    if (x > 0 && x < topOf(law)) return densityAt(law, x).round();
    if (x === 0 || (x === 1 && law.family === BETA)) return this.densityAtEnd(x);
    return Number.isNaN(x) ? NaN : 0;
  }

  /** @internal */
  protected inverse(tail: Tail, p: number): number {
    const law = this.law();
    return rootOf(law, tail, p, guess(law, roughZ(tail, p)));
  }

  /** @internal */
  protected abstract law(): Law;

  /** @internal */
  protected abstract exactVariance(): LazyRatio;

  /** @internal */
  protected abstract densityAtEnd(end: number): number;
}

/** The value for a normal z, by Cornish and Fisher's expansion of ln(x / y) about the centre. Where that would be far out, it is the centre. */
function guess({ family, a, b }: Law, z: number): number {
  const overA = 1 / a;
  const overB = family === GAMMA ? 0 : 1 / b;
  const offset = z * Math.sqrt(overA + overB) - ((overA - overB) * (z * z + 2)) / 6;
  const factor = Math.abs(offset) < 5 ? Math.exp(offset) : 1;
  return family === BETA ? (a * factor) / (a * factor + b) : family === GAMMA ? a * b * factor : factor;
}

function topOf({ family }: Law): number {
  return family === BETA ? 1 : Infinity;
}

/** The limit of factor · d^(shape − 1) as the distance d from an end falls to zero. */
export function limitAtEnd(shape: number, factor: number): number {
  return shape < 1 ? Infinity : shape === 1 ? factor : 0;
}
