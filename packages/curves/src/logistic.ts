import { StatisticsError } from '@stats/exact';
import { withPredict } from '@stats/exact/inference';
import { areFinite, readOptions, refuseSurplus } from '@stats/exact/read';
import type { Curve } from './curve.js';
import { binned, logisticStarts, type Start } from './logistic-start.js';
import { type CurveOptions, type Input, readPoints } from './points.js';
import { type Axis, centred, extentOf, placeOn, squaresAboutMean, unitOf } from './scaling.js';
import { minimise } from './solver/minimise.js';
import { faultOf, type Search, standardErrorsAt } from './solver/verdict.js';

const CALLER = 'logisticGrowthRegression';
const MOST_STEPS = 200;

/** With more than twice as many rows, the starts are tried on so many bins. The rows then get one shorter search, from the best. */
const BINS = 500;
const MOST_STEPS_FROM_BINS = 50;

const NO_LIMIT_AT_END = 'the data shows no levelling off, so it has no limit; use exponentialRegression';
const NO_LIMIT_AT_START =
  'a falling curve goes from a limit to 0, and the data does not start level. For a decay to a floor, use nonlinearRegression with (x, [floor, excess, rate]) => floor + excess * Math.exp(-rate * x); for one to 0, exponentialRegression';

/**
 * y = limit / (1 + e^(−rate · (x − midpoint))). A calculator's c / (1 + a · e^(−bx)) has c = limit, b = rate and a = e^(rate · midpoint).
 *
 * @example
 * const curve: LogisticCurve = logisticGrowthRegression([0, 1, 2], [2, 5, 8]);
 * curve.predict(3); // ≈ 9.41
 */
export interface LogisticCurve extends Curve {
  /** The level that y approaches. */
  readonly limit: number;
  /** The rate of growth while y is far from the limit. It is negative for a curve that falls from the limit. */
  readonly rate: number;
  /** The x at which y is half of the limit. */
  readonly midpoint: number;
  /** The share of y's variation about its mean that the curve explains. */
  readonly rSquared: number;
}

/**
 * Fits an S-shaped curve from 0 to a limit, or from a limit to 0, by least squares. It needs no start. It is not logistic regression,
 * which is for outcomes of yes or no.
 *
 * @throws `StatisticsError` for unequal lengths, fewer than three distinct x, a constant y, a search that fails, or data that shows no levelling off.
 * That is data which ends below the midpoint, and for which 1 / limit is within two standard errors of 0.
 * @example
 * const { limit, midpoint } = logisticGrowthRegression([2019, 2020, 2021, 2022, 2023, 2024], [5, 13, 34, 65, 88, 96]);
 * [limit, midpoint]; // ≈ [101, 2021.5]
 */
export function logisticGrowthRegression<Skip extends boolean = false>(
  x: Input<Skip>,
  y: Input<Skip>,
  options?: CurveOptions<Skip> | null,
): LogisticCurve {
  refuseSurplus(CALLER, arguments, 3);
  const points = readPoints(CALLER, x, y, readOptions(CALLER, options, ['skipMissing']));
  if (!areFinite(points.x) || !areFinite(points.y))
    return curveOf({ origin: NaN, span: NaN }, NaN, NaN, NaN, NaN);
  const { axis, t } = centred(CALLER, points.x, points.y, 3);
  const unit = unitOf(points.y.doubles);
  const targets = points.y.doubles.map((value) => value / unit);

  const { start, search, fault } = bestRun(t, targets);
  const { sign, pivot } = start;
  const [inverse, level, rate] = search.last.coefficients;
  if (!levelsOff(search))
    throw new StatisticsError(`${CALLER}: ${rate < 0 ? NO_LIMIT_AT_START : NO_LIMIT_AT_END}`);
  if (fault) throw new StatisticsError(`${CALLER}: ${fault}`);
  const rSquared = 1 - search.last.sumOfSquares / squaresAboutMean(targets);
  return curveOf(axis, (sign * unit) / inverse, rate, pivot - (level + Math.log(inverse)) / rate, rSquared);
}

interface Run {
  readonly start: Start;
  readonly search: Search;
  readonly fault: string | undefined;
}

function bestRun(t: Float64Array, y: Float64Array): Run {
  if (t.length > 2 * BINS) {
    const { start, search, fault } = bestRun(...binned(t, y, BINS));
    return runFrom(
      fault ? start : { ...start, coefficients: search.last.coefficients },
      t,
      y,
      MOST_STEPS_FROM_BINS,
    );
  }
  // Of two runs that end at one point, one that has converged is taken.
  const costOf = ({ search, fault }: Run): number => search.last.sumOfSquares * (fault ? 1 + 1e-9 : 1);
  return logisticStarts(t, y)
    .map((start) => runFrom(start, t, y, MOST_STEPS))
    .reduce((best, run) => (costOf(run) < costOf(best) ? run : best));
}

function runFrom(start: Start, t: Float64Array, targets: Float64Array, mostSteps: number): Run {
  const { sign, pivot } = start;
  function model([inverse, level, rate]: number[], values: Float64Array): void {
    for (let i = 0; i < t.length; i++)
      values[i] = sign / (inverse + Math.exp(-level - rate * (t[i] - pivot)));
  }
  const search = minimise({ model, targets, mostSteps }, start.coefficients);
  return { start, search, fault: faultOf(search, ['the limit', 'the midpoint', 'the rate']) };
}

function levelsOff({ last }: Search): boolean {
  const [inverse] = last.coefficients;
  const [least, greatest] = extentOf(last.values);
  const shareOfLimit = inverse * Math.max(-least, greatest);
  return shareOfLimit >= 0.5 || (shareOfLimit > 1e-6 && !(inverse < 2 * standardErrorsAt(last)[0]));
}

/** The rate and the midpoint are on the axis. */
function curveOf(axis: Axis, limit: number, rate: number, midpoint: number, rSquared: number): LogisticCurve {
  return withPredict(
    { limit, rate: rate / axis.span, midpoint: axis.origin + midpoint * axis.span, rSquared },
    (x) => limit / (1 + Math.exp(-rate * (placeOn(axis, x) - midpoint))),
  );
}
