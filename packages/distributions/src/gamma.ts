import { LazyRatio } from '@stats/exact/arithmetic';
import { outOfRange, refuseAnySurplus, wrongType } from '@stats/exact/read';
import { BetaOrGamma, limitAtEnd } from './beta-or-gamma.js';
import { readShape } from './parameters.js';
import { GAMMA, type Law, lawOf } from './special/family.js';

/**
 * The gamma distribution, with a scale as in Python, and not R's rate. A shape of 1 gives the exponential distribution.
 * It is immutable. Its density and its two tails are less than 1 ulp from the true values.
 *
 * @example
 * // The wait for the third call, when calls come 2 minutes apart on average
 * new GammaDist(3, 2).sf(10); // ≈ 0.124652
 */
export class GammaDist extends BetaOrGamma {
  /** The shape: the number of exponential waits that are added up, if it is whole. */
  readonly shape: number;
  /** The mean of each wait, which is 1 / rate. */
  readonly scale: number;

  /**
   * The default `scale` is 1.
   *
   * @throws `StatisticsError` unless `shape` is from 0.001 to 10^10, and `scale` is positive and finite.
   */
  constructor(shape: number, scale?: number | null) {
    super();
    refuseAnySurplus('GammaDist', arguments, 2, 'it takes a shape and a scale, and has no location');
    this.shape = readShape('GammaDist', 'shape', shape);
    this.scale = readScale(scale ?? 1);
    Object.freeze(this);
  }

  /** The mean, `shape · scale`. */
  get mean(): number {
    return this.shape * this.scale;
  }

  /** @internal */
  protected notation(): string {
    return `GammaDist(shape=${this.shape}, scale=${this.scale})`;
  }

  /** @internal */
  protected exactVariance(): LazyRatio {
    const { of } = LazyRatio;
    return of(this.shape).times(of(this.scale)).times(of(this.scale));
  }

  /** @internal */
  protected law(): Law {
    return lawOf(GAMMA, this.shape, this.scale);
  }

  /** @internal */
  protected densityAtEnd(): number {
    return limitAtEnd(this.shape, 1 / this.scale);
  }
}

function readScale(scale: unknown): number {
  if (typeof scale !== 'number')
    throw wrongType('GammaDist', 'scale', scale, 'pass a number, which is 1 / rate');
  if (scale > 0 && scale < Infinity) return scale;
  throw outOfRange('GammaDist', 'scale', scale, 'positive and finite');
}
