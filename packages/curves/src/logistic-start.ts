// Where the search for a logistic curve starts. For a given rate and midpoint, the curve is its limit times a known shape, so the best limit
// has a closed form. A grid of rates and midpoints is thus enough to find good starts.
import { rankValues } from '@stats/exact/order';

/**
 * The search fits y = sign / (inverse + exp(−level − rate · (t − pivot))), whose `coefficients` are `[inverse, level, rate]`. `inverse` is 1 over
 * the size of the limit. Data that never levels off then leads to an `inverse` near 0, which a search can reach, and not to an infinite limit.
 * `pivot` is a fixed t among the data, near the midpoint, so that `level` and `rate` hardly depend on each other.
 */
export interface Start {
  readonly sign: number;
  readonly pivot: number;
  readonly coefficients: number[];
}

type GridPoint = Record<'limit' | 'rate' | 'midpoint' | 'explained', number>;

/** Midpoints at and beyond the ends, and evenly between. The gaps between the rows add those that a steep curve needs. */
const MIDPOINTS = [-1, -0.7, -0.5, -0.375, -0.25, -0.125, 0, 0.125, 0.25, 0.375, 0.5, 0.7, 1];
const MOST_GAPS = 40;

/** The best point of the grid, and the best for some gentler rates. t is from −½ to ½. */
export function logisticStarts(t: Float64Array, y: Float64Array): Start[] {
  const sorted = t.slice().sort();
  const midpoints = [...MIDPOINTS];
  const stride = Math.ceil(sorted.length / MOST_GAPS);
  for (let i = 1; i < sorted.length; i += stride) midpoints.push((sorted[i - 1] + sorted[i]) / 2);
  // Rows may crowd into a small part of the span, and then a curve among them is that much steeper.
  const crowd = sorted[Math.floor(0.6 * sorted.length)] - sorted[Math.floor(0.2 * sorted.length)];
  const steepest = Math.min(64 / (crowd || 1), 1e9);

  const starts: GridPoint[] = [];
  for (let size = 0.5; size <= Math.max(steepest, 128); size *= 2)
    for (const rate of [size, -size])
      starts.push(
        midpoints
          .map((midpoint) => bestLimit(t, y, rate, midpoint))
          .reduce((a, b) => (b.explained > a.explained ? b : a)),
      );
  const best = starts.reduce((a, b) => (b.explained > a.explained ? b : a));
  // The best may be next to a step, from where a search cannot find its way back.
  const others = starts.filter(
    ({ rate }) => rate / best.rate > 0 && rate / best.rate < 4 && rate !== best.rate,
  );
  return [best, ...others.slice(-10)].map(({ limit, rate, midpoint }) => {
    const pivot = Math.min(Math.max(midpoint, -0.5), 0.5);
    const size = Math.abs(limit);
    return {
      sign: Math.sign(limit),
      pivot,
      coefficients: [1 / size, Math.log(size) + rate * (pivot - midpoint), rate],
    };
  });
}

function bestLimit(t: Float64Array, y: Float64Array, rate: number, midpoint: number): GridPoint {
  let [products, squares] = [0, 0];
  for (let i = 0; i < t.length; i++) {
    const share = 1 / (1 + Math.exp(-rate * (t[i] - midpoint)));
    products += share * y[i];
    squares += share * share;
  }
  const limit = squares > 1e-12 ? products / squares : 0;
  return { limit: limit || 1, rate, midpoint, explained: limit * products };
}

/** The means of t and of y in so many runs of neighbouring rows. They have all but the same best curve as the rows do. */
export function binned(t: Float64Array, y: Float64Array, bins: number): [t: Float64Array, y: Float64Array] {
  const ranks = rankValues({ doubles: t.slice() }, 'ordinal');
  const [counts, ...sums] = [0, 1, 2].map(() => new Float64Array(bins));
  for (let i = 0; i < t.length; i++) {
    const bin = Math.floor(((ranks[i] - 1) * bins) / t.length);
    counts[bin]++;
    sums[0][bin] += t[i];
    sums[1][bin] += y[i];
  }
  const [meansOfT, meansOfY] = sums.map((each) => each.map((sum, bin) => sum / counts[bin]));
  return [meansOfT, meansOfY];
}
