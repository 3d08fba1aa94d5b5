// What a formula is written in. Estimates take their sums about a point near the mean, and exact sums about
// zero. Only this file knows that: each quantity has the same meaning on both paths.
import { isRatio } from '../arithmetic/ratio.js';
import type { Real } from '../arithmetic/real.js';
import type { Sums } from './sums.js';

/** The names that Σ(x − x̄)ᵏ and its relatives usually have, with x̄ and ȳ the means. */
interface AllQuantities<T> {
  /** Σx */
  readonly sum: T;
  /** Σx², about zero. */
  readonly sumOfSquares: T;
  /** Σxy, about zero. */
  readonly sumOfProducts: T;
  /** x̄, for one input. */
  readonly mean: T;
  /** x̄, for two. */
  readonly meanX: T;
  readonly meanY: T;
  /** Σ(x − x̄)² */
  readonly sxx: T;
  /** Σ(y − ȳ)² */
  readonly syy: T;
  /** Σ(x − x̄)(y − ȳ) */
  readonly sxy: T;
  /** Σ(x − x̄)³ */
  readonly sxxx: T;
  /** Σ(x − x̄)⁴ */
  readonly sxxxx: T;
  /** Σw², for weighted data. */
  readonly squaredWeights: T;
}

export type QuantityName = keyof AllQuantities<unknown>;

type Tools<T> = Pick<Sums<T, never>, 'caller' | 'of' | 'nearest' | 'nearestRoot' | 'round' | 'root'>;

/**
 * Some quantities of the data, as exact `Ratio`s or as estimates, and the ways to round a result. `n` is
 * the count. For weighted data it is the total weight, and every sum and mean is weighted.
 */
export type Quantities<T, Name extends QuantityName> = Pick<AllQuantities<T>, Name> &
  Tools<T> & { readonly n: T };

type SumName = 'x' | 'y' | 'xx' | 'xy' | 'yy' | 'xxx' | 'xxxx' | 'xxy';

/** The quantities of some sums. A basis vouches for the sums that its own quantities need. */
export function quantitiesOf<T extends Real<T>>(
  sums: Sums<T, never>,
  isWeighted?: boolean,
): Quantities<T, QuantityName> {
  return new LazyQuantities(sums as Sums<T, SumName>, isWeighted);
}

/** Works each quantity out when a formula asks for it. */
class LazyQuantities<T extends Real<T>> implements Quantities<T, QuantityName> {
  readonly caller: string;
  readonly of: Tools<T>['of'];
  readonly nearest: Tools<T>['nearest'];
  readonly nearestRoot: Tools<T>['nearestRoot'];
  readonly round: Tools<T>['round'];
  readonly root: Tools<T>['root'];
  readonly n: T;
  /** Σd and Σd², where d is x less its origin. */
  private readonly d: T;
  private readonly dd: T;
  private knownSxx: T | undefined;
  private knownMeanD: T | undefined;

  /** Weights are the second input, y, and are measured from zero. */
  constructor(
    private readonly sums: Sums<T, SumName>,
    isWeighted?: boolean,
  ) {
    this.caller = sums.caller;
    this.of = sums.of;
    this.nearest = sums.nearest;
    this.nearestRoot = sums.nearestRoot;
    this.round = sums.round;
    this.root = sums.root;
    this.n = isWeighted ? sums.y : sums.n;
    this.d = isWeighted ? sums.xy : sums.x;
    this.dd = isWeighted ? sums.xxy : sums.xx;
    this.knownSxx = undefined;
    this.knownMeanD = undefined;
  }

  /** Σd / n, which most quantities share. */
  private get meanD(): T {
    return (this.knownMeanD ??= this.d.over(this.n));
  }

  get sum(): T {
    return plusShift(this.d, this.sums.originX, this.n);
  }

  get sumOfSquares(): T {
    const { originX } = this.sums;
    return originX.isZero() ? this.dd : plusShift(this.dd, originX, this.d.plus(this.sum));
  }

  get sumOfProducts(): T {
    const { xy, y, originX, originY } = this.sums;
    return plusShift(plusShift(xy, originX, y), originY, this.sum);
  }

  get mean(): T {
    const { originX } = this.sums;
    return originX.isZero() ? this.meanD : originX.plus(this.meanD);
  }

  get meanX(): T {
    return this.mean;
  }

  get meanY(): T {
    return this.sums.originY.plus(this.sums.y.over(this.n));
  }

  get sxx(): T {
    return (this.knownSxx ??= this.dd.minus(this.d.times(this.meanD)));
  }

  get syy(): T {
    const { y, yy } = this.sums;
    return yy.minus(y.times(y.over(this.n)));
  }

  get sxy(): T {
    const { y, xy } = this.sums;
    const sxy = xy.minus(y.times(this.meanD));
    // An infinity's deviation is NaN, though its products may add up to an infinity.
    return isRatio(sxy) && !sxy.isFinite() ? this.of(NaN) : sxy;
  }

  /** With m the mean of d, Σd³ = Sxxx + 3m · Sxx + n · m³. */
  get sxxx(): T {
    const { d, meanD: m, sxx, of } = this;
    return this.sums.xxx.minus(m.times(of(3).times(sxx).plus(d.times(m))));
  }

  /** Likewise, Σd⁴ = Sxxxx + 4m · Sxxx + 6m² · Sxx + n · m⁴. */
  get sxxxx(): T {
    const { d, meanD: m, sxx, sxxx, of } = this;
    const lowerOrders = m.times(of(6).times(sxx).plus(d.times(m)));
    return this.sums.xxxx.minus(m.times(of(4).times(sxxx).plus(lowerOrders)));
  }

  get squaredWeights(): T {
    return this.sums.yy;
  }
}

/** sum + origin · factor. An origin of zero adds nothing; multiplying by it would turn an infinity into NaN. */
function plusShift<T extends Real<T>>(sum: T, origin: T, factor: T): T {
  return origin.isZero() ? sum : sum.plus(origin.times(factor));
}
