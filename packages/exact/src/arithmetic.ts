// The entry point `@stats/exact/arithmetic`: exact and estimated numbers, and their rounding.
export { Ball, clearArena, isBall, transientBall, transientConstant } from './arithmetic/ball.js';
export { wideExp, wideLog, wideLog1p } from './arithmetic/elementary.js';
export {
  bits,
  exponentOf,
  powerOfTwo,
  productError,
  scale,
  sumError,
  U,
  UNDERFLOW_BOUND,
  upperHalf,
} from './arithmetic/float.js';
export { gcd } from './arithmetic/gcd.js';
export { floorRoot, magnitude, roughBitLength } from './arithmetic/integer.js';
export { isRatio, Ratio, roughExponent } from './arithmetic/ratio.js';
export { RatioSum } from './arithmetic/ratio-sum.js';
export { type Real } from './arithmetic/real.js';
export { Wide } from './arithmetic/wide.js';
export { ballOf } from './estimate/ball-of.js';
export { lazyPrinted } from './evaluate/lazy-printed.js';
export { LazyRatio } from './evaluate/lazy-ratio.js';
export { type KindOf, roundBetween, unrounded, roundTo, sumTo } from './number-types/kind.js';
export { printedOffset } from './number-types/printed-offset.js';
export { asPrinted } from './number-types/read-decimal.js';
export { settleCorrelation } from './round/correlation.js';
export { rootToDouble, toDouble } from './round/double.js';
export { nearest } from './round/nearest.js';
export { settled, settleQuotient, settleRoot } from './round/settle.js';
