// The entry point `@stats/exact/order`: selection, ranks and quantiles.
export { quickExtent } from './order/extent.js';
export { exactPoint, interpolate, roundPoint } from './order/interpolate.js';
export { memberOrder, readCompare } from './order/members.js';
export { middleOf, quickMiddle } from './order/middle.js';
export { orderInPlace, orderOf, readOrdered } from './order/order-statistics.js';
export {
  type Place,
  placeOf,
  pointOf,
  quantileOf,
  readMethod,
  readMethodOption,
} from './order/percentiles.js';
export { averageRanks, rankValues, readRanks } from './order/ranks.js';
export { countAtMost } from './order/search.js';
export { selectorBy } from './order/select-by.js';
export { readShare, readShares, type Share } from './order/share.js';
export { Span } from './order/span.js';
