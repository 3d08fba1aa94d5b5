import { Ball, ZERO } from '../arithmetic/ball.js';
import type { Sums } from '../formula/sums.js';
import { settleBall, settleSignedRoot } from '../round/settle.js';

const constant = (value: number): Ball => new Ball(value);

/** The part that all estimates share, with the sums themselves still to be set. */
export function blankSums<Name extends string>(
  caller: string,
  count: number,
  originX: number,
  originY: number,
): Sums<Ball, never> & Record<Name, Ball> {
  return {
    caller,
    n: new Ball(count),
    originX: originX === 0 ? ZERO : new Ball(originX),
    originY: originY === 0 ? ZERO : new Ball(originY),
    of: constant,
    nearest: settleBall,
    nearestRoot: settleSignedRoot,
    // Only numbers are estimated.
    round: settleBall,
    root: settleSignedRoot,
    // Every estimate has all of the fields, so that formulas meet only one layout.
    x: ZERO,
    y: ZERO,
    xx: ZERO,
    xy: ZERO,
    yy: ZERO,
    xxx: ZERO,
    xxy: ZERO,
    xxxx: ZERO,
  } as never;
}
