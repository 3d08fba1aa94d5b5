// Windows of time. Between two entries many places may enter or leave, so an entry takes as many steps as that needs.
import { SpanEdge } from '../../window/span-edge.js';
import type { TimeWindow } from '../options.js';
import { copy } from './copy.js';
import type { Frame, Slider } from './frame.js';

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
  private readonly edge: SpanEdge;
  private readonly edgeWidth: number;

  constructor(
    readonly x: Float64Array,
    readonly y: Float64Array,
    private readonly window: TimeWindow,
  ) {
    const { times, span } = window;
    this.edge = new SpanEdge(span);
    this.edgeWidth = this.edge.widthAt(Math.max(-times[0], times[times.length - 1]));
    this.size = longestOf(times, span + this.edgeWidth);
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
   * Fills the frame with the next steps, and says how many there are. Between the windows of two places, a step
   * adds one value and drops another while it can, so no window in between is longer than the longer of those two.
   */
  fill(): number {
    const { starts, ends, window } = this;
    starts[0] = starts[this.steps];
    ends[0] = ends[this.steps];
    this.steps = window.isCentred ? this.fillCentred() : this.fillTrailing();
    if (window.isCentred) this.findMoves(this.x, this.xMoves);
    if (this.y !== this.x) this.findMoves(this.y, this.yMoves);
    return this.steps;
  }

  /**
   * The usual case, which also notes the moves of `x`. How many steps a place takes is all but random, so the loop
   * calculates with its comparisons and does not branch on them. `| 0` spares the checks for overflow.
   */
  private fillTrailing(): number {
    const { x, starts, ends, lastSteps, capacity, edge, edgeWidth, place: first } = this;
    const { entering, leaving } = this.xMoves;
    const { times, span } = this.window;
    const nanOrOne = NAN_OR_ONE;
    const last = (x.length - 1) | 0;
    let start = starts[0];
    let end = ends[0];
    let place = first | 0;
    let step = 0;
    for (; place <= last && step < capacity; step = (step + 1) | 0) {
      const time = times[place];
      const oldest = times[start];
      const second = start < last ? times[(start + 1) | 0] : time;
      // Whether the oldest place leaves, and whether the next must too. Doubles decide, except near the edge.
      const cutoff = time - span;
      let leaves = +(oldest < cutoff);
      let more = +(second < cutoff);
      if (Math.abs(oldest - cutoff) < edgeWidth) leaves = +edge.isTooOld(time, oldest, 1, edgeWidth);
      if (Math.abs(second - cutoff) < edgeWidth) more = +edge.isTooOld(time, second, 1, edgeWidth);
      entering[step] = x[place] * nanOrOne[(place + 1 - end) | 0];
      leaving[step] = x[start] * nanOrOne[leaves];
      starts[(step + 1) | 0] = start = (start + leaves) | 0;
      ends[(step + 1) | 0] = end = (place + 1) | 0;
      lastSteps[(place - first) | 0] = step;
      place = (end - more) | 0;
    }
    this.place = place;
    return step;
  }

  private fillCentred(): number {
    const { starts, ends, lastSteps, capacity, edge, edgeWidth, place: first } = this;
    const { times } = this.window;
    const last = times.length - 1;
    let [start, end, place, step] = [starts[0], ends[0], first, 0];
    for (; place <= last && step < capacity; step++) {
      const time = times[place];
      // Whether this place needs another step after this one.
      const more =
        +(start < last && edge.isTooOld(time, times[start + 1], 2, edgeWidth)) |
        +(end < last && edge.isSoonEnough(times[end + 1], time, edgeWidth));
      starts[step + 1] = start += +edge.isTooOld(time, times[start], 2, edgeWidth);
      ends[step + 1] = end += +(end <= last && edge.isSoonEnough(times[end], time, edgeWidth));
      lastSteps[place - first] = step;
      place += 1 - more;
    }
    this.place = place;
    return step;
  }

  /** Notes what enters and leaves a series in each step, from the windows before and after it. */
  private findMoves(series: Float64Array, { entering, leaving }: Moves): void {
    const { starts, ends, steps } = this;
    for (let step = 0; step < steps; step++) {
      entering[step] = series[ends[step + 1] - 1] * NAN_OR_ONE[ends[step + 1] - ends[step]];
      leaving[step] = series[starts[step]] * NAN_OR_ONE[starts[step + 1] - starts[step]];
    }
  }
}

/** At least the most places that a window has. No two of its times are more than `reach` apart. */
function longestOf(times: Float64Array, reach: number): number {
  // A stretch that ends k places later is at most k places longer, so every eighth end is enough.
  let longest = 1;
  for (let i = 8; i < times.length; i += 8)
    while (longest <= i && times[i] - times[i - longest] <= reach) longest++;
  return Math.max(Math.min(longest + 7, times.length), 1);
}

/** The entries of a series, or of two, in windows of time. */
export function rollByTime(
  x: Float64Array,
  y: Float64Array,
  window: TimeWindow,
  sliderFor: (frame: Frame) => Slider,
): Float64Array {
  const results = new Float64Array(x.length);
  const frame = new TimeFrame(x, y, window);
  const slider = sliderFor(frame);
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
