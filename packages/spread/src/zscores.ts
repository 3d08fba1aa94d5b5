import { type CallbackArguments, type Numeric, StatisticsError } from '@stats/exact';
import {
  Ball,
  ballOf,
  LazyRatio,
  nearest,
  powerOfTwo,
  productError,
  Ratio,
  rootToDouble,
  roughExponent,
  settled,
  sumError,
  toDouble,
  U,
  UNDERFLOW_BOUND,
} from '@stats/exact/arithmetic';
import { measure, MOMENTS } from '@stats/exact/moments';
import {
  Column,
  inOwnRows,
  isList,
  listOf,
  readColumn,
  readFlag,
  readOptional,
  readOptions,
  requireCount,
  SKIP_MISSING,
  valueAt,
  type Values,
} from '@stats/exact/read';

const CALLER = 'zscores';

/** Values in one call of the loop. V8 compiles a longer one as it runs, and less well. */
const STRIDE = 1024;

/**
 * Options of {@link zscores}.
 *
 * @example
 * [...zscores([1, 5], { population: true })]; // => [-1, 1]
 */
export interface ZscoreOptions {
  /** Divide by `pstdev`, as SciPy does, and not by `stdev`. The default is false. */
  population?: boolean | null;
  /** Whether to leave out `null`, `undefined` and NaN. Each score stays in its row, and a gap's is NaN. The default is false. */
  skipMissing?: boolean | null;
}

/**
 * With `skipMissing`, the data may have gaps.
 *
 * @example
 * [...zscores([1, null, 3, 5], { skipMissing: true })]; // => [-1, NaN, 0, 1]
 */
export function zscores(
  data: Iterable<Numeric | null | undefined>,
  options: ZscoreOptions & { skipMissing: true },
): Float64Array;
/**
 * How many standard deviations each value lies above the mean. Each is rounded once, from the exact
 * mean and deviation. A NaN or an infinity in the data makes them all NaN.
 *
 * @throws `StatisticsError` for fewer than two values, or constant data.
 * @example
 * [...zscores([1, 3, 5])]; // => [-1, 0, 1]
 */
export function zscores(
  data: Iterable<Numeric>,
  ...rest: [options?: ZscoreOptions | null] | CallbackArguments
): Float64Array;
export function zscores(
  data: unknown,
  ...rest: [options?: ZscoreOptions | null] | CallbackArguments
): Float64Array {
  const { population, skipMissing } = readOptions(CALLER, readOptional(CALLER, data, rest), [
    'population',
    'skipMissing',
  ]);
  const ddof = readFlag(CALLER, 'population', population) ? 0 : 1;
  const column = new Column(CALLER, 'data');
  column.gaps = SKIP_MISSING;
  const scoresOf = (given: unknown): Float64Array =>
    areLongBigints(given) ? scoreBigints(given, ddof) : replaceByScores(readColumn(column, given), ddof);
  return readFlag(CALLER, 'skipMissing', skipMissing) ? inOwnRows(column, data, scoresOf) : scoresOf(data);
}

function momentsOf(list: unknown, ddof: 0 | 1): Record<'mean' | 'variance', LazyRatio> {
  const { count, mean, sxx } = measure(MOMENTS, ['mean', 'sxx'], [new Column(CALLER, 'data')], [list], true);
  requireCount(CALLER, count, ddof + 1);
  if (mean.isFinite() && sxx.isZero())
    throw new StatisticsError(`${CALLER}: the data is constant, so the result is not defined`);
  return { mean, variance: sxx.over(LazyRatio.of(count - ddof)) };
}

function replaceByScores(values: Values, ddof: 0 | 1): Float64Array {
  const { mean, variance } = momentsOf(listOf(values), ddof);
  if (!mean.isFinite()) return values.doubles.fill(NaN);
  if (values.ratios) scoreExactTypes(values, mean.exact(), variance.exact());
  else scoreDoubles(values.doubles, mean, variance);
  return values.doubles;
}

/** (x − mean) / √variance, as one signed root. */
function exactScore(x: Ratio, mean: Ratio, variance: Ratio): number {
  const deviation = x.minus(mean);
  return rootToDouble(deviation.times(deviation.abs()).over(variance));
}

/** 1 / √variance, for a variance within about 2^±400. */
export function inverseRoot(variance: Ball): Ball {
  const rough = new Ball(1 / Math.sqrt(variance.high));
  // With e = 1 − variance · rough², it is rough / √(1 − e) = rough · (1 + e/2 + …). For |e| < ½, the rest is under e².
  const e = new Ball(1).minus(variance.times(rough).times(rough));
  const size = Math.abs(e.high) + e.error;
  const inverseRootBound = size < 0.5 ? size * size : Infinity;
  return rough.plus(rough.times(new Ball(e.high / 2, e.low / 2, e.error / 2 + inverseRootBound)));
}

/** A score is (x · scale − nearMean − meanRest) · factor. `atMean` is the mean, if that is known to be a double. */
interface Scoring {
  readonly scale: number;
  readonly nearMean: number;
  readonly meanRest: Ball;
  readonly factor: Ball;
  readonly atMean: number;
}

function roughScoring(mean: Ball, variance: Ball): Scoring {
  const factor = variance.high > 1e-100 && variance.high < 1e100 ? inverseRoot(variance) : new Ball(NaN);
  return { scale: 1, nearMean: mean.high, meanRest: new Ball(mean.low, 0, mean.error), factor, atMean: NaN };
}

function sharpScoring(mean: Ratio, variance: Ratio): Scoring {
  // In units of about one deviation, nothing overflows.
  const scale = powerOfTwo(-(roughExponent(variance) >> 1));
  const exactScale = Ratio.of(scale);
  const factor = inverseRoot(ballOf(variance.times(exactScale).times(exactScale)));
  // The mean takes three doubles, as the data may differ from it in the last bit only.
  const nearMean = toDouble(mean.times(exactScale));
  const meanRest = ballOf(mean.times(exactScale).minus(Ratio.of(nearMean)));
  const atMean = mean.compare(Ratio.of(toDouble(mean))) === 0 ? toDouble(mean) : NaN;
  return { scale, nearMean, meanRest, factor, atMean };
}

/** Estimated moments leave about one score in a few thousand. From the first of those on, it works from exact moments. */
function scoreDoubles(doubles: Float64Array, mean: LazyRatio, variance: LazyRatio): void {
  const rough = roughScoring(mean.estimate, variance.estimate);
  let scoring = rough;
  for (let i = 0; i < doubles.length;) {
    const end = Math.min(i + STRIDE, doubles.length);
    i = scoreRun(doubles, i, end, scoring);
    if (i === end) continue;
    if (scoring === rough) scoring = sharpScoring(mean.exact(), variance.exact());
    doubles[i] = exactScore(Ratio.of(doubles[i]), mean.exact(), variance.exact());
    i++;
  }
}

/** Replaces values by their scores until an estimate cannot tell, and says how far that was. */
function scoreRun(doubles: Float64Array, from: number, to: number, scoring: Scoring): number {
  const { scale, nearMean, meanRest, factor, atMean } = scoring;
  const { high: restHigh, low: restLow } = meanRest;
  const { high, low } = factor;
  // The product of the high parts is exact. The correction has three terms, of at most u, u and 2u of the
  // score. They meet at most three roundings each, and the product of the low parts is left out: under 16u².
  const productBound = 16 * U * U + (2 * factor.error) / high;
  // A deviation may be far smaller than the mean's rest, which its low part has up to 3u of, rounded as above.
  // So that, the error of the mean, and underflow in scaling a value are bounded apart from the score.
  const meanBound = high * (2 * meanRest.error + 16 * U * U * Math.abs(restHigh) + UNDERFLOW_BOUND);
  for (let i = from; i < to; i++) {
    const x = doubles[i] * scale;
    const offset = x - nearMean;
    const deviation = offset - restHigh;
    const deviationLow = sumError(x, -nearMean, offset) + sumError(offset, -restHigh, deviation) - restLow;
    const score = deviation * high;
    const correction = productError(deviation, high, score) + (deviation * low + deviationLow * high);
    const slack = Math.abs(score) * productBound + meanBound;
    const below = score + (correction - slack);
    if (below === score + (correction + slack)) doubles[i] = below;
    else if (doubles[i] === atMean) doubles[i] = 0;
    else return i;
  }
  return to;
}

/** The exact mean may be as long as all of the fractions together, so each score is estimated here too. */
function scoreExactTypes(values: Values, mean: Ratio, variance: Ratio): void {
  const exponent = roughExponent(variance) / 2;
  // A power of ten makes each value slow to round, so it is kept for data that would leave the range of doubles.
  const scale = new Ratio(1n, 1n, 0, Math.abs(exponent) < 100 ? 0 : -Math.round(exponent * Math.log10(2)));
  const factor = inverseRoot(ballOf(variance.times(scale).times(scale)));
  // Far from zero, values are measured from the first, so that an estimate keeps their differences.
  const origin = roughExponent(mean) > exponent + 20 ? Ratio.of(valueAt(values, 0)) : new Ratio(0n);
  const scaled = (x: Ratio): Ball => ballOf(x.minus(origin).times(scale));
  const centre = scaled(mean);
  for (let i = 0; i < values.doubles.length; i++) {
    const x = Ratio.of(valueAt(values, i));
    values.doubles[i] =
      settled(nearest(scaled(x).minus(centre).times(factor))) ?? exactScore(x, mean, variance);
  }
}

/** Whether the data is a list of integers that are too long for a double and fit in two, as timestamps in nanoseconds do. */
function areLongBigints(data: unknown): data is readonly bigint[] {
  if (!isList(data) || typeof data[0] !== 'bigint' || Number.isSafeInteger(Number(data[0]))) return false;
  for (const x of data) if (typeof x !== 'bigint' || !(Math.abs(Number(x)) < 2 ** 100)) return false;
  return true;
}

/** Keeping a `Ratio` for each value would take several times as long. */
function scoreBigints(data: readonly bigint[], ddof: 0 | 1): Float64Array {
  const moments = momentsOf(data, ddof);
  const [mean, variance] = [moments.mean.exact(), moments.variance.exact()];
  const factor = inverseRoot(ballOf(variance));
  const origin = data[0];
  const centre = ballOf(mean.minus(new Ratio(origin)));
  const scores = new Float64Array(data.length);
  for (let i = 0; i < scores.length; i++) {
    const offset = data[i] - origin;
    const high = Number(offset);
    const estimate = new Ball(high, Number(offset - BigInt(high))).minus(centre).times(factor);
    scores[i] = settled(nearest(estimate)) ?? exactScore(new Ratio(data[i]), mean, variance);
  }
  return scores;
}
