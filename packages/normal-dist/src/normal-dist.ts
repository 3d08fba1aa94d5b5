import { type Numeric, StatisticsError } from '@stats/exact';
import { Ball, nearest, Ratio, rootToDouble, settled, toDouble } from '@stats/exact/arithmetic';
import { checkInverseCall, ContinuousDistribution, readPoint, type Tail } from '@stats/exact/inference';
import { defineStatistic, evaluate, MOMENTS } from '@stats/exact/moments';
import {
  outOfRange,
  readFinite,
  readIntervals,
  readNamed,
  readOptions,
  readProbability,
  readSampleCount,
  refuseAllButIndex,
  refuseAnySurplus,
  refuseSurplus,
  wrongType,
} from '@stats/exact/read';
import { damaged, detached, readStored } from '@stats/exact/state';
import type { Random, Seed } from '@stats/random';
import { uniformsOf } from '@stats/random/uniforms';
import { cdf, pdf } from './curve.js';
import { logCdf, logPdf } from './logarithms.js';
import { overlapArea } from './overlap.js';
import { cutPoint, quantileAt } from './quantile.js';
import { exactZ } from './standard/score.js';

/**
 * The stored form of a {@link NormalDist}. Every later release opens it.
 *
 * @example
 * new NormalDist(100, 15).toJSON(); // => { type: 'NormalDist', version: 1, mu: 100, sigma: 15 }
 */
export interface NormalDistJSON {
  type: 'NormalDist';
  version: 1;
  mu: number;
  sigma: number;
}

const CHAIN = 'chain one call for each operand';

/** Shared by every copy of this package, so that their distributions combine. */
const BRAND = /* @__PURE__ */ Symbol.for('@stats/NormalDist');

const FIT = /* @__PURE__ */ defineStatistic(MOMENTS, {
  name: 'NormalDist.fromSamples',
  minCount: 2,
  specialCase({ caller, sum }): undefined {
    if (!sum.isFinite()) throw outOfRange(caller, 'the sum of the data', toDouble(sum), 'finite');
  },
  formula: ({ n, mean, sxx, of, nearest, nearestRoot }) => ({
    mu: nearest(mean),
    sigma: nearestRoot(sxx.over(n.minus(of(1)))),
  }),
});

/**
 * A normal distribution. It is immutable. Its density, tails and quantiles are correctly rounded, so
 * they are monotonic and the same on every engine. With a sigma of zero, its functions of x throw a `StatisticsError`.
 *
 * @example
 * const iq = new NormalDist(100, 15);
 * iq.sf(130); // ≈ 0.02275
 * iq.invCdf(0.99); // ≈ 134.895
 */
export class NormalDist extends ContinuousDistribution {
  /** The mean, mu. */
  readonly mean: number;
  /** The standard deviation, sigma. */
  readonly stdev: number;

  /**
   * The defaults, 0 and 1, give the standard normal distribution.
   *
   * @throws `StatisticsError` if either is NaN or infinite, or sigma is negative.
   */
  constructor(mu?: number | null, sigma?: number | null) {
    super();
    refuseAnySurplus('NormalDist', arguments, 2, 'it takes only mu and sigma');
    // Adding 0 turns −0 into 0, as JSON would.
    this.mean = readFinite('NormalDist', 'mu', mu ?? 0) + 0;
    this.stdev = readFinite('NormalDist', 'sigma', sigma ?? 1) + 0;
    if (this.stdev < 0) throw outOfRange('NormalDist', 'sigma', sigma, 'zero or positive');
    Object.freeze(this);
  }

  /**
   * The distribution with the data's mean and sample standard deviation.
   *
   * @throws `StatisticsError` for fewer than two values, a NaN or an infinity.
   * @example
   * NormalDist.fromSamples([1, 3, 5]).toString(); // => 'NormalDist(mu=3, sigma=2)'
   */
  static fromSamples(this: void, data: Iterable<Numeric>): NormalDist {
    refuseAllButIndex('NormalDist.fromSamples', arguments, 'it takes only the data');
    const { mu, sigma } = evaluate(FIT, data);
    return new NormalDist(mu, sigma);
  }

  /**
   * Python's spelling of {@link NormalDist.fromSamples}.
   *
   * @example
   * NormalDist.from_samples([1, 3, 5]).stdev; // => 2
   */
  static from_samples(this: void, data: Iterable<Numeric>): NormalDist {
    refuseAllButIndex('NormalDist.from_samples', arguments, 'it takes only the data');
    return NormalDist.fromSamples(data);
  }

  /**
   * Opens what {@link NormalDist.toJSON} stored.
   *
   * @throws `StatisticsError` for a damaged form, or one from a newer release.
   * @example
   * NormalDist.fromJSON(JSON.parse(JSON.stringify(new NormalDist(5, 2)))).variance; // => 4
   */
  static fromJSON(this: void, json: unknown): NormalDist {
    refuseSurplus('NormalDist.fromJSON', arguments, 1);
    const { mu, sigma } = readStored('NormalDist', json);
    if (typeof mu !== 'number' || typeof sigma !== 'number')
      throw damaged('NormalDist', 'mu and sigma must be numbers');
    return new NormalDist(mu, sigma);
  }

  /** The median, which is the mean. */
  get median(): number {
    return this.mean;
  }

  /** The mode, which is the mean. */
  get mode(): number {
    return this.mean;
  }

  /** The square of the standard deviation. */
  get variance(): number {
    return this.stdev * this.stdev;
  }

  /**
   * The natural logarithm of the density, within 4 ulp. It stays finite where the density underflows.
   *
   * @example
   * new NormalDist().logPdf(100); // ≈ -5000.9189
   */
  logPdf(x: number): number {
    return logPdf(readX(this, 'logPdf', arguments, x), this.mean, this.stdev);
  }

  /**
   * The natural logarithm of `cdf`, within 4 ulp, also where that rounds to 0 or 1.
   *
   * @example
   * new NormalDist(40, 1).logCdf(0); // ≈ -804.608442013754
   */
  logCdf(x: number): number {
    return logCdf(readX(this, 'logCdf', arguments, x), this.mean, this.stdev, 1);
  }

  /**
   * The natural logarithm of `sf`, within 4 ulp, also where that rounds to 0 or 1.
   *
   * @example
   * new NormalDist().logSf(-10); // ≈ -7.61985e-24
   */
  logSf(x: number): number {
    return logCdf(readX(this, 'logSf', arguments, x), this.mean, this.stdev, -1);
  }

  /**
   * Python's spelling of `invCdf`.
   *
   * @example
   * new NormalDist(100, 15).inv_cdf(0.5); // => 100
   */
  inv_cdf(p: number): number {
    checkInverseCall(this, 'inv_cdf', arguments);
    return this.invCdf(readProbability('inv_cdf', 'p', p, false));
  }

  /**
   * The n − 1 cut points that make n intervals of equal probability, each at exactly i / n. The default is 4, and n may also be passed as `{ n }`.
   *
   * @example
   * // Loaves that weigh 800 g, give or take 12
   * new NormalDist(800, 12).quantiles().map(Math.round); // => [792, 800, 808]
   */
  quantiles(n?: number | { n?: number | null | undefined } | null): number[] {
    checkMethodCall(this, 'quantiles', arguments, 1);
    const intervals = readIntervals('quantiles', readNamed('quantiles', 'n', n));
    return Array.from({ length: intervals - 1 }, (_, i) => cutPoint(i + 1, intervals, this.mean, this.stdev));
  }

  /**
   * How many standard deviations x lies above the mean, correctly rounded.
   *
   * @example
   * new NormalDist(100, 15).zscore(142); // => 2.8
   */
  zscore(x: number): number {
    return zscore(readX(this, 'zscore', arguments, x), this.mean, this.stdev);
  }

  /**
   * The area that two densities share, from 0 to 1, within 1e-11 relative.
   *
   * @throws `StatisticsError` if either sigma is zero.
   * @example
   * new NormalDist(0, 1).overlap(new NormalDist(2, 1)); // ≈ 0.317311
   */
  overlap(other: NormalDist): number {
    checkMethodCall(this, 'overlap', arguments, 1);
    if (!isNormalDist(other)) throw wrongType('overlap', 'other', other, 'pass a NormalDist');
    const [narrow, wide] = this.stdev < other.stdev ? [this, other] : [other, this];
    if (narrow.stdev === 0) throw zeroSigma('overlap');
    const distance = Math.abs(zscore(narrow.mean, wide.mean, wide.stdev));
    return Math.min(overlapArea(narrow.stdev, wide.stdev, distance), 1);
  }

  /**
   * `n` random values. With a seed they are Python's, up to the rounding of the last digit. The seed may also be a
   * `Random`, which is then drawn from, so that one stream can serve a whole script.
   *
   * @throws `StatisticsError` unless `n` is a whole number from 0 to 10^8.
   * @example
   * new NormalDist(10, 2.5).samples(2, { seed: 0 }); // ≈ [12.531997, 11.749344]
   */
  samples(n: number, options?: { seed?: Seed | Random | null } | null): number[] {
    checkMethodCall(this, 'samples', arguments, 2);
    readSampleCount('samples', 'n', n);
    const uniform = uniformsOf(readOptions('samples', options, ['seed']).seed);
    const samples: number[] = [];
    while (samples.length < n) {
      const p = uniform();
      if (p > 0) samples.push(this.invCdf(p));
    }
    return samples;
  }

  /**
   * Python's `+`: shifts by a number, or adds an independent normal variable.
   *
   * @example
   * new NormalDist(1, 3).add(new NormalDist(2, 4)).toString(); // => 'NormalDist(mu=3, sigma=5)'
   */
  add(other: number | NormalDist): NormalDist {
    checkMethodCall(this, 'add', arguments, 1, CHAIN);
    return shift(this, 'add', other, 1);
  }

  /**
   * Python's `-`. For `c - dist`, write `dist.neg().add(c)`.
   *
   * @example
   * new NormalDist(1, 3).sub(new NormalDist(2, 4)).toString(); // => 'NormalDist(mu=-1, sigma=5)'
   */
  sub(other: number | NormalDist): NormalDist {
    checkMethodCall(this, 'sub', arguments, 1, CHAIN);
    return shift(this, 'sub', other, -1);
  }

  /**
   * Python's `*`: scales by a number.
   *
   * @example
   * // A fare of 3, and 2.5 for each kilometre
   * new NormalDist(8, 2).mul(2.5).add(3).toString(); // => 'NormalDist(mu=23, sigma=5)'
   */
  mul(factor: number): NormalDist {
    checkMethodCall(this, 'mul', arguments, 1, CHAIN);
    readFinite('mul', 'factor', factor);
    return new NormalDist(this.mean * factor, this.stdev * Math.abs(factor));
  }

  /**
   * Python's `/`: divides by a number other than zero.
   *
   * @example
   * new NormalDist(10, 4).div(-2).toString(); // => 'NormalDist(mu=-5, sigma=2)'
   */
  div(divisor: number): NormalDist {
    checkMethodCall(this, 'div', arguments, 1, CHAIN);
    if (readFinite('div', 'divisor', divisor) === 0)
      throw outOfRange('div', 'divisor', divisor, 'other than zero');
    return new NormalDist(this.mean / divisor, this.stdev / Math.abs(divisor));
  }

  /**
   * Python's unary `-`: the mirror image.
   *
   * @example
   * new NormalDist(3, 1).neg().mean; // => -3
   */
  neg(): NormalDist {
    checkMethodCall(this, 'neg', arguments, 0);
    return this.mul(-1);
  }

  /**
   * Python's `==`: whether the other is a `NormalDist` with the same mu and sigma.
   *
   * @example
   * new NormalDist().equals(new NormalDist(0, 1)); // => true
   */
  equals(other: unknown): boolean {
    checkMethodCall(this, 'equals', arguments, 1);
    return isNormalDist(other) && this.mean === other.mean && this.stdev === other.stdev;
  }

  /**
   * The form that `JSON.stringify` stores and {@link NormalDist.fromJSON} opens.
   *
   * @example
   * new NormalDist(5, 2).toJSON().sigma; // => 2
   */
  toJSON(): NormalDistJSON {
    return { type: 'NormalDist', version: 1, mu: this.mean, sigma: this.stdev };
  }

  /**
   * Throws, so that `dist + 1` is an error and not a string.
   *
   * @example
   * new NormalDist().valueOf(); // throws TypeError
   */
  override valueOf(): never {
    throw new TypeError(
      'NormalDist: operators do not work on a distribution; use add(), sub(), mul(), div() or neg()',
    );
  }

  /** @internal */
  protected notation(): string {
    return `NormalDist(mu=${this.mean}, sigma=${this.stdev})`;
  }

  /** @internal */
  protected range(): undefined {
    return undefined;
  }

  /** @internal */
  protected density(x: number): number {
    if (!this.stdev) throw zeroSigma('pdf');
    return pdf(x, this.mean, this.stdev);
  }

  /** @internal */
  protected tail(tail: Tail, x: number): number {
    if (!this.stdev) throw zeroSigma(tail === 'lower' ? 'cdf' : 'sf');
    return cdf(x, this.mean, this.stdev, tail === 'lower' ? 1 : -1);
  }

  /** @internal A negative sigma mirrors the quantile about the mean. */
  protected inverse(tail: Tail, p: number): number {
    return quantileAt(p, this.mean, tail === 'lower' ? this.stdev : -this.stdev);
  }

  /** @internal */
  get [BRAND](): true {
    return true;
  }
}

/** The start of a method with `count` parameters. */
function checkMethodCall(
  dist: NormalDist | undefined,
  method: string,
  args: ArrayLike<unknown>,
  count: number,
  remedy?: string,
): void {
  if (dist?.stdev === undefined) throw detached(method);
  refuseSurplus(method, args, count, remedy);
}

/** The start of a function of x. */
function readX(dist: NormalDist, method: string, args: ArrayLike<unknown>, x: unknown): number {
  const point = readPoint(dist, method, args, x);
  if (!dist.stdev) throw zeroSigma(method);
  return point;
}

function zscore(x: number, mu: number, sigma: number): number {
  return settled(nearest(new Ball(x, -mu).over(new Ball(sigma)))) ?? toDouble(exactZ(x, mu, sigma));
}

function shift(dist: NormalDist, caller: string, other: unknown, sign: 1 | -1): NormalDist {
  if (!isNormalDist(other))
    return new NormalDist(dist.mean + sign * readFinite(caller, 'other', other), dist.stdev);
  // Math.hypot is not correctly rounded.
  const [a, b] = [dist.stdev, other.stdev].map(Ratio.of);
  return new NormalDist(dist.mean + sign * other.mean, rootToDouble(a.times(a).plus(b.times(b))));
}

function isNormalDist(value: unknown): value is NormalDist {
  return BRAND in Object(value);
}

function zeroSigma(caller: string): StatisticsError {
  return new StatisticsError(`${caller}: not defined for a NormalDist whose sigma is zero`);
}
