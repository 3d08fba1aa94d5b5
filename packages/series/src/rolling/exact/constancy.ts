import type { Frame } from '../frames/frame.js';

/** Tells whether windows hold only one value, in constant time per place. The windows must come in order. */
export class Constancy {
  private value = NaN;
  /** In the whole series: the next place to look at, the last with that value, and the last with another. */
  private next = 0;
  private valueAt = -1;
  private otherAt = -1;

  constructor(
    private readonly frame: Frame,
    private readonly series: Float64Array,
  ) {}

  holds(step: number): boolean {
    const { frame, series } = this;
    const { origin } = frame;
    const start = frame.start(step);
    const end = frame.end(step);
    for (let i = Math.max(this.next - origin, start); i < end; i++) {
      const x = series[i];
      if (Number.isNaN(x)) continue;
      if (x !== this.value) this.otherAt = this.valueAt;
      this.value = x;
      this.valueAt = origin + i;
    }
    this.next = origin + end;
    return this.otherAt < origin + start;
  }
}
