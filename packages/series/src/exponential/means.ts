import { Ball } from '@stats/exact/arithmetic';
import type { Decay } from './decay.js';
import { DecayingSum, DecayFactor, STEPS_BETWEEN_TIDIES } from './decaying-sum.js';

/** Sums of values from here on could overflow, so they are scaled down. */
const HUGE = 2 ** 900;
const SHRINK = 2 ** -124;

/** Each place's time, and the time in which a weight halves. */
export interface Ageing {
  readonly times: Float64Array;
  readonly halfLife: number;
}

/** Replaces each value by its entry, Σwx / Σw. Weights fade by place, unless they age with time. */
export function replaceByMeans(series: Float64Array, decay: Decay, ageing?: Ageing): void {
  if (decay.logBeta === -Infinity) return fillGaps(series, series.length);
  const constant = constantPrefixOf(series);
  const start = series.slice(0, constant);
  const means = new RunningMean(decay, ageing);
  for (let i = 0; i < series.length;) {
    means.takeAny(series, i++);
    if (means.isSteady())
      i = means.takeOrdinary(series, i, Math.min(i + STEPS_BETWEEN_TIDIES, series.length));
  }
  series.set(start);
  fillGaps(series, constant);
}

/** How many places there are before a second distinct value. Their quotients could be an ulp from that constant. */
function constantPrefixOf(series: Float64Array): number {
  const first = series.find((x) => !Number.isNaN(x));
  const other = series.findIndex((x) => x !== first && !Number.isNaN(x));
  return other < 0 ? series.length : other;
}

/** Makes each gap repeat the value before it. Adding 0 turns −0 into 0. */
function fillGaps(series: Float64Array, to: number): void {
  for (let i = 0; i < to; i++) series[i] = i && Number.isNaN(series[i]) ? series[i - 1] : series[i] + 0;
}

class RunningMean {
  private readonly sum = new DecayingSum();
  private readonly weight = new DecayingSum();
  private readonly beta: DecayFactor;
  /** The weight of a new value. With ageing, this and β change at each place. */
  private fresh: number;
  private lastTime = NaN;
  private scale = 1;
  /** The sum of the infinities, which never fade. */
  private special = 0;
  private isEmpty = true;
  private followsGap = true;

  constructor(
    private readonly decay: Decay,
    private readonly ageing: Ageing | undefined,
  ) {
    this.beta = new DecayFactor(decay.beta);
    this.fresh = decay.isAdjusted ? 1 : decay.alpha;
  }

  isSteady(): boolean {
    return !this.followsGap && this.special === 0 && this.scale === 1;
  }

  /** Takes values up to the first gap or huge one, and returns its index. */
  takeOrdinary(series: Float64Array, from: number, to: number): number {
    const { sum, weight, beta, ageing } = this;
    let i = from;
    for (; i < to && Math.abs(series[i]) < HUGE; i++) {
      if (ageing) this.ageTo(ageing.times[i], ageing.halfLife);
      const { fresh } = this;
      sum.step(beta, fresh * series[i]);
      weight.step(beta, fresh);
      series[i] = sum.value / weight.value;
    }
    return i;
  }

  takeAny(series: Float64Array, i: number): void {
    const { sum, weight, beta } = this;
    const x = series[i];
    const isGap = Number.isNaN(x);
    // A gap leaves the clock where it is, so the next value meets all of the time since the last.
    if (this.ageing) this.ageTo(isGap ? this.lastTime : this.ageing.times[i], this.ageing.halfLife);
    const fade = this.rescale(x);
    const fresh = isGap ? 0 : this.isEmpty ? 1 : this.fresh;
    if (Math.abs(x) === Infinity && fresh > 0) this.special += x;
    sum.step(fade, Number.isFinite(x) ? fresh * x * this.scale : 0);
    weight.step(beta, fresh);
    sum.tidy();
    weight.tidy();
    if (!isGap && this.followsGap && !this.decay.isAdjusted) {
      // Without a gap, the weights go on adding up to 1 by themselves.
      sum.set(sum.toBall().over(weight.toBall()));
      weight.set(new Ball(1));
    }
    this.followsGap = isGap;
    this.isEmpty &&= isGap;
    if (isGap) series[i] = i ? series[i - 1] : NaN;
    else
      series[i] =
        this.special !== 0
          ? this.special
          : Math.max(-Number.MAX_VALUE, Math.min(sum.value / weight.value / this.scale, Number.MAX_VALUE));
  }

  /** Sets β and the new value's weight for the time since the last value. */
  private ageTo(time: number, halfLife: number): void {
    // Before the first value, no time passes. Only times of opposite signs overflow, and those do not cancel.
    const elapsed = time - this.lastTime || 0;
    const halvings = elapsed < Infinity ? elapsed / halfLife : time / halfLife - this.lastTime / halfLife;
    this.lastTime = time;
    // The smaller of β and 1 − β is the one that is computed, so that each is within a few u of itself.
    let lost: number;
    if (halvings > 1) {
      const kept = Math.exp(-Math.LN2 * halvings);
      lost = 1 - kept;
      this.beta.set(kept, 0);
    } else {
      lost = -Math.expm1(-Math.LN2 * halvings);
      this.beta.set(1 - lost, 1 - (1 - lost) - lost);
    }
    if (!this.decay.isAdjusted) this.fresh = lost;
  }

  /** Scales down for a huge value, and back up once that has faded. Gives the sum's next factor, with the change in it. */
  private rescale(x: number): DecayFactor {
    const { scale, sum, beta } = this;
    const isHuge = Math.abs(x) >= HUGE && Math.abs(x) < Infinity;
    const staysHuge = scale !== 1 && Math.abs(sum.value * beta.value) >= HUGE * SHRINK;
    this.scale = isHuge || staysHuge ? SHRINK : 1;
    return this.scale === scale
      ? beta
      : new DecayFactor(new Ball(beta.high, beta.low).times(new Ball(this.scale / scale)));
  }
}
