import { Ball } from '../arithmetic/ball.js';
import { U } from '../arithmetic/float.js';
import { printedOffset } from '../number-types/printed-offset.js';
import { asPrinted } from '../number-types/read-decimal.js';
import { LazyRatio } from './lazy-ratio.js';

/** The error of `printedOffset` is at most 3u of the true offset, and so under 4u of the estimate. */
const OFFSET_BOUND = 4 * U;

/** The decimal that a finite x prints as. */
export function lazyPrinted(x: number): LazyRatio {
  const offset = printedOffset(x);
  return new LazyRatio(new Ball(x, offset, OFFSET_BOUND * Math.abs(offset)), () => asPrinted(x));
}
