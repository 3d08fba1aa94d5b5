import { RunningMoments } from '@stats/exact/moments';
import { WINDOW_PLANS, type WindowStatistic } from './statistics.js';

/** The exact sums of a window's finite values, and the counts of its infinities. */
export class WindowSums {
  readonly moments: RunningMoments;
  private positiveInfinities = 0;
  private negativeInfinities = 0;

  constructor(plan: WindowStatistic['plan']) {
    this.moments = new RunningMoments(WINDOW_PLANS[plan]);
  }

  /** Adds a place or, with a sign of −1, removes it. A gap changes nothing. For one series, y is x. */
  change(x: number, y: number, sign: 1 | -1): void {
    if (Math.abs(x) < Infinity && Math.abs(y) < Infinity) this.moments.change(x, y, sign);
    else if (x === -Infinity) this.negativeInfinities += sign;
    else if (!Number.isNaN(x)) this.positiveInfinities += sign;
  }

  clear(): void {
    this.moments.clear();
    this.positiveInfinities = this.negativeInfinities = 0;
  }

  /** The batch function's result, or NaN if that would refuse the values or they are fewer than `minCount`. */
  result(statistic: WindowStatistic, minCount: number): number {
    const infinities = this.positiveInfinities + this.negativeInfinities;
    const count = this.moments.count + infinities;
    if (count < minCount || count < statistic.minCount) return NaN;
    if (!infinities) return statistic.of(this.moments);
    if (!statistic.keepsInfinity) return NaN;
    return (this.positiveInfinities ? Infinity : 0) - (this.negativeInfinities ? Infinity : 0);
  }
}
