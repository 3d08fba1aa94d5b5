// The formulas behind the variances and standard deviations.
import {
  Column,
  estimateSquares,
  type LikeData,
  meanDeviation,
  outOfRange,
  Ratio,
  shortVariance,
  SQUARES,
  type Statistic,
  type Sums,
} from '@stats/exact/core';

/** Whether a measure is a variance, or the root of one. */
export type Step = 'value' | 'root';

/** A variance or a standard deviation. */
export interface Measure<S extends Step> extends Statistic<'x' | 'xx', LikeData<S>> {
  /** What the divisor is short of the count: 1 for a sample, 0 for a population. */
  readonly lost: 0 | 1;
  readonly step: S;
}

export const VARIANCE = /* @__PURE__ */ measure('variance', 1, 'value');
export const PVARIANCE = /* @__PURE__ */ measure('pvariance', 0, 'value');
export const STDEV = /* @__PURE__ */ measure('stdev', 1, 'root');
export const PSTDEV = /* @__PURE__ */ measure('pstdev', 0, 'root');

/** Σ(x − x̄)² / (n − lost), or its root. */
function measure<S extends Step>(name: string, lost: 0 | 1, step: S): Measure<S> {
  return {
    name,
    inputs: ['data'],
    least: lost + 1,
    plan: SQUARES,
    lost,
    step,
    shortcut: (data) => shortVariance(data, data.length, data.length - lost, step === 'root'),
    estimate: estimateSquares,
    formula(sums) {
      const { n, x, xx, of } = sums;
      return finish(sums, step, meanDeviation(n, x, x, xx, n.minus(of(lost))));
    },
  };
}

/** Rounds a variance, or its root. */
export function finish<T, S extends Step>(
  { round, root }: Sums<T, never>,
  step: S,
  variance: T,
): LikeData<S> {
  return (step === 'root' ? root(variance) : round(variance)) as LikeData<S>;
}

/** The measure about a given centre c, if there is one: Σ(x − c)² / (n − lost), or its root. */
export function about<S extends Step>(plain: Measure<S>, given: unknown): Measure<S> {
  if (given === undefined) return plain;
  const { name, lost, step } = plain;
  const column = new Column(name, lost ? 'xbar' : 'mu');
  const centre = column.read(given);
  return {
    ...plain,
    others: [column],
    shortcut: undefined,
    estimate: typeof given === 'number' ? estimateSquares : undefined,
    screen(sums) {
      const { x, xx } = sums;
      const c = Ratio.of(centre);
      if (x.isFinite() && c.isFinite()) return undefined;
      // NaN is the mean of data that has one, so there it is no mistake.
      if (x.isFinite() && Number.isNaN(c.sign())) throw outOfRange(name, column.name, NaN, 'a number');
      // Some deviation is infinite, or is NaN where an infinity meets itself.
      const meetsItself = !x.isFinite() && !c.isFinite() && x.sign() !== -c.sign();
      return finish(sums, step, meetsItself ? Ratio.of(NaN) : xx.plus(c.times(c)));
    },
    formula(sums) {
      const { n, originX, x, xx, of } = sums;
      const c = of(centre).minus(originX);
      // Σ(x − c)² = Σx² − c(2Σx − nc)
      const squares = xx.minus(c.times(x.plus(x).minus(n.times(c))));
      return finish(sums, step, squares.over(n.minus(of(lost))));
    },
  };
}
