import type { Numeric } from '@stats/exact';
import { estimateElseExact } from '@stats/exact/moments';
import {
  Column,
  forEachBlock,
  isNumberList,
  type NumberList,
  readValues,
  refuseAfterData,
  requireCount,
  type Values,
} from '@stats/exact/read';
import { countDistinct } from './distinct.js';
import { exactRootOfProduct } from './geometric/exact-root.js';
import { Product } from './geometric/product.js';
import { nearestScaled } from './nearest-scaled.js';
import { checkedSign } from './sign.js';

const CALLER = 'geometricMean';

/**
 * The nth root of the product of n values: the average of growth factors. The product may be far
 * beyond the range of a `number`.
 *
 * @throws `StatisticsError` for no data or a negative value.
 * @example
 * // Growth of 100%, 300% and −87.5% is no growth
 * geometricMean([2, 4, 0.125]); // => 1
 * geometricMean([1e300, 1e300, 1e300]); // => 1e300
 */
export function geometricMean(data: Iterable<Numeric>): number {
  refuseAfterData(CALLER, arguments, 'pass the values in one array');
  // A list can be read again, so it needs no copy unless the estimate fails.
  if (isNumberList(data))
    return estimateElseExact(data, estimate, (list) => exact(readValues(CALLER, 'data', list)));
  const values = readValues(CALLER, 'data', data);
  return estimateElseExact(values, ({ doubles, ratios }) => (ratios ? NaN : estimate(doubles)), exact);
}

/** NaN unless the list holds only positive, finite numbers, and the estimate settles the result. */
function estimate(list: NumberList): number {
  const product = new Product();
  let usable = true;
  forEachBlock([new Column(CALLER, 'data')], [list], (block) => {
    usable &&= !block.ratios && product.multiply(block.doubles, block.count);
  });
  return usable && product.count > 0 ? nearestScaled(...product.root()) : NaN;
}

function exact(values: Values): number {
  const { doubles, ratios } = values;
  requireCount(CALLER, doubles.length, 1);
  // The product of the zeros, infinities and NaNs, which decides the result if there are any.
  let special = 1;
  for (let i = 0; i < doubles.length; i++) {
    const isInfinite = ratios?.[i] ? !ratios[i]!.isFinite() : doubles[i] === Infinity;
    special *= checkedSign(values, i) * (isInfinite ? Infinity : 1);
  }
  return special === 1 ? exactRootOfProduct(countDistinct(values)) : special;
}
