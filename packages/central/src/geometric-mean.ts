import type { Numeric } from '@stats/exact';
import {
  Column,
  forEachBlock,
  isNumberList,
  readValues,
  refuseSurplus,
  requireCount,
  settled,
  type Values,
} from '@stats/exact/core';
import { exactRootOfProduct } from './geometric/exact-root.js';
import { Product } from './geometric/product.js';
import { countDistinct } from './distinct.js';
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
  refuseSurplus(CALLER, arguments, 1, 'it takes no weights, so repeat the values');
  // A list can be read again, so it needs no copy unless the estimate fails.
  if (isNumberList(data)) return estimate(data) ?? exactGeometricMean(readValues(CALLER, 'data', data));
  const values = readValues(CALLER, 'data', data);
  return (values.ratios ? undefined : estimate(values.doubles)) ?? exactGeometricMean(values);
}

/** The result for positive, finite numbers, if an estimate settles it. */
function estimate(data: unknown): number | undefined {
  const product = new Product();
  let usable = true;
  forEachBlock([new Column(CALLER, 'data')], [data], (block) => {
    usable &&= !block.ratios && product.multiply(block.doubles, block.count);
  });
  return usable && product.count > 0 ? settled(product.root()) : undefined;
}

function exactGeometricMean(values: Values): number {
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
