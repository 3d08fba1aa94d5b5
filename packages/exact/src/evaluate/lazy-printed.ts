import { Ball } from '../arithmetic/ball.js';
import { U } from '../arithmetic/float.js';
import { printedOffset } from '../number-types/printed-offset.js';
import { asPrinted } from '../number-types/read-decimal.js';
import { LazyRatio } from './lazy-ratio.js';

/** The decimal that a finite x prints as. `printedOffset` is within 3u. */
export function lazyPrinted(x: number): LazyRatio {
  const offset = printedOffset(x);
  return new LazyRatio(new Ball(x, offset, 4 * U * Math.abs(offset)), () => asPrinted(x));
}
