import type { Ratio } from '../arithmetic/ratio.js';
import { Column, kindOf } from '../read/column.js';
import { type BlockReader, requireEqualLengths } from '../read/block-reader.js';
import { checkWeights, zeroWeight } from '../read/weights.js';
import type { Kind } from '../round/kind.js';
import type { Plan } from './plan.js';
import { exactSums } from './summation.js';

/** The total weight and the plan's weighted sums, for frequency weights as its second input. */
export function weightedSums(
  caller: string,
  plan: Plan,
  data: unknown,
  weights: unknown,
): [kind: Kind, weight: Ratio, ...sums: Ratio[]] {
  const columns = [new Column(caller, 'data'), new Column(caller, 'weights')];
  const [, , weight, ...sums] = exactSums({ ...plan, check: dropUnweighted }, columns, [data, weights]);
  const kind = kindOf(...columns);
  if (weight.isZero()) throw zeroWeight(caller);
  return [kind, weight, ...sums];
}

/** A value that occurs zero times is not in the data, so even a NaN there must not show. */
function dropUnweighted(data: BlockReader, weights: BlockReader): void {
  requireEqualLengths(data, weights);
  checkWeights(weights, weights.count, weights.start);
  const { doubles, ratios, count } = weights;
  for (let i = 0; i < count; i++) {
    if (doubles[i] !== 0 || ratios?.[i]?.sign()) continue;
    data.doubles[i] = 0;
    if (data.ratios) data.ratios[i] = undefined;
  }
}
