// Names that `@stats/exact/core` has released and no family uses any more. Older families need them.
import { scaledDeviations } from './formula/deviations.js';
import type { Plan } from './accumulate/plan.js';
import { dropUnweighted, WEIGHTED_SPREAD } from './accumulate/product-plans.js';
import type { Sums as RawSums } from './formula/sums.js';
import { exactSums } from './accumulate/summation.js';
import { Ratio } from './arithmetic/ratio.js';
import type { Real } from './arithmetic/real.js';
import * as moments from './estimate/moments.js';
import * as estimates from './estimate/sums.js';
import { lazyKernels, workspace } from './kernels/workspace.js';
import * as kinds from './number-types/kind.js';
import * as shapes from './number-types/shapes.js';
import type { OrderStatistics } from './order/order-statistics.js';
import { type PercentileOptions, pointOf, readMethodOption } from './order/percentiles.js';
import { exactShare, readShare } from './order/share.js';
import { requireEqualLengths } from './read/block-reader.js';
import { columnsOf, kindOf, type Value } from './read/column.js';
import { isKeyAndCollection } from './read/surplus.js';
import { readWeighted, zeroWeight } from './read/weights.js';
import * as correlations from './round/correlation.js';
import * as rounding from './round/nearest.js';
import * as scaled from './round/scaled.js';
import * as settling from './round/settle.js';
import type { MapArguments } from './types.js';

/** @deprecated Use `Quantities`. These sums depend on an origin, which differs between estimates and exact sums. */
export type Sums<T, Name extends string> = RawSums<T, Name>;

/** @deprecated Use `Quantities`. */
export type PairSum = estimates.PairSum;

/** @deprecated Use `KindOf`. */
export type Kind = kinds.Kind;

/** @deprecated It is what `middleOf` returns. */
export type Middle = [low: number, high: number];

/** @deprecated Use `WEIGHTED_SPREAD`. */
export const WEIGHTED_SQUARES: Plan = {
  inputs: 2,
  check: requireEqualLengths,
  terms: [[0], [1], [0, 1], [0, 0, 1]],
  addProducts: (...given) => WEIGHTED_SPREAD.addProducts!(...given),
};

/** @deprecated The core chooses its own paths for short lists. */
export const SHORT = 128;

/** @deprecated Use `MOMENTS`. */
export const estimateMoments: typeof moments.estimateMoments = moments.estimateMoments;

/** @deprecated Use `MOMENTS`. */
export const estimateSquares: typeof estimates.estimateSquares = estimates.estimateSquares;

/** @deprecated Use `CO_MOMENTS`. */
export const estimateProducts: typeof estimates.estimateProducts = estimates.estimateProducts;

/** @deprecated Use `Column.read`. */
export const exactValue: typeof kinds.exactValue = kinds.exactValue;

/** @deprecated Use the `root` that a formula is given. */
export const rootTo: typeof kinds.rootTo = kinds.rootTo;

/** @deprecated Use the `nearestRoot` that a formula is given. */
export const nearestRoot: typeof rounding.nearestRoot = rounding.nearestRoot;

/** @deprecated Only the core tells number types apart. */
export const hasMethod: typeof shapes.hasMethod = shapes.hasMethod;

/** @deprecated Only the core tells number types apart. */
export const isDecimal: typeof shapes.isDecimal = shapes.isDecimal;

/** @deprecated Only the core tells number types apart. */
export const isFraction: typeof shapes.isFraction = shapes.isFraction;

/** @deprecated It is the covariance Σ(x − x̄)(y − ȳ) / divisor, so divide the quantity `sxy` or `sxx`. */
export function meanDeviation<T extends Real<T>>(n: T, sumX: T, sumY: T, sumXY: T, divisor: T): T {
  return scaledDeviations(n, sumX, sumY, sumXY).over(n.times(divisor));
}

/** @deprecated Use `readOptional`, which also refuses what follows the argument. */
export function optionalArgument<T>(rest: [value?: T | null] | MapArguments): T | undefined {
  return isKeyAndCollection(rest[0], rest[1]) ? undefined : ((rest[0] ?? undefined) as T | undefined);
}

/** @deprecated Use `readWeighted`, which also refuses surplus arguments. */
export function weightedArguments(
  caller: string,
  args: readonly unknown[],
): [data: unknown, weights: unknown, options?: unknown] {
  const [data, weights, options] = readWeighted(caller, args.slice(0, 3) as [Iterable<unknown>], 1);
  return [data, weights, options];
}

/** @deprecated Use `evaluate` with a weighted plan. */
export function weightedSums(
  caller: string,
  plan: Plan,
  data: unknown,
  weights: unknown,
): [kind: Kind, weight: Ratio, ...sums: Ratio[]] {
  const columns = columnsOf(caller, ['data', 'weights']);
  const [, , weight, ...sums] = exactSums({ ...plan, check: dropUnweighted }, columns, [data, weights]);
  const kind = kindOf(...columns);
  if (weight.isZero()) throw zeroWeight(caller);
  return [kind, weight, ...sums];
}

/** @deprecated Use `Point`. */
export interface Between {
  readonly low: Value;
  readonly high: Value;
  readonly part: bigint;
  readonly whole: bigint;
}

/** @deprecated Use `readMethodOption` and `pointOf`. */
export function readPercentileMethod(
  caller: string,
  options: PercentileOptions | null | undefined,
): (q: Ratio, count: number, at: OrderStatistics) => Between {
  const method = readMethodOption(caller, options);
  return (q, count, at) => {
    const point = pointOf(method, q.over(new Ratio(100n)).integers(), count, at);
    return { ...point, part: BigInt(point.part), whole: BigInt(point.whole) };
  };
}

/** @deprecated Use `readShare`. */
export function readPercentage(caller: string, name: string, q: unknown): Ratio {
  return exactShare(readShare(caller, name, q, 100)).times(new Ratio(100n));
}

/** @deprecated Use `RunningMoments`, or a formula. */
export const settleCorrelation: typeof correlations.settleCorrelation = correlations.settleCorrelation;

/** @deprecated Use `RunningMoments`, or a formula. */
export const settleRoot: typeof settling.settleRoot = settling.settleRoot;

/** @deprecated Use `RunningMoments`. */
export const scaleRounded: typeof scaled.scaleRounded = scaled.scaleRounded;

/** @deprecated Use `lazyKernels` and `workspace`. */
export function optionalKernels<Kernels>(hex: string): () => (Kernels & { heap: Float64Array }) | undefined {
  const kernels = lazyKernels<Kernels | undefined>(hex, undefined);
  let withHeap: (Kernels & { heap: Float64Array }) | undefined;
  return () => {
    const [found, heap] = [kernels(Infinity), workspace()];
    return found ? (withHeap ??= { ...found, heap }) : undefined;
  };
}
