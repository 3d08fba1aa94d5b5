import { Ratio, type Value, valueAt, type Values } from '@stats/exact/core';

/** The values with their counts. Near-ties come from few distinct values, which this makes cheap. */
export function countDistinct(values: Values): [value: Ratio, count: number][] {
  const counts = new Map<Value, number>();
  for (let i = 0; i < values.doubles.length; i++) {
    const value = valueAt(values, i);
    counts.set(value, (counts.get(value) ?? 0) + 1);
  }
  return Array.from(counts, ([value, count]) => [Ratio.of(value), count]);
}
