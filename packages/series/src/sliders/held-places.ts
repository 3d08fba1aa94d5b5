import type { Frame } from '../frame.js';

/** Exact sums, to which a frame's values can be added in any order. */
export interface RangeSums {
  clear(): void;
  /** Adds the frame's values from one index to before another or, with a sign of −1, removes them. */
  changeRange(from: number, to: number, sign: 1 | -1): void;
}

/** The places that some exact sums hold. They lag behind the window until they are needed. */
export class HeldPlaces {
  /** In the whole series, from the first to before the second. */
  private start = 0;
  private end = 0;

  constructor(
    private readonly frame: Frame,
    private readonly sums: RangeSums,
  ) {}

  /** Makes the sums those of a step's window, by the fewest changes. */
  catchUp(step: number): void {
    const { frame, sums } = this;
    const start = frame.start(step);
    const end = frame.end(step);
    const oldStart = this.start - frame.origin;
    const oldEnd = this.end - frame.origin;
    if (oldStart >= 0 && start - oldStart + (end - oldEnd) <= end - start) {
      sums.changeRange(oldEnd, end, 1);
      sums.changeRange(oldStart, start, -1);
    } else {
      sums.clear();
      sums.changeRange(start, end, 1);
    }
    this.note(step);
  }

  /** Notes that the sums have been moved on to a step's window. */
  note(step: number): void {
    const { frame } = this;
    this.start = frame.origin + frame.start(step);
    this.end = frame.origin + frame.end(step);
  }
}
