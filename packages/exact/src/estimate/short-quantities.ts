// The quantities of a short list, or of two. There is one set of them, which each estimate overwrites.
import { type Ball, clearArena, fixedBall, transientConstant } from '../arithmetic/ball.js';
import type { Estimates } from '../formula/formula.js';
import { slot, workspace } from '../kernels/workspace.js';
import type { NumberList } from '../read/blocks.js';
import { settleBall, settleSignedRoot } from '../round/settle.js';
import { loadPair, LONGEST_SHORT_LIST, multiply, shortX, shortY } from './short-list.js';

class ShortQuantities implements Estimates {
  caller = '';
  readonly n = fixedBall();
  readonly mean = fixedBall();
  readonly meanX = this.mean;
  readonly meanY = fixedBall();
  readonly sxx = fixedBall();
  readonly syy = fixedBall();
  readonly sxy = fixedBall();
  readonly sxxx = fixedBall();
  readonly sxxxx = fixedBall();
  readonly squaredWeights = fixedBall();
  readonly of = transientConstant as Estimates['of'];
  readonly nearest = settleBall;
  readonly nearestRoot = settleSignedRoot;
  // Only numbers are estimated.
  readonly round = settleBall as never;
  readonly root = settleSignedRoot as never;

  get sum(): Ball {
    return this.n.times(this.mean);
  }

  get sumOfSquares(): Ball {
    return this.sxx.plus(this.sum.times(this.mean));
  }

  get sumOfProducts(): Ball {
    return this.sxy.plus(this.sum.times(this.meanY));
  }

  /** The lists must have been read, as no caller's code may run from here on. */
  start(caller: string, count: number): this {
    clearArena();
    this.caller = caller;
    this.n.set(count, 0, 0);
    return this;
  }
}

export const quantities = /* @__PURE__ */ new ShortQuantities();

/** For one list, which stays in `shortX`. Unless `coarse` is 0, its parts are kept. */
export function shortSquares(caller: string, list: NumberList, coarse = 0): Estimates | undefined {
  const count = list.length;
  if (count > LONGEST_SHORT_LIST || !shortX.load(workspace(), list, count, slot(0))) return undefined;
  return shortX.cut(coarse, quantities.mean, quantities.sxx) ? quantities.start(caller, count) : undefined;
}

export function shortProducts(caller: string, xs: NumberList, ys: NumberList): Estimates | undefined {
  const { mean, meanY, sxx, syy, sxy } = quantities;
  if (!(loadPair(xs, ys, false) && shortX.cut(slot(2), mean, sxx) && shortY.cut(slot(3), meanY, syy)))
    return undefined;
  multiply(shortX, shortY, sxy);
  return quantities.start(caller, shortX.count);
}
