import {
  asPrinted,
  printedOffset,
  Ratio,
  sumError,
  toDouble,
  U,
  UNDERFLOW_BOUND,
} from '@stats/exact/arithmetic';

/**
 * Tells whether two times are a span apart. They are compared exactly, and also as the decimals that they print as, so
 * that 1.4 is a whole span of 1 after 0.4. The *excess* is factor · (later − earlier) − span, where the factor is 1, or 2 for
 * half of a centred window.
 */
export class SpanEdge {
  private readonly spanOffset: number;

  constructor(readonly span: number) {
    // Every step near the edge needs this, so it must be known for any span.
    this.spanOffset = span < Infinity ? toDouble(asPrinted(span).minus(Ratio.of(span))) : 0;
  }

  /**
   * If the excess in doubles is at least this far from zero, then both readings have its sign. One of the two times must
   * be no larger than `time`. Near the edge, reading the times and the span as decimals moves the excess by at most
   * u · (4|time| + 2 · span), and rounding a difference of two of them by u · (|time| + span).
   */
  widthAt(time: number): number {
    const edgeBound = 8 * U * (Math.abs(time) + this.span);
    return edgeBound + UNDERFLOW_BOUND;
  }

  /** Whether the excess is at least 0 in either reading, which puts the earlier place out of a window. */
  isTooOld(later: number, earlier: number, factor: number, width: number): boolean {
    const excess = factor * (later - earlier) - this.span;
    if (!(Math.abs(excess) < width)) return excess > 0;
    const exact = excess + factor * sumError(later, -earlier, later - earlier);
    return exact >= 0 || this.printedExcess(later, earlier, factor, exact) >= 0;
  }

  /** Whether the excess is at most 0 in either reading, which puts the later place in a centred window. */
  isSoonEnough(later: number, earlier: number, width: number): boolean {
    const excess = 2 * (later - earlier) - this.span;
    if (!(Math.abs(excess) < width)) return !(excess > 0);
    const exact = excess + 2 * sumError(later, -earlier, later - earlier);
    return exact <= 0 || this.printedExcess(later, earlier, 2, exact) <= 0;
  }

  /** A number with the sign of the excess of the decimals. Evenly spaced times come here at every step, so it is estimated first. */
  private printedExcess(later: number, earlier: number, factor: number, exact: number): number {
    const { span } = this;
    const estimate = exact + (factor * (printedOffset(later) - printedOffset(earlier)) - this.spanOffset);
    // The offsets come to under 2u · size, and meet 6 roundings. `exact` and the sum meet 3.
    const size = Math.abs(later) + Math.abs(earlier) + span;
    const estimateBound = 16 * U * U * size + 4 * U * Math.abs(exact);
    if (Math.abs(estimate) > estimateBound) return estimate;
    // A decimal of up to 17 digits is a multiple of a power of ten above 1e-17 of it, so the excess is a multiple of the least of those.
    const least = Math.min(Math.abs(later) || span, Math.abs(earlier) || span, span);
    if (Math.abs(estimate) + estimateBound < 1e-17 * least) return 0;
    return asPrinted(later).minus(asPrinted(earlier)).times(Ratio.of(factor)).compare(asPrinted(span));
  }
}
