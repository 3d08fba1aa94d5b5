// Confidence intervals about an exact centre, for any distribution that is symmetric about zero.
import { Ball, isBall } from '../arithmetic/ball.js';
import { Ratio, roughExponent } from '../arithmetic/ratio.js';
import type { Real } from '../arithmetic/real.js';
import { outOfRange } from '../errors.js';
import { ballOf } from '../estimate/ball-of.js';
import { asPrinted } from '../number-types/read-decimal.js';
import { readNumber } from '../read/arguments.js';
import { rootToDouble, toDouble } from '../round/double.js';
import { nearest, nearestRoot } from '../round/nearest.js';
import { isLazyRatio } from './lazy-ratio.js';

interface Symmetric {
  pdf(x: number): number;
  invCdf(p: number): number;
}

let lastLevel: [given: number, exact: Ratio] | undefined;

/** An interval's level, which means the decimal that it prints as. */
export function readLevel(caller: string, given: unknown): Ratio {
  const level = readNumber(caller, 'level', given ?? 0.95);
  if (level === lastLevel?.[0]) return lastLevel[1];
  if (level > 0.1 && level < 1) return (lastLevel = [level, asPrinted(level)])[1];
  const printed = asPrinted(level);
  const example =
    level >= 50 && level < 100
      ? `${level}% is ${toDouble(printed.over(Ratio.of(100)))}`
      : level > 1e-15 && level < 1
        ? `for a significance level of ${level}, pass ${toDouble(Ratio.of(1).minus(printed))}`
        : '95% is 0.95';
  throw outOfRange(caller, 'level', level, `above 0.1 and below 1; ${example}`);
}

/**
 * centre ± t · √variance, where ±t hold the level between them. `distribution` is called only if there is a spread.
 * `Ball`s give the same ends as exact values do, or NaN if they cannot tell.
 */
export function intervalAround(
  centre: Real<unknown>,
  variance: Real<unknown>,
  level: Ratio,
  distribution: () => Symmetric,
): [low: number, high: number] {
  if (isLazyRatio(centre) && isLazyRatio(variance)) {
    const ends = intervalAround(centre.estimate, variance.estimate, level, distribution);
    return ends.includes(NaN) ? exactInterval(centre.exact(), variance.exact(), level, distribution) : ends;
  }
  if (!isBall(centre)) return exactInterval(centre as Ratio, variance as Ratio, level, distribution);
  const root = nearestRoot(variance);
  if (!(root > 0)) return [NaN, NaN];
  const critical = criticalValue(distribution(), level);
  const halfWidth = (critical.rough ??= ballOf(critical.exact)).times(new Ball(root));
  return [nearest(centre.minus(halfWidth)), nearest(centre.plus(halfWidth))];
}

function exactInterval(
  centre: Ratio,
  variance: Ratio,
  level: Ratio,
  distribution: () => Symmetric,
): [low: number, high: number] {
  if (!centre.isFinite() || !variance.isFinite()) return [NaN, NaN];
  if (variance.isZero()) return [toDouble(centre), toDouble(centre)];
  // The root is taken near 1, as it may be out of range where an end is not.
  const exponent = roughExponent(variance) >> 1;
  const root = rootToDouble(variance.times(new Ratio(1n, 1n, -2 * exponent)));
  const halfWidth = criticalValue(distribution(), level)
    .exact.times(Ratio.of(root))
    .times(new Ratio(1n, 1n, exponent));
  return [toDouble(centre.minus(halfWidth)), toDouble(centre.plus(halfWidth))];
}

interface CriticalValue {
  readonly level: Ratio;
  readonly exact: Ratio;
  rough?: Ball;
}

/** The last one of each distribution. Solving for it takes longer than all else does for a short list. */
const known = /* @__PURE__ */ new WeakMap<Symmetric, CriticalValue>();

function criticalValue(distribution: Symmetric, level: Ratio): CriticalValue {
  let critical = known.get(distribution);
  if (critical?.level !== level)
    known.set(distribution, (critical = { level, exact: solve(distribution, level) }));
  return critical;
}

function solve(distribution: Symmetric, level: Ratio): Ratio {
  const tail = Ratio.of(1).minus(level).over(Ratio.of(2));
  const rounded = toDouble(tail);
  const t = -distribution.invCdf(rounded);
  // One step of Newton's method undoes the rounding of the tail, which a low level magnifies.
  return Ratio.of(t).plus(
    Ratio.of(rounded)
      .minus(tail)
      .over(Ratio.of(distribution.pdf(t))),
  );
}
