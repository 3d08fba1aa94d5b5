// Names that `@stats/exact/core` has released and no family uses any more. Older families need them.
import type { Plan } from './accumulate/plan.js';
import { dropUnweighted } from './accumulate/product-plans.js';
import { exactSums } from './accumulate/summation.js';
import { Ratio } from './arithmetic/ratio.js';
import type { Kind } from './number-types/kind.js';
import type { OrderStatistics } from './order/order-statistics.js';
import { type PercentileOptions, pointOf, readMethodOption } from './order/percentiles.js';
import { exactShare, readShare } from './order/share.js';
import { columnsOf, kindOf, type Value } from './read/column.js';
import { isKeyAndCollection } from './read/surplus.js';
import { readWeighted, zeroWeight } from './read/weights.js';
import type { MapArguments } from './types.js';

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
