import type { CallbackArguments, Numeric } from '@stats/exact';
import { LazyRatio } from '@stats/exact/arithmetic';
import { rankValues } from '@stats/exact/order';
import {
  Column,
  compareValues,
  readChoice,
  readColumn,
  readOptional,
  readOptions,
  valueAt,
  valueOutOfRange,
} from '@stats/exact/read';

const CALLER = 'adjustPValues';
const GAPS = 'write NaN for a missing p-value, which then does not count';

/**
 * Options of {@link adjustPValues}.
 *
 * @example
 * [...adjustPValues([0.125, 0.25], { method: 'bonferroni' })]; // => [0.25, 0.5]
 */
export interface AdjustOptions {
  /**
   * `'holm'` (the default) and `'bonferroni'` limit the chance of any false finding, and Holm's is never the weaker.
   * `'benjamini-hochberg'` limits the expected share of false ones among the findings, for tests that are independent or positively dependent.
   */
  method?: 'holm' | 'bonferroni' | 'benjamini-hochberg' | null | undefined;
}

/** A method multiplies the p-value of each rank by a fraction, and then restores their order: from the least up, or from the greatest down. */
interface Method {
  readonly factor: (rank: number, count: number) => [numerator: number, denominator: number];
  readonly isDownward?: boolean;
}

const METHODS: Record<string, Method> = {
  holm: { factor: (rank, count) => [count + 1 - rank, 1] },
  bonferroni: { factor: (_, count) => [count, 1] },
  'benjamini-hochberg': { factor: (rank, count) => [count, rank], isDownward: true },
};

/**
 * The p-values of several tests, in the same order, adjusted for how many there are. Compare each with your usual level. Each
 * is rounded once, and is at most 1. A NaN stays NaN and does not count.
 *
 * @throws `StatisticsError` for a value outside [0, 1], or an unknown method.
 * @example
 * [...adjustPValues([0.01, 0.04, 0.03])]; // => [0.03, 0.06, 0.06]
 */
export function adjustPValues(
  pValues: Iterable<Numeric>,
  ...rest: [options?: AdjustOptions | null] | CallbackArguments
): Float64Array {
  const options = readOptions(CALLER, readOptional(CALLER, pValues, rest), ['method'], GAPS);
  const { factor, isDownward } = readChoice(CALLER, 'method', options.method ?? 'holm', METHODS);
  const column = new Column(CALLER, 'pValues');
  column.gaps = GAPS;
  const values = readColumn(column, pValues);
  const { doubles, ratios } = values;
  const places: number[] = [];
  doubles.forEach((p, i) => {
    if (Number.isNaN(p)) return;
    if (compareValues(valueAt(values, i), 0) < 0 || compareValues(valueAt(values, i), 1) > 0)
      throw valueOutOfRange(column, valueAt(values, i), 'from 0 to 1', i);
    places.push(i);
  });
  const known = {
    doubles: Float64Array.from(places, (i) => doubles[i]),
    ratios: ratios && places.map((i) => ratios[i]),
  };
  const rising = new Uint32Array(places.length);
  rankValues(known, 'ordinal').forEach((rank, i) => (rising[rank - 1] = places[i]));

  const { of } = LazyRatio;
  const adjusted = new Float64Array(doubles.length).fill(NaN);
  // Rounding keeps order, so the greatest or least of the rounded values is the rounded one of the exact values.
  let last = isDownward ? 1 : 0;
  for (let step = 0; step < rising.length; step++) {
    const rank = isDownward ? rising.length - step : step + 1;
    const place = rising[rank - 1];
    const [numerator, denominator] = factor(rank, rising.length);
    const scaled = of(valueAt(values, place)).times(of(numerator)).over(of(denominator)).nearest();
    adjusted[place] = last = isDownward ? Math.min(last, scaled) : Math.min(Math.max(last, scaled), 1);
  }
  return adjusted;
}
