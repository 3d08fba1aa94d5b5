import { Wide } from '@stats/exact/core';
import { readArgument } from './arguments.js';
import { Distribution, wholeTail } from './distribution.js';
import { type Point, type Tail, tailAt } from './special/point.js';
import { rootOf } from './special/root.js';
import { Scaled } from './special/scaled.js';

/** A distribution whose values map to the points of a beta or a gamma distribution. */
export abstract class Continuous extends Distribution {
  /**
   * The probability density at x. At an end of the range it is the limit from inside, which may be `Infinity`.
   *
   * @example
   * new BetaDist(2, 2).pdf(0.5); // => 1.5
   */
  pdf(x: number): number {
    if (Number.isNaN(readArgument(this, 'pdf', arguments, x))) return NaN;
    const top = this.top();
    if (x < 0 || x > top || x === Infinity) return 0;
    if (x === 0 || x === top) return this.densityAtEnd(x);
    // The height is the density of ln x or, for a top of 1, of ln(x / (1 − x)).
    const density = this.pointAt(x).height.over(Scaled.of(x));
    return (top === 1 ? density.over(Scaled.of(new Wide(1, -x))) : density).round();
  }

  protected tail(tail: Tail, x: number): number {
    return x > 0 && x < this.top() ? tailAt(this.pointAt(x), tail).round() : wholeTail(tail, x > 0);
  }

  protected inverse(tail: Tail, p: number): number {
    return rootOf({ top: this.top(), centre: this.centre(), pointAt: (x) => this.pointAt(x) }, tail, p);
  }

  /** For an x inside the range. */
  protected abstract pointAt(x: number): Point;

  /** Roughly where the height is greatest. */
  protected abstract centre(): number;

  protected abstract densityAtEnd(end: number): number;
}

/** The limit of factor · d^(shape − 1) as the distance d from an end falls to zero. */
export function limitAtEnd(shape: number, factor: number): number {
  return shape < 1 ? Infinity : shape === 1 ? factor : 0;
}
