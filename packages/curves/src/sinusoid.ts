import { StatisticsError } from '@stats/exact';
import { withPredict } from '@stats/exact/inference';
import { areFinite, outOfRange, readNumber, readOptions, refuseSurplus } from '@stats/exact/read';
import type { Curve } from './curve.js';
import { type CurveOptions, type Input, readPoints } from './points.js';
import { type Axis, centred, extentOf, placeOn, squaresAboutMean, unitOf } from './scaling.js';
import { spacingOf, trueWave } from './sinusoid/aliases.js';
import { bestWave, peaksOf, SCAN_STEP, type Wave } from './sinusoid/periodogram.js';
import { minimise } from './solver/minimise.js';
import { faultOf } from './solver/verdict.js';

const CALLER = 'sinusoidalRegression';
const MOST_STEPS = 200;

/** The limits for trying every period. A scan of so many frequencies takes a few seconds. */
const MOST_ROWS = 10_000;
const MOST_FREQUENCIES = 6e6;

/** The rows times the cycles that are tried on each side of a given period, and the most of those cycles. */
const MOST_WORK_NEAR_A_PERIOD = 2e7;
const MOST_REACH = 1e4;

/** In cycles over the data: the least frequency that is fitted, and where the scan starts so that a trend is not taken for its alias. */
const LOWEST = 1 / 4;
const TREND = 1 / 50;

/**
 * Options of {@link sinusoidalRegression}.
 *
 * @example
 * const hours = Array.from({ length: 200 }, (_, i) => i);
 * sinusoidalRegression(hours, hours.map((t) => 3 * Math.sin(t / 9) + Math.sin(t)), { period: 6 }).period; // ≈ 6.28
 */
export interface SinusoidOptions<Skip extends boolean = boolean> extends CurveOptions<Skip> {
  /**
   * A rough period, in the unit of x. The result is then the best within a tenth of its frequency or, if that is more, within
   * one cycle over the data. Long data narrows that, to 20 cycles for a million rows. More than 10,000 rows need it.
   */
  period?: number | null | undefined;
}

/**
 * y = amplitude · sin(2π · (x − shift) / period) + offset. A calculator's a · sin(bx + c) + d has b = 2π / period and c = −b · shift.
 *
 * @example
 * const wave: Sinusoid = sinusoidalRegression([0, 1, 2, 3, 4, 5], [5, 7, 5, 3, 5, 7]);
 * wave.predict(7); // ≈ 3.00000
 */
export interface Sinusoid extends Curve {
  /** Half of the distance from a trough to a crest. It is positive. */
  readonly amplitude: number;
  /** The length of a cycle, in the unit of x. */
  readonly period: number;
  /** The first x, from the least on, at which the curve rises through its offset. */
  readonly shift: number;
  /** The level midway between the troughs and the crests. */
  readonly offset: number;
  /** The share of y's variation about its mean that the curve explains. */
  readonly rSquared: number;
}

/**
 * Fits a sine wave by least squares, to evenly spaced x or not. It is the best among the periods from twice the mean gap between distinct x to four times
 * their span. Uneven x can show shorter ones, so those are tried too, down to twice the median gap or 0.4 of the mean gap, whichever is less. But an alias
 * does not win: it must fit better than chance explains.
 *
 * @throws `StatisticsError` for unequal lengths, fewer than four distinct x, a constant y, a best fit at an end of those periods, or a search
 * that fails; without a `period`, for more than 10,000 rows, or a span of over a million median gaps.
 * @example
 * // Made-up hours of daylight, month by month
 * const daylight = [8.8, 10.2, 11.9, 13.6, 15.1, 15.9, 15.5, 14.2, 12.6, 10.9, 9.3, 8.5];
 * sinusoidalRegression(daylight.keys(), daylight).period; // ≈ 12
 */
export function sinusoidalRegression<Skip extends boolean = false>(
  x: Input<Skip>,
  y: Input<Skip>,
  options?: SinusoidOptions<Skip> | null,
): Sinusoid {
  refuseSurplus(CALLER, arguments, 3);
  const given = readOptions(CALLER, options, ['period', 'skipMissing']);
  const period = given.period == null ? undefined : readNumber(CALLER, 'period', given.period);
  if (period !== undefined && !(period > 0 && period < Infinity))
    throw outOfRange(CALLER, 'period', period, 'positive and finite');
  const points = readPoints(CALLER, x, y, given);
  if (!areFinite(points.x) || !areFinite(points.y))
    return curveOf({ origin: NaN, span: NaN }, NaN, NaN, NaN, NaN, NaN);
  const { axis, t } = centred(CALLER, points.x, points.y, 4);
  const unit = unitOf(points.y.doubles);
  const mean = points.y.doubles.reduce((sum, value) => sum + value / unit, 0) / t.length;
  const targets = points.y.doubles.map((value) => value / unit - mean);

  const wave = period === undefined ? waveOfAnyPeriod(t, targets) : waveNear(t, targets, axis.span / period);
  function model([frequency, sine, cosine, offset]: number[], values: Float64Array): void {
    const [amplitude, phase] = [Math.hypot(sine, cosine), Math.atan2(cosine, sine)];
    for (let i = 0; i < t.length; i++)
      values[i] = amplitude * Math.sin(2 * Math.PI * frequency * t[i] + phase) + offset;
  }
  const search = minimise({ model, targets, mostSteps: MOST_STEPS }, [
    wave.frequency,
    wave.sine,
    wave.cosine,
    wave.offset,
  ]);
  const fault = faultOf(search, ['the frequency', 'the amplitude', 'the amplitude', 'the offset']);
  if (fault) throw new StatisticsError(`${CALLER}: ${fault}`);

  const [signed, sine, cosine, offset] = search.last.coefficients;
  const frequency = Math.abs(signed);
  // The cycles from the least x to the first rise. One that rounding has put just before that x is at it.
  const [least] = extentOf(t);
  const cycles = -Math.atan2(cosine, Math.sign(signed) * sine) / (2 * Math.PI) - frequency * least;
  const rise = least + Math.max(cycles - Math.floor(cycles + 1e-9), 0) / frequency;
  const rSquared = 1 - search.last.sumOfSquares / squaresAboutMean(targets);
  return curveOf(axis, unit * Math.hypot(sine, cosine), frequency, rise, unit * (mean + offset), rSquared);
}

function waveOfAnyPeriod(t: Float64Array, y: Float64Array): Wave {
  if (t.length > MOST_ROWS)
    throw new StatisticsError(
      `${CALLER}: there are ${t.length} rows, and the limit for trying every period is 10,000; pass a rough { period }`,
    );
  const spacing = spacingOf(t);
  if (spacing.highest / SCAN_STEP > MOST_FREQUENCIES)
    throw new StatisticsError(
      `${CALLER}: most x are so close together, beside their span, that there are too many periods to try; pass a rough { period }`,
    );
  const wave = trueWave(t, y, peaksOf(t, y, TREND, spacing.highest), spacing);
  if (wave.frequency > LOWEST && wave.frequency < spacing.highest - 1e-5) return wave;
  const end =
    wave.frequency > LOWEST ? 'shortest that the spacing of x can show' : 'longest, four times the span of x';
  throw new StatisticsError(
    `${CALLER}: the search does not converge, as the best period is the ${end}; to look beyond it, pass { period }`,
  );
}

function waveNear(t: Float64Array, y: Float64Array, frequency: number): Wave {
  if (!(frequency > 1e-6 && frequency < 1e9))
    throw outOfRange(
      CALLER,
      'the span of x over the period',
      frequency,
      'from 1e-6 to 1e9; both must be in one unit',
    );
  const reach = Math.max(Math.min(frequency / 10, MOST_WORK_NEAR_A_PERIOD / t.length, MOST_REACH), 1);
  const [low, high] = [
    Math.max(frequency - reach, frequency / 2),
    Math.min(frequency + reach, 2 * frequency),
  ];
  return bestWave(t, y, peaksOf(t, y, low, high), frequency);
}

/** The frequency and the place of a rise are on the axis. */
function curveOf(
  axis: Axis,
  amplitude: number,
  frequency: number,
  rise: number,
  offset: number,
  rSquared: number,
): Sinusoid {
  return withPredict(
    { amplitude, period: axis.span / frequency, shift: axis.origin + rise * axis.span, offset, rSquared },
    (x) => amplitude * Math.sin(2 * Math.PI * frequency * (placeOn(axis, x) - rise)) + offset,
  );
}
