import { type CallbackArguments, type Numeric, StatisticsError } from '@stats/exact';
import { Ratio } from '@stats/exact/arithmetic';
import { quickExtent } from '@stats/exact/order';
import {
  checkWeights,
  columnsOf,
  outOfRange,
  readChoice,
  readColumn,
  readFlag,
  readOptional,
  readOptions,
  readWhole,
  requireSameLength,
} from '@stats/exact/read';
import { applyRule, type BinRule, RULES } from './bin-rules.js';
import { withDensities } from './densities.js';
import {
  BIN_LIMIT,
  CALLER,
  edgesAcross,
  edgesAround,
  evenEdges,
  MOST_BINS,
  oneBin,
  readEdges,
  readRange,
  readWidth,
} from './edges.js';
import { addWeights, closedOnTheRight, countValues } from './tally.js';

/**
 * Options of {@link histogram}.
 *
 * @example
 * histogram([0.29], { bins: 100, range: [0, 1] }).counts.indexOf(1); // => 29
 */
export interface HistogramOptions {
  /**
   * A count of equal bins, their rising edges, or a rule that picks a count. The default is `'auto'`. Without a `range`, whole numbers get whole bins
   * from a rule: its width is rounded to a whole number, at least 1, and used as `width` is.
   */
  bins?: number | Iterable<Numeric> | BinRule | null;
  /**
   * The width of each bin, in the place of `bins`. The edges are its multiples or, with a `range`, start at the low end
   * of that. They are worked out in decimal, so a width of 0.1 has an edge at 0.3, and not at 3 * 0.1.
   */
  width?: Numeric | null;
  /**
   * Which edge a bin holds. With `'left'`, the default, it is the lower one, and the last bin holds both; `{ width: 1 }` gives each whole number a bin of its own. With `'right'`,
   * as for latency buckets, it is the upper one, and the first bin holds both.
   */
  closed?: 'left' | 'right' | null;
  /**
   * The first and last edge of equal bins. The edges between are worked out in decimal, so 100 bins from 0 to 1 have
   * one at 0.29. The default is the data's extent, or ±0.5 about constant data.
   */
  range?: readonly [low: Numeric, high: Numeric] | readonly Numeric[] | null;
  /** One weight for each value, to add in the place of 1. The rules ignore them. */
  weights?: Iterable<Numeric> | null;
  /** Whether to leave out the values that are outside the edges, in the place of refusing them. The default is false for given edges, and true for a `range`. */
  skipOutside?: boolean | null;
}

/**
 * Bin i reaches from `edges[i]` to `edges[i + 1]`. The option `closed` says which of the two it holds.
 *
 * @example
 * const { densities }: Histogram = histogram([1, 2, 2, 5], { bins: 2 });
 * [...densities]; // => [0.375, 0.125]
 */
export interface Histogram {
  /** One more than there are bins. */
  edges: Float64Array;
  /** The number, or the total weight, of the values in each bin. */
  counts: Float64Array;
  /** Each count over the total counted and the bin's width, so that the bars' areas add up to 1. */
  densities: Float64Array;
}

/**
 * Counts the data, as numbers, in bins. A value is counted by the edges that are returned. One
 * outside a `range` is left out.
 *
 * @throws `StatisticsError` for NaN, a value outside given edges, an infinite extent, no data to take an extent from, edges or
 * a range that do not rise, a bad weight, over 10^6 bins, or a given width or count of bins whose edges would not differ.
 * A rule falls back to one bin there.
 * @example
 * const { edges, counts } = histogram([1, 2, 2, 3, 7], { bins: 3 });
 * [[...edges], [...counts]]; // => [[1, 3, 5, 7], [3, 1, 1]]
 * [...histogram([0.1, 0.3, 0.6, 0.7], { width: 0.1 }).counts]; // => [1, 0, 1, 0, 0, 1, 1]
 * [...histogram([10, 25, 26], { bins: [0, 10, 25, Infinity], closed: 'right' }).counts]; // => [1, 1, 1]
 */
export function histogram(
  data: Iterable<Numeric>,
  ...rest: [options?: HistogramOptions | null] | CallbackArguments
): Histogram {
  const options = readOptions(CALLER, readOptional(CALLER, data, rest), [
    'bins',
    'width',
    'closed',
    'range',
    'weights',
    'skipOutside',
  ]);
  const isSkipping = readFlag(CALLER, 'skipOutside', options.skipOutside ?? options.range != null);
  const isClosedRight = readChoice(CALLER, 'closed', options.closed ?? 'left', { left: false, right: true });
  const edgesFor =
    options.width == null ? readBins(options, isClosedRight) : readBinsOfWidth(options, isClosedRight);
  const [column, weightColumn] = columnsOf(CALLER, options.weights == null ? ['data'] : ['data', 'weights']);
  // A list of numbers is copied only for what needs that.
  let ends = quickExtent(data);
  let copy = ends ? undefined : readColumn(column, data).doubles;
  const doubles = (): Float64Array => (copy ??= readColumn(column, data, true).doubles);
  ends ??= quickExtent(copy);
  if (Number.isNaN(ends?.[0]))
    throw outOfRange(
      CALLER,
      column.place(doubles().findIndex(Number.isNaN)),
      NaN,
      `a number; ${column.gaps}`,
    );
  const edges = edgesFor(ends, doubles);
  if (ends && !isSkipping) requireWithin(edges, ends);
  const limits = isClosedRight ? closedOnTheRight(edges) : edges;
  if (!weightColumn) return withDensities(edges, countValues(copy, data, limits));

  const weights = readColumn(weightColumn, options.weights).doubles;
  requireSameLength(CALLER, ['data', doubles().length], ['weights', weights.length]);
  checkWeights({ column: weightColumn, doubles: weights }, weights.length);
  return withDensities(edges, addWeights(doubles(), weights, limits));
}

type Ends = readonly [low: number, high: number];

/** Makes the edges for some data. */
type EdgesFor = (extent: Ends | undefined, doubles: () => Float64Array) => Float64Array;

function requireWithin(edges: Float64Array, [least, greatest]: Ends): void {
  const [first, last] = [edges[0], edges[edges.length - 1]];
  if (least >= first && greatest <= last) return;
  const wider = `[${least < first ? '-Infinity, ' : ''}...edges${greatest > last ? ', Infinity' : ''}]`;
  throw new StatisticsError(
    `${CALLER}: the data reaches from ${least} to ${greatest}, and the edges from ${first} to ${last}; to count all of it, pass { bins: ${wider} } or, to leave the rest out, { skipOutside: true }`,
  );
}

function requireFinite(ends: Ends | undefined): Ends {
  if (!ends) throw new StatisticsError(`${CALLER}: needs data, or a range`);
  const [low, high] = ends;
  if (!Number.isFinite(low) || !Number.isFinite(high))
    throw new StatisticsError(`${CALLER}: the data reaches from ${low} to ${high}; pass a finite range`);
  return ends;
}

function readBinsOfWidth({ bins, width, range }: HistogramOptions, isClosedRight: boolean): EdgesFor {
  if (bins != null) throw new TypeError(`${CALLER}: pass either bins or width, and not both`);
  const step = readWidth(width);
  if (range == null) return (extent) => edgesAround(step, ...requireFinite(extent), isClosedRight);
  const edges = edgesAcross(step, ...readRange(range));
  return () => edges;
}

function readBins({ bins, range }: HistogramOptions, isClosedRight: boolean): EdgesFor {
  bins ??= 'auto';
  if (typeof bins === 'object') {
    if (range != null) throw new TypeError(`${CALLER}: edges bring their own range; leave range out`);
    const edges = readEdges(bins);
    return () => edges;
  }
  const given = range == null ? undefined : readRange(range);
  const choice =
    typeof bins === 'string'
      ? readChoice(CALLER, 'bins', bins, RULES)
      : readWhole(CALLER, 'bins', bins, 1, MOST_BINS, BIN_LIMIT);
  return (extent, doubles) => {
    const [low, high] = requireFinite(given ?? extent);
    const [count, width] = typeof choice === 'number' ? [choice] : applyRule(choice, doubles(), low, high);
    if (width !== undefined && !given && low < high && areSafeIntegers(doubles())) {
      // Any other width would give some bins more of the possible values than others.
      const whole = Math.max(Math.round(width), 1);
      if ((high - low) / whole < MOST_BINS - 1) return edgesAround(Ratio.of(whole), low, high, isClosedRight);
    }
    if (count > MOST_BINS)
      throw outOfRange(
        CALLER,
        "the rule's count of bins",
        count,
        `within ${BIN_LIMIT}; pass a range that leaves the outliers out`,
      );
    const edges = evenEdges(low, high, count);
    if (edges || count === 1 || typeof choice !== 'number') return edges ?? oneBin(low, high);
    throw new StatisticsError(
      `${CALLER}: the edges of ${count} bins from ${low} to ${high} would not differ; use fewer bins or a wider range`,
    );
  };
}

function areSafeIntegers(values: Float64Array): boolean {
  for (let i = 0; i < values.length; i++) if (!Number.isSafeInteger(values[i])) return false;
  return true;
}
