import { PRODUCTS, PRODUCTS_AND_SQUARES, RunningMoments, SQUARES, SUM } from '@stats/exact/core';

/** What a rolling statistic of sums is made from. */
export interface MomentSpec {
  readonly plan: typeof SUM;
  /** The fewest values for which the batch function has a result. */
  readonly minCount: number;
  /** That result, for finite values. */
  readonly of: (moments: RunningMoments) => number;
  /** The result if an input is constant, where that decides it. */
  readonly ofConstant?: number;
  /** The result for two finite values, where that is often a tie, which no estimate can settle. */
  readonly ofTwo?: ((a: number, b: number) => number) | undefined;
  /** Whether an infinity in the window is the result. Otherwise that is NaN. */
  readonly keepsInfinity?: boolean;
}

export const TOTAL: MomentSpec = {
  plan: SUM,
  minCount: 0,
  of: (moments) => moments.sumOver(1),
  keepsInfinity: true,
};

export const MEAN: MomentSpec = {
  plan: SUM,
  minCount: 1,
  of: (moments) => moments.sumOver(moments.count),
  keepsInfinity: true,
};

/** Σ(x − x̄)² / (n − ddof), or its root. */
export function spreadSpec(ddof: 0 | 1, isRoot: boolean): MomentSpec {
  return {
    plan: SQUARES,
    minCount: ddof + 1,
    of: (moments) => moments.variance(ddof, isRoot),
    ofConstant: 0,
    ofTwo: isRoot && ddof === 0 ? halfDistance : undefined,
  };
}

/** |a − b| / 2, rounded once: a difference that is rounded is large enough to be halved exactly. */
function halfDistance(a: number, b: number): number {
  const distance = Math.abs(a - b);
  return distance < Infinity ? distance / 2 : Math.abs(a / 2 - b / 2);
}

export const COVARIANCE: MomentSpec = {
  plan: PRODUCTS,
  minCount: 2,
  of: (moments) => moments.covariance(),
  ofConstant: 0,
};

export const CORRELATION: MomentSpec = {
  plan: PRODUCTS_AND_SQUARES,
  minCount: 2,
  of: (moments) => moments.correlation(),
  ofConstant: NaN,
};

/** The exact sums of a window's finite values, and the counts of its infinities. */
export class WindowSums {
  readonly moments: RunningMoments;
  private positiveInfinities = 0;
  private negativeInfinities = 0;

  constructor(plan: MomentSpec['plan']) {
    this.moments = new RunningMoments(plan);
  }

  /** Adds a place or, with a sign of −1, removes it. A gap changes nothing. For one series, y is x. */
  change(x: number, y: number, sign: 1 | -1): void {
    if (Math.abs(x) < Infinity && Math.abs(y) < Infinity) this.moments.change(x, y, sign);
    else if (x === -Infinity) this.negativeInfinities += sign;
    else if (!Number.isNaN(x)) this.positiveInfinities += sign;
  }

  clear(): void {
    this.moments.clear();
    this.positiveInfinities = this.negativeInfinities = 0;
  }

  /** The batch function's result, or NaN if that would refuse the values or they are fewer than `minCount`. */
  result(spec: MomentSpec, minCount: number): number {
    const infinities = this.positiveInfinities + this.negativeInfinities;
    const count = this.moments.count + infinities;
    if (count < minCount || count < spec.minCount) return NaN;
    if (!infinities) return spec.of(this.moments);
    if (!spec.keepsInfinity) return NaN;
    return (this.positiveInfinities ? Infinity : 0) - (this.negativeInfinities ? Infinity : 0);
  }
}
