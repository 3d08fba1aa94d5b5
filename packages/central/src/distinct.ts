import { gcd, Ratio } from '@stats/exact/arithmetic';
import { keyOf, valueAt, type Values } from '@stats/exact/read';

export type Counted = [value: Ratio, count: number];

/** Values beyond this many distinct ones are not looked up again. */
const MOST_TO_COUNT = 2 ** 16;

/**
 * The values with their counts, less any factor that all counts share, which changes no mean. Ties
 * come from few distinct values, and this makes them cheap: a million copies of one value are that value.
 */
export function countDistinct(values: Values): Counted[] {
  const counted: Counted[] = [];
  const byKey = new Map<number | string, Counted>();
  for (let i = 0; i < values.doubles.length; i++) {
    const value = valueAt(values, i);
    const key = typeof value === 'number' ? value : keyOf(value);
    const known = byKey.get(key);
    if (known) known[1]++;
    else {
      const entry: Counted = [Ratio.of(value), 1];
      counted.push(entry);
      if (byKey.size < MOST_TO_COUNT) byKey.set(key, entry);
    }
  }
  let shared = 0;
  for (const [, count] of counted) if (shared !== 1) shared = Number(gcd(BigInt(count), BigInt(shared)));
  for (const entry of counted) entry[1] /= shared;
  return counted;
}
