import type { Numeric } from '@stats/exact';
import { Column, forEachBlock, isNumberList, readValues, requireCount, type Values } from '@stats/exact/core';
import { exactRootOfProduct } from './geometric/exact-root.js';
import { Product } from './geometric/product.js';
import { countDistinct } from './distinct.js';
import { checkedSign } from './sign.js';

const CALLER = 'geometricMean';

/**
 * The nth root of the product of n values: the average of growth factors. The product may be far
 * beyond the range of a `number`.
 *
 * @throws {@link StatisticsError} for no data or a negative value.
 * @example
 * geometricMean([54, 24, 36]); // => 36
 * geometricMean([1e300, 1e300, 1e300]); // => 1e300
 */
export function geometricMean(data: Iterable<Numeric>): number {
  // A list can be read again, so it needs no copy unless the estimate fails.
  const values = isNumberList(data) ? undefined : readValues(CALLER, 'data', data);
  const quick = values?.ratios ? NaN : estimate(values?.doubles ?? data);
  return Number.isNaN(quick) ? exactGeometricMean(values ?? readValues(CALLER, 'data', data)) : quick;
}

/** The result for positive, finite numbers, or NaN where it takes the exact path. */
function estimate(data: unknown): number {
  const product = new Product();
  let usable = true;
  forEachBlock([new Column(CALLER, 'data')], [data], (block) => {
    usable &&= !block.ratios && product.multiply(block.doubles, block.count);
  });
  return usable && product.count > 0 ? product.root() : NaN;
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
  return special === 1 ? exactRootOfProduct(countDistinct(values), doubles.length) : special;
}
