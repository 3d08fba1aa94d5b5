// Exponentially weighted variances, by the update of West (1979). docs/error-bounds.md has the recurrence and its errors.
import { Ball, exponentOf, powerOfTwo } from '@stats/exact/arithmetic';
import type { Decay } from './decay.js';
import { DecayingSum, DecayFactor, STEPS_BETWEEN_TIDIES } from './decaying-sum.js';

/** The sum of squares is given a new unit when it leaves this range. */
const LEAST_SQUARES = 2 ** -400;
const MOST_SQUARES = 2 ** 400;

/** A step that leaves less than this of the old weights could make that sum underflow. */
const LEAST_FACTOR = 2 ** -200;

/** Replaces each value by the variance so far, or by its root. */
export function replaceBySpreads(series: Float64Array, decay: Decay, isRoot: boolean): void {
  const first = series.findIndex((x) => !Number.isNaN(x));
  // With an α of 1, only one value ever has weight. An infinity has a NaN for its deviation, and never fades.
  const end = first < 0 || decay.logBeta === -Infinity ? 0 : firstInfinityOf(series);
  if (first < end && end > 0) {
    const spreads = new RunningSpread(decay, series[first], isRoot);
    series[first] = NaN;
    for (let i = first + 1; i < end;) i = spreads.take(series, i, end);
  }
  series.fill(NaN, end);
}

function firstInfinityOf(series: Float64Array): number {
  let i = 0;
  while (i < series.length && Math.abs(series[i]) !== Infinity) i++;
  return i;
}

/** What some places do to the old weights, and to their products. */
interface Fade {
  readonly places: number;
  readonly once: DecayFactor;
  readonly twice: DecayFactor;
}

class RunningSpread {
  /**
   * W = Σw, Q = Σw(x − mean)² in squared units, and P = W² − Σw², which is twice the sum over the pairs of weights. Q and P
   * are held over the weight of a new value, which may be as small as any double.
   */
  private readonly weight = new DecayingSum();
  private readonly squares = new DecayingSum();
  private readonly pairs = new DecayingSum();
  /** Half of the mean, in two parts. Halves have differences that cannot overflow. */
  private meanHigh: number;
  private meanLow = 0.5;
  /** Deviations are measured in this power of two. */
  private unit = 0.5;
  private readonly fades: Fade[] = [];

  constructor(
    private readonly decay: Decay,
    first: number,
    private readonly isRoot: boolean,
  ) {
    this.weight.set(new Ball(1));
    this.meanHigh = first / 2;
    this.meanLow = 0;
  }

  /** Takes a run of gaps and the value after it, or a run of values. Returns the next index. */
  take(series: Float64Array, from: number, to: number): number {
    let next = from;
    for (; next < to && Number.isNaN(series[next]); next++) series[next] = series[next - 1];
    if (next === from)
      return this.takeValues(series, from, Math.min(from + STEPS_BETWEEN_TIDIES, to), this.fadeOver(1));
    if (next === to) return to;
    this.takeValues(series, next, next + 1, this.fadeOver(next + 1 - from));
    if (!this.decay.isAdjusted) {
      // Without a gap, the weights go on adding up to 1 by themselves.
      const total = this.weight.toBall();
      this.squares.set(this.squares.toBall().over(total));
      this.pairs.set(this.pairs.toBall().over(total).over(total));
      this.weight.set(new Ball(1));
    }
    return next + 1;
  }

  /** Takes values up to the first gap, with the same fade before each. */
  private takeValues(series: Float64Array, from: number, to: number, { places, once, twice }: Fade): number {
    const { weight, squares, pairs, isRoot } = this;
    const fresh = this.decay.isAdjusted ? 1 : this.decay.alpha;
    let { meanHigh, meanLow, unit } = this;
    let inverse = 2 / unit;
    let i = from;
    for (; i < to && !Number.isNaN(series[i]); i++) {
      const x = series[i] / 2;
      const oldWeight = weight.value;
      weight.step(once, fresh);
      const share = fresh / weight.value;
      const oldShare = oldWeight / weight.value;
      const deviation = x - meanHigh - meanLow;
      let added = deviation * inverse * oldShare * (deviation * inverse);
      const total = squares.value + added;
      if (!(total > LEAST_SQUARES && total < MOST_SQUARES) && (total !== 0 || deviation !== 0)) {
        unit = this.changeUnit(
          Math.sqrt(squares.value) * unit,
          2 * (Math.abs(deviation) * Math.sqrt(oldShare)),
        );
        inverse = 2 / unit;
        added = deviation * inverse * oldShare * (deviation * inverse);
      }
      // The new Q and P both have the fade as a factor. It is left out here, as after a long gap it underflows.
      const variance = ((squares.value + added) * weight.value) / (once.value * pairs.value + 2 * oldWeight);
      series[i] = isRoot ? Math.sqrt(variance) * unit : variance * unit * unit;
      pairs.step(twice, once.value * 2 * oldWeight);
      if (once.value > LEAST_FACTOR) squares.step(once, once.value * added);
      else {
        unit = this.changeUnit(
          Math.sqrt(squares.value + added) * Math.exp((places * this.decay.logBeta) / 2) * unit,
          0,
        );
        inverse = 2 / unit;
      }
      // The mean moves from whichever end it stays nearer to, so that the step's rounding is small beside the spread.
      const base = share < 0.5 ? meanHigh : x;
      const step =
        share < 0.5 ? share * deviation + meanLow : (-once.value * oldWeight * deviation) / weight.value;
      meanHigh = base + step;
      meanLow = base - meanHigh + step;
    }
    weight.tidy();
    squares.tidy();
    pairs.tidy();
    this.meanHigh = meanHigh;
    this.meanLow = meanLow;
    return i;
  }

  /** Sets Q to the square of `root`, in a unit that also suits a deviation of `size`. Returns that unit. */
  private changeUnit(root: number, size: number): number {
    this.unit = powerOfTwo(Math.max(exponentOf(Math.max(root, size)), -1000));
    this.squares.set(new Ball((Math.min(root, Number.MAX_VALUE) / this.unit) ** 2));
    return this.unit;
  }

  private fadeOver(places: number): Fade {
    // The last one of each remainder is kept, which serves all short gaps.
    const known = this.fades[places % 16];
    if (known?.places === places) return known;
    let power = new Ball(1);
    for (let rest = places, square = this.decay.beta; rest; rest >>>= 1, square = square.times(square))
      if (rest & 1) power = power.times(square);
    return (this.fades[places % 16] = {
      places,
      once: new DecayFactor(power),
      twice: new DecayFactor(power.times(power)),
    });
  }
}
