// What no bootstrap can serve. The default method refuses it, where the named ones give their textbook result.
import { StatisticsError } from '@stats/exact';

/** The jackknife's acceleration beyond which a few items carry the statistic. It is at most 1/6. */
const MOST_ACCELERATION = 0.05;

export function refuseShortSample(caller: string, size: number): void {
  if (size < 5)
    throw new StatisticsError(
      `${caller}: a sample has ${size} items, and a bootstrap needs 5 or more; for a mean of roughly normal values, use meanInterval`,
    );
}

/** For data whose resamples all have one statistic. */
export function refuseRepeats(caller: string, samples: unknown[][]): void {
  if (samples.every((sample) => sample.every((item) => areAlike(item, sample[0], 3))))
    throw new StatisticsError(
      `${caller}: the data is one value repeated, so resamples cannot show what else might occur; for a rate, use proportionInterval`,
    );
}

/** Items may be rows, which are compared to some depth. */
function areAlike(a: unknown, b: unknown, depth: number): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (!depth || typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  const entries = Object.entries(a);
  return (
    entries.length > 0 && entries.every(([key, value]) => areAlike(value, Reflect.get(b, key), depth - 1))
  );
}

/** No resample can pass the data's extremes, so the statistics pile up at one end. `tail` is what an end should leave out. */
export function refuseExtremes(
  caller: string,
  values: Float64Array,
  acceleration: number,
  tail: number,
): void {
  if (Math.abs(acceleration) <= MOST_ACCELERATION) return;
  const end = values.reduce((a, b) => (acceleration > 0 ? Math.max(a, b) : Math.min(a, b)));
  if (values.reduce((count, value) => count + +(value === end), 0) / values.length >= tail)
    throw new StatisticsError(
      `${caller}: the statistic rests on the data's extreme items, beyond which no resample can go; for a high or a low quantile, use quantileInterval(data, p), and for a statistic that is cut off, cut off the ends of the uncut one's interval`,
    );
}
