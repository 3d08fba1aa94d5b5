// Confidence intervals about an exact centre, for any distribution that is symmetric about zero.
import { Ratio, roughExponent } from '../arithmetic/ratio.js';
import { outOfRange } from '../errors.js';
import { asPrinted } from '../number-types/read-decimal.js';
import { readNumber } from '../read/arguments.js';
import { rootToDouble, toDouble } from '../round/double.js';

interface Symmetric {
  pdf(x: number): number;
  invCdf(p: number): number;
}

/** An interval's level, which means the decimal that it prints as. */
export function readLevel(caller: string, given: unknown): Ratio {
  const level = readNumber(caller, 'level', given ?? 0.95);
  if (level > 0 && level < 1) return asPrinted(level);
  const example =
    level > 1 && level < 100
      ? `${level}% is ${toDouble(asPrinted(level).over(Ratio.of(100)))}`
      : '95% is 0.95';
  throw outOfRange(caller, 'level', level, `above 0 and below 1; ${example}`);
}

/** centre ± t · √variance, where ±t hold the level between them. `distribution` is called only if there is a spread. */
export function intervalAround(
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
    .times(Ratio.of(root))
    .times(new Ratio(1n, 1n, exponent));
  return [toDouble(centre.minus(halfWidth)), toDouble(centre.plus(halfWidth))];
}

function criticalValue(distribution: Symmetric, level: Ratio): Ratio {
  const tail = Ratio.of(1).minus(level).over(Ratio.of(2));
  const rounded = toDouble(tail);
  const t = -distribution.invCdf(rounded);
  // One step of Newton's method undoes the rounding of the tail, which for a level near 0 would be most of t.
  return Ratio.of(t).plus(
    Ratio.of(rounded)
      .minus(tail)
      .over(Ratio.of(distribution.pdf(t))),
  );
}
