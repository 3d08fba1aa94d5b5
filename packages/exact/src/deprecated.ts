// Names that `@stats/exact/core` has released and no family uses any more. Older families need them.
import type { Plan } from './accumulate/plan.js';
import { dropUnweighted } from './accumulate/product-plans.js';
import { exactSums } from './accumulate/summation.js';
import type { Ratio } from './arithmetic/ratio.js';
import type { Kind } from './number-types/kind.js';
import { columnsOf, kindOf } from './read/column.js';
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
