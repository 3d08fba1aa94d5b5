import { Wide } from '@stats/exact/core';
import { Continuous } from './continuous.js';
import { type Point, tailAt } from './special/point.js';
import { rootOf } from './special/root.js';
import { Scaled } from './special/scaled.js';
import type { Tail } from './tail.js';

/** A distribution from 0 to 1 or to infinity, whose values map to the points of a beta or a gamma distribution. */
export abstract class BetaOrGamma extends Continuous {
  /** @internal */
  protected tailInside(tail: Tail, x: number): number {
    return tailAt(this.pointAt(x), tail).round();
  }

  /** @internal */
  protected densityInside(x: number): number {
    // The height is the density of ln x or, for a top of 1, of ln(x / (1 − x)).
    const density = this.pointAt(x).height.over(Scaled.of(x));
    return (this.top() === 1 ? density.over(Scaled.of(new Wide(1, -x))) : density).round();
  }

  /** @internal */
  protected inverse(tail: Tail, p: number): number {
    return rootOf({ top: this.top(), centre: this.centre(), pointAt: (x) => this.pointAt(x) }, tail, p);
  }

  /** @internal For an x inside the range. */
  protected abstract pointAt(x: number): Point;

  /** @internal Roughly where the height is greatest. */
  protected abstract centre(): number;
}

/** The limit of factor · d^(shape − 1) as the distance d from an end falls to zero. */
export function limitAtEnd(shape: number, factor: number): number {
  return shape < 1 ? Infinity : shape === 1 ? factor : 0;
}
