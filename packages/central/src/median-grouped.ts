import type { CallbackArguments, Named, Numeric } from '@stats/exact';
import { Ratio, toDouble } from '@stats/exact/arithmetic';
import { readOrdered } from '@stats/exact/order';
import { Column, compareValues, outOfRange, readNamed, readOptional, valueAt } from '@stats/exact/read';

const CALLER = 'medianGrouped';

/**
 * The median of data that was rounded to the centres of classes `interval` wide (1 by default).
 * It spreads the values of the middle class evenly over that class. The width may also be passed as `{ interval }`.
 *
 * @throws `StatisticsError` for no data, or an interval that is not positive and finite.
 * @example
 * // Parcels, weighed to the nearest 50 g
 * medianGrouped([200, 250, 250, 250, 250, 400, 450, 600], 50); // => 262.5
 */
export function medianGrouped(
  data: Iterable<Numeric>,
  ...rest: [interval?: Named<'interval', Numeric>] | CallbackArguments
): number {
  const interval = readNamed(CALLER, 'interval', readOptional(CALLER, data, rest));
  const width = Ratio.of(new Column(CALLER, 'interval').read(interval ?? 1));
  if (!(width.sign() > 0 && width.isFinite()))
    throw outOfRange(CALLER, 'interval', toDouble(width), 'positive and finite');
  const { count, at, values } = readOrdered(CALLER, data);

  const centre = at(Math.floor(count / 2));
  if (Number.isNaN(centre)) return NaN;
  let below = 0;
  let within = 0;
  for (let i = 0; i < count; i++) {
    const side = compareValues(valueAt(values, i), centre);
    below += +(side < 0);
    within += +(side === 0);
  }
  // centre − width/2 + width · (count/2 − below) / within
  const share = new Ratio(BigInt(count - 2 * below - within), BigInt(2 * within));
  return toDouble(Ratio.of(centre).plus(width.times(share)));
}
