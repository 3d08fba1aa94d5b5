import { StatisticsError } from '@stats/exact';
import {
  asPrinted,
  lazyPrinted,
  LazyRatio,
  nearest,
  Ratio,
  settled,
  toDouble,
  U,
} from '@stats/exact/arithmetic';
import { Column, outOfRange, readValues, wrongType } from '@stats/exact/read';

export const CALLER = 'histogram';
export const MOST_BINS = 1_000_000;
export const BIN_LIMIT = 'the limit of 1,000,000 (10^6) bins';

export function readEdges(given: unknown): Float64Array {
  const edges = readValues(CALLER, 'bins', given).doubles.slice();
  if (edges.length < 2) throw outOfRange(CALLER, 'the number of edges', edges.length, 'at least 2');
  if (edges.length > MOST_BINS + 1)
    throw outOfRange(CALLER, 'the number of bins', edges.length - 1, `within ${BIN_LIMIT}`);
  const fault = edges.findIndex((edge, i) => Number.isNaN(edge) || edge <= edges[i - 1]);
  if (fault >= 0) throw outOfRange(CALLER, `bins[${fault}]`, edges[fault], 'above the edge before it');
  return edges;
}

export function readRange(given: unknown): [low: number, high: number] {
  const ends = Array.isArray(given) && given.includes(null) ? [] : readValues(CALLER, 'range', given).doubles;
  if (ends.length !== 2) throw wrongType(CALLER, 'range', given, 'pass two numbers, [low, high]');
  const [low, high] = ends;
  if (!(Number.isFinite(low) && Number.isFinite(high) && low <= high))
    throw new StatisticsError(`${CALLER}: range is [${low}, ${high}]; it must be finite, and not fall`);
  return [low, high];
}

/**
 * Each edge is rounded once, from the decimals that the ends print as. Equal ends move apart by ½ each.
 * Undefined if two of the edges would be the same double.
 */
export function evenEdges(low: number, high: number, bins: number): Float64Array | undefined {
  const { of } = LazyRatio;
  const first = lazyPrinted(low);
  return low === high
    ? edgesFrom(first.minus(of(0.5)), of(1).over(of(bins)), bins)
    : edgesFrom(first, lazyPrinted(high).minus(first).over(of(bins)), bins);
}

function edgesFrom(start: LazyRatio, step: LazyRatio, bins: number): Float64Array | undefined {
  const edges = new Float64Array(bins + 1);
  // Each addition widens the bound by about 2^-100 of an edge, so even the last of a million is seldom in doubt.
  for (let i = 0, { estimate } = start; i <= bins; i++, estimate = estimate.plus(step.estimate)) {
    edges[i] = settled(nearest(estimate)) ?? start.plus(step.times(LazyRatio.of(i))).nearest();
    if (i > 0 && edges[i] === edges[i - 1]) return undefined;
  }
  return edges;
}

/** A bin's width, which means the decimal that it prints as. */
export function readWidth(given: unknown): Ratio {
  const value = new Column(CALLER, 'width').read(given);
  const width = toDouble(Ratio.of(value));
  if (!(width > 0 && width < Infinity)) throw outOfRange(CALLER, 'width', width, 'finite, and above 0');
  return typeof value === 'number' ? asPrinted(value) : value;
}

/** The multiples of a width that hold some values, from the least to the greatest. */
export function edgesAround(
  width: Ratio,
  least: number,
  greatest: number,
  isClosedRight: boolean,
): Float64Array {
  const zero = new Ratio(0n);
  const [first, last] = [least, greatest].map((x) => binAt(zero, width, x, isClosedRight));
  return edgesOfWidth(width.times(new Ratio(first)), width, last + 1n - first, least, greatest);
}

/** Edges a width apart, from the low end of a range to the first that reaches its high end. */
export function edgesAcross(width: Ratio, low: number, high: number): Float64Array {
  const start = asPrinted(low);
  return edgesOfWidth(start, width, low < high ? binAt(start, width, high, true) + 1n : 1n, low, high);
}

/** The k for which x lies between the rounded edges start + k · width and the next. */
function binAt(start: Ratio, width: Ratio, x: number, isClosedRight: boolean): bigint {
  const [numerator, denominator] = Ratio.of(x).minus(start).over(width).integers();
  const floor = numerator / denominator - (numerator % denominator < 0n ? 1n : 0n);
  const edge = (k: bigint): number => toDouble(start.plus(width.times(new Ratio(k))));
  // Rounding keeps order, but may bring the edge on either side onto x.
  const bin = edge(floor + 1n) === x ? floor + 1n : floor;
  return isClosedRight && edge(bin) === x ? bin - 1n : bin;
}

function edgesOfWidth(start: Ratio, width: Ratio, bins: bigint, low: number, high: number): Float64Array {
  if (bins > MOST_BINS)
    throw outOfRange(
      CALLER,
      'the number of bins',
      Number(bins),
      `within ${BIN_LIMIT}; pass a greater width, or a range that leaves the outliers out`,
    );
  const edges = bins > 0n ? edgesFrom(LazyRatio.of(start), LazyRatio.of(width), Number(bins)) : undefined;
  // A width far below the doubles' own spacing leaves the edges short of the ends.
  if (edges && edges[0] <= low && edges[edges.length - 1] >= high) return edges;
  throw new StatisticsError(
    `${CALLER}: edges ${toDouble(width)} apart from ${low} to ${high} would not differ; pass a greater width`,
  );
}

/** The edges of a single bin. Around a constant too large for ½ to show, they are the neighbouring doubles. */
export function oneBin(low: number, high: number): Float64Array {
  // This is over half of the gap between doubles on either side, and under one and a half of it.
  const gap = 1.25 * U * Math.abs(low);
  const { MAX_VALUE } = Number;
  return (
    evenEdges(low, high, 1) ??
    Float64Array.of(Math.max(low - gap, -MAX_VALUE), Math.min(high + gap, MAX_VALUE))
  );
}
