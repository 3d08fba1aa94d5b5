// Data that cannot leave a range: each kernel is mirrored at the finite ends, as often as it takes.
import { StatisticsError } from '@stats/exact';
import { Ball } from '@stats/exact/arithmetic';
import { outOfRange, readNumber, wrongType } from '@stats/exact/read';
import type { Curve } from './curve.js';
import type { Sample } from './sample.js';

/**
 * The least and the greatest value that data can take. Either may be infinite, or `null` for that.
 *
 * @example
 * const durations: Bounds = [0, Infinity];
 */
export type Bounds = readonly [low: number | null, high: number | null] | readonly number[];

export type Ends = readonly [low: number, high: number];

/**
 * Images are added until one is this small beside the total. Two steps take an image twice the width of the
 * bounds farther out, which is at least 2h, so the later terms fall geometrically, by about e^-2 or more.
 */
const NEGLIGIBLE = 1e-15;

export function readBounds(caller: string, given: unknown): Ends {
  if (given == null) return [-Infinity, Infinity];
  const ends = Array.isArray(given) || given instanceof Float64Array ? (given as ArrayLike<unknown>) : [];
  if (ends.length !== 2) throw wrongType(caller, 'bounds', given, 'pass [low, high]; either may be infinite');
  const low = readNumber(caller, 'the low bound', ends[0] === null ? -Infinity : ends[0]);
  const high = readNumber(caller, 'the high bound', ends[1] === null ? Infinity : ends[1]);
  if (!(low < high)) throw new StatisticsError(`${caller}: bounds is [${low}, ${high}]; it must rise`);
  return [low, high];
}

export function requireWithin(
  caller: string,
  [low, high]: Ends,
  { points, min, max }: Sample,
  h: number,
): void {
  if (min < low || max > high) {
    const index = points.findIndex((x) => x < low || x > high);
    throw outOfRange(caller, `data[${index}]`, points[index], `within the bounds, from ${low} to ${high}`);
  }
  if (h > high - low) throw outOfRange(caller, 'h', h, `at most the width of the bounds, ${high - low}`);
}

/** The curve with its kernels mirrored. A kernel's image at x is the kernel at x's image, so the data stays as it is. */
export function mirrored(curve: Curve, [low, high]: Ends, cumulative: boolean): (x: number) => number {
  if (low === -Infinity && high === Infinity) return curve;

  /** What lies beyond one end: x mirrored in it, that mirrored in the other end's image, and so on. */
  function beyond(x: number, near: number, far: number, side: -1 | 1, nearby: number): number {
    // Images are kept in two doubles, as one's rounding error could be a large share of h.
    const steps = [new Ball(near, -x), new Ball(x, -far)];
    let image = new Ball(x);
    let total = 0;
    for (let k = 0; ; k++) {
      image = image.plus(steps[k % 2]).plus(steps[k % 2]);
      if (!Number.isFinite(image.high)) return total;
      const value = curve(image.high, image.low);
      // The weight farther out than the image, which counts for and against in turn.
      const term = cumulative && side > 0 ? 1 - value : value;
      total += cumulative && k % 2 ? -term : term;
      if (term <= NEGLIGIBLE * (cumulative ? 1 : nearby + total)) return total;
    }
  }

  return (x) => {
    if (x < low || x > high) return +(cumulative && x > high);
    if (cumulative && (x === low || x === high)) return +(x === high);
    const direct = curve(x);
    const below = beyond(x, low, high, -1, direct);
    const above = beyond(x, high, low, 1, direct);
    return cumulative ? Math.min(Math.max(direct - below + above, 0), 1) : direct + below + above;
  };
}

/** Mirrors a value in the ends until it lies between them. */
export function fold(x: number, [low, high]: Ends): number {
  while (Number.isFinite(x) && (x < low || x > high)) x = x < low ? low + (low - x) : high - (x - high);
  return x;
}
