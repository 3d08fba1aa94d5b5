import { Ball } from '../arithmetic/ball.js';
import { Ratio } from '../arithmetic/ratio.js';
import type { Real } from '../arithmetic/real.js';
import type { Value } from '../read/column.js';
import { type Kind, type KindOf, roundTo } from '../number-types/kind.js';
import { nearest } from '../round/nearest.js';
import type { Result } from '../types.js';

/** The point `part / whole` of the way from `low` to `high`. It may lie beyond either. */
export interface Between {
  readonly low: Value;
  readonly high: Value;
  readonly part: bigint;
  readonly whole: bigint;
}

function blend<T extends Real<T>>(low: T, high: T, part: T, whole: T): T {
  return low.times(whole.minus(part)).plus(high.times(part)).over(whole);
}

/** The end that the point is on, if any. The other may be infinite, and must not make it NaN. */
function endOf({ low, high, part, whole }: Between): Value | undefined {
  if (part === whole) return high;
  return part === 0n || Ratio.of(low).compare(Ratio.of(high)) === 0 ? low : undefined;
}

export function exactPoint(point: Between): Ratio {
  const { low, high, part, whole } = point;
  return Ratio.of(endOf(point) ?? blend(Ratio.of(low), Ratio.of(high), new Ratio(part), new Ratio(whole)));
}

/** The point, rounded once. */
export function roundPoint<T>(kind: KindOf<T>, point: Between): Result<T>;
export function roundPoint(kind: Kind, point: Between): unknown;
export function roundPoint(kind: Kind, point: Between): unknown {
  const { low, high, part, whole } = point;
  // Below 2^50, the part, which is at most twice the whole, converts exactly.
  if (typeof kind === 'string' && typeof low === 'number' && typeof high === 'number' && whole < 1e15) {
    if (low === high) return low;
    const quick = nearest(
      blend(new Ball(low), new Ball(high), new Ball(Number(part)), new Ball(Number(whole))),
    );
    if (!Number.isNaN(quick)) return quick;
  }
  return roundTo(kind, exactPoint(point));
}
