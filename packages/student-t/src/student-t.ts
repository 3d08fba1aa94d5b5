import { densityAt, type Law, lawOf, rootOf, roughZ, STUDENT, tailAt } from '@stats/distributions/tails';
import { Ratio, rootToDouble, toDouble } from '@stats/exact/arithmetic';
import { ContinuousDistribution, type Tail } from '@stats/exact/inference';
import { outOfRange, readNumber, refuseAnySurplus } from '@stats/exact/read';

/** With more degrees of freedom, the density and the tails change by under 2^-80 of themselves, as t⁴ / 4ν does. */
const MOST_DEGREES = 2 ** 100;

/** Up to here, the density is that at zero. */
const LEAST_T = 1e-19;

/**
 * Student's t distribution. It is immutable. Every result is within 4 ulp, in the far tails too.
 *
 * @example
 * const t = new StudentT(9);
 * t.invCdf(0.975); // ≈ 2.262157
 * t.sf(2.262157); // ≈ 0.025
 */
export class StudentT extends ContinuousDistribution {
  /** The degrees of freedom. */
  readonly df: number;

  /**
   * `df` need not be whole. `Infinity` gives the standard normal distribution.
   *
   * @throws `StatisticsError` if `df` is below 1, or NaN.
   */
  constructor(df: number) {
    super();
    refuseAnySurplus(
      'StudentT',
      arguments,
      1,
      'it has no location or scale, so pass (x − mu) / sigma to its methods',
    );
    this.df = readNumber('StudentT', 'df', df);
    if (!(df >= 1)) throw outOfRange('StudentT', 'df', df, 'at least 1');
    Object.freeze(this);
  }

  /** The mean, 0. It is NaN for a `df` of 1. */
  get mean(): number {
    return this.df > 1 ? 0 : NaN;
  }

  /** The variance, `df / (df − 2)`, rounded once. It is NaN for a `df` of 1, and `Infinity` from there up to 2. */
  get variance(): number {
    return toDouble(exactVariance(this.df));
  }

  /** The square root of the exact variance, rounded once. */
  get stdev(): number {
    return rootToDouble(exactVariance(this.df));
  }

  /** @internal */
  protected notation(): string {
    return `StudentT(df=${this.df})`;
  }

  /** @internal */
  protected range(): undefined {
    return undefined;
  }

  /** @internal */
  protected density(x: number): number {
    if (!Number.isFinite(x)) return Number.isNaN(x) ? NaN : 0;
    return densityAt(lawOfMagnitude(this.df), Math.max(Math.abs(x), LEAST_T)).round();
  }

  /** @internal */
  protected tail(tail: Tail, x: number): number {
    const t = tail === 'upper' ? x : -x;
    if (!Number.isFinite(t) || t === 0) return (1 - Math.sign(t)) / 2;
    const beyond = tailAt(lawOfMagnitude(this.df), 'upper', Math.abs(t)) / 2;
    return t < 0 ? 1 - beyond : beyond;
  }

  /** @internal */
  protected inverse(tail: Tail, p: number): number {
    if (p === 0.5) return 0;
    const law = lawOfMagnitude(this.df);
    const magnitude = rootOf(law, 'upper', 2 * Math.min(p, 1 - p), guess(2 * law.b, roughZ(tail, p)));
    return p < 0.5 === (tail === 'upper') ? magnitude : -magnitude;
  }
}

function lawOfMagnitude(df: number): Law {
  return lawOf(STUDENT, 0.5, Math.min(df, MOST_DEGREES) / 2);
}

/** The t for a normal z: the one at which its density has fallen as far. */
function guess(df: number, z: number): number {
  return Math.sqrt(df * Math.expm1((z * z) / (df - 0.5)));
}

function exactVariance(df: number): Ratio {
  if (df <= 2) return Ratio.of(df > 1 ? Infinity : NaN);
  return df === Infinity ? Ratio.of(1) : Ratio.of(df).over(Ratio.of(df).minus(Ratio.of(2)));
}
