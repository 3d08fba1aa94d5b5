// Windows of time. Between two entries many places may enter or leave, so an entry takes as many steps as that needs.
import { copy } from './copy.js';
import type { Frame, Slider } from './frame.js';
import { excessOver } from './times.js';
import type { TimeWindow } from './window.js';

/** Steps in each fill of the frame, unless a window is longer. */
const CHUNK = 2048;

const NAN_OR_ONE = /* @__PURE__ */ Float64Array.of(NaN, 1);

/** For each step, the value that enters and the one that leaves, or NaN. */
interface Moves {
  readonly entering: Float64Array;
  readonly leaving: Float64Array;
}

/** A frame that holds the whole series, and some of the steps. */
class TimeFrame implements Frame {
  readonly isByPlaces = false;
  readonly origin = 0;
  readonly size: number;
  readonly minCount: number;
  readonly capacity: number;
  /** The place whose window the next step moves towards. */
  place = 0;
  /** From the first place of this fill on, the step that completes each window. */
  readonly lastSteps: Int32Array;
  /** The window before the first step, and after each. */
  private readonly starts: Int32Array;
  private readonly ends: Int32Array;
  private readonly xMoves: Moves;
  private readonly yMoves: Moves;
  private steps = 0;

  constructor(
    readonly x: Float64Array,
    readonly y: Float64Array,
    private readonly window: TimeWindow,
  ) {
    this.size = longestOf(window);
    this.minCount = window.minCount;
    const capacity = (this.capacity = Math.min(Math.max(this.size, CHUNK), 2 * x.length));
    [this.starts, this.ends, this.lastSteps] = [0, 1, 2].map(() => new Int32Array(capacity + 1));
    const moves = (): Moves => ({
      entering: new Float64Array(capacity),
      leaving: new Float64Array(capacity),
    });
    this.xMoves = moves();
    this.yMoves = y === x ? this.xMoves : moves();
  }

  start(step: number): number {
    return this.starts[step + 1];
  }

  end(step: number): number {
    return this.ends[step + 1];
  }

  load(
    series: Float64Array,
    from: number,
    to: number,
    heap: Float64Array,
    entering: number,
    leaving: number,
  ): void {
    const moves = series === this.x ? this.xMoves : this.yMoves;
    copy(moves.entering, from, to - from, heap, entering);
    copy(moves.leaving, from, to - from, heap, leaving);
  }

  /**
   * Fills the frame with the next steps, and says how many there are. Entering and leaving together keeps each window on
   * the way no longer than the first or the last. How many steps a place takes is all but random, so the loop calculates
   * with its comparisons and does not branch on them.
   */
  fill(): number {
    const { x, y, starts, ends, lastSteps, capacity, xMoves, yMoves, place: first } = this;
    const { entering, leaving } = xMoves;
    const { times, span, isCentred } = this.window;
    const last = x.length - 1;
    const factor = isCentred ? 2 : 1;
    // Half of an odd subnormal span is rounded, so then every time is compared exactly.
    const isReachExact = (span / factor) * factor === span;
    const reach = span / factor;
    let start = (starts[0] = starts[this.steps]);
    let end = (ends[0] = ends[this.steps]);
    let place = first;
    let step = 0;
    for (; place <= last && step < capacity; step++) {
      const time = times[place];
      const cutoff = time - reach;
      const oldest = times[start];
      const second = start < last ? times[start + 1] : time;
      // Rounding keeps order, so the rounded cutoff decides unless a time equals it.
      let leaves = +(oldest < cutoff);
      let more = +(second < cutoff);
      if (oldest === cutoff || !isReachExact) leaves = +(excessOver(span, time, oldest, factor) >= 0);
      if (second === cutoff || !isReachExact) more = +(excessOver(span, time, second, factor) >= 0);
      let enters = place + 1 - end;
      if (isCentred) {
        enters = +(end <= last && excessOver(span, times[end], time, 2) <= 0);
        more |= +(end < last && excessOver(span, times[end + 1], time, 2) <= 0);
      }
      end += enters;
      entering[step] = x[end - 1] * NAN_OR_ONE[enters];
      leaving[step] = x[start] * NAN_OR_ONE[leaves];
      if (y !== x) {
        yMoves.entering[step] = y[end - 1] * NAN_OR_ONE[enters];
        yMoves.leaving[step] = y[start] * NAN_OR_ONE[leaves];
      }
      starts[step + 1] = start += leaves;
      ends[step + 1] = end;
      lastSteps[place - first] = step;
      place += 1 - more;
    }
    this.place = place;
    return (this.steps = step);
  }
}

/** At least the most places that a window has. No two of its times are more than the span apart. */
function longestOf({ times, span }: TimeWindow): number {
  let longest = 1;
  // A stretch that ends one place later is at most one place longer.
  for (let i = 1; i < times.length; i++) if (times[i] - times[i - longest] <= span) longest++;
  return longest;
}

/** The entries of a series, or of two, in windows of time. */
export function slideByTime(
  x: Float64Array,
  y: Float64Array,
  window: TimeWindow,
  start: (frame: Frame) => Slider,
): Float64Array {
  const results = new Float64Array(x.length);
  const frame = new TimeFrame(x, y, window);
  const slider = start(frame);
  const entries = new Float64Array(frame.capacity);
  for (let done = 0; done < x.length; done = frame.place) {
    slider.run(0, frame.fill(), entries);
    gather(entries, frame.lastSteps, results.subarray(done, frame.place));
  }
  return results;
}

function gather(entries: Float64Array, steps: Int32Array, results: Float64Array): void {
  for (let i = 0; i < results.length; i++) results[i] = entries[steps[i]];
}
