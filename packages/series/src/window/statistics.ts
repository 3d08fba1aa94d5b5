// Each statistic of a window's sums, defined once. Its result from exact sums is derived from the same parameters that
// the grid's kernels take, so the two cannot be different statistics.
import { PRODUCTS, PRODUCTS_AND_SQUARES, type RunningMoments, SQUARES, SUM } from '@stats/exact/moments';

/** The only sums that a window can keep. */
export const WINDOW_PLANS = { SUM, SQUARES, PRODUCTS, PRODUCTS_AND_SQUARES };

/** How a statistic comes from the exact sums of a window. */
export interface WindowStatistic {
  readonly plan: keyof typeof WINDOW_PLANS;
  /** The fewest values for which the batch function has a result. */
  readonly minCount: number;
  /** That result, for finite values. */
  readonly of: (moments: RunningMoments) => number;
  /** The result if an input is constant, where that decides it. */
  readonly ofConstant?: number | undefined;
  /** The result for two finite values, where that is often a tie, which no estimate can settle. */
  readonly ofTwo?: ((a: number, b: number) => number) | undefined;
  /** Whether an infinity in the window is the result. Otherwise that is NaN. */
  readonly keepsInfinity?: boolean;
}

export interface SumStatistic extends WindowStatistic {
  readonly isMean: boolean;
}

/** Σ(x − x̄)(y − ȳ) / (n − ddof), which for one series is a variance, or its root; or else the correlation. */
export type MomentForm = { readonly ddof: 0 | 1; readonly isRoot: boolean } | 'correlation';

export interface MomentStatistic extends WindowStatistic {
  readonly form: MomentForm;
}

export const WINDOW_SUM = /* @__PURE__ */ sumStatistic({ isMean: false });
export const WINDOW_MEAN = /* @__PURE__ */ sumStatistic({ isMean: true });
export const WINDOW_VARIANCE = /* @__PURE__ */ momentStatistic(1, { ddof: 1, isRoot: false });
export const WINDOW_PVARIANCE = /* @__PURE__ */ momentStatistic(1, { ddof: 0, isRoot: false });
export const WINDOW_STDEV = /* @__PURE__ */ momentStatistic(1, { ddof: 1, isRoot: true });
export const WINDOW_PSTDEV = /* @__PURE__ */ momentStatistic(1, { ddof: 0, isRoot: true });
export const WINDOW_COVARIANCE = /* @__PURE__ */ momentStatistic(2, { ddof: 1, isRoot: false });
export const WINDOW_CORRELATION = /* @__PURE__ */ momentStatistic(2, 'correlation');

function sumStatistic({ isMean }: { isMean: boolean }): SumStatistic {
  return {
    isMean,
    plan: 'SUM',
    minCount: isMean ? 1 : 0,
    of: (moments) => moments.sumOver(isMean ? moments.count : 1),
    keepsInfinity: true,
  };
}

/** Of two series, exact sums offer only the sample covariance and the correlation. */
function momentStatistic(inputs: 1, form: Exclude<MomentForm, string>): MomentStatistic;
function momentStatistic(inputs: 2, form: { ddof: 1; isRoot: false } | 'correlation'): MomentStatistic;
function momentStatistic(inputs: 1 | 2, form: MomentForm): MomentStatistic {
  if (form === 'correlation')
    return {
      form,
      plan: 'PRODUCTS_AND_SQUARES',
      minCount: 2,
      of: (moments) => moments.correlation(),
      ofConstant: NaN,
    };
  const { ddof, isRoot } = form;
  return {
    form,
    plan: inputs === 1 ? 'SQUARES' : 'PRODUCTS',
    minCount: ddof + 1,
    of: inputs === 1 ? (moments) => moments.variance(ddof, isRoot) : (moments) => moments.covariance(),
    ofConstant: 0,
    ofTwo: isRoot && ddof === 0 ? halfDistance : undefined,
  };
}

/** |a − b| / 2, rounded once: a difference that is rounded is large enough to be halved exactly. */
function halfDistance(a: number, b: number): number {
  const distance = Math.abs(a - b);
  return distance < Infinity ? distance / 2 : Math.abs(a / 2 - b / 2);
}
