import { SpanEdge } from '../window/span-edge.js';
import { WindowSums } from '../window/window-sums.js';
import { Queue } from './queue.js';
import { SortedValues } from './sorted-values.js';

/** What a `MovingWindow` holds. A window of places is one of time, with a clock that counts the places. */
export class WindowState {
  queue = new Queue();
  latest: number;
  private edge: SpanEdge;
  /** Each of these is kept up from the first time that it is asked for. */
  private knownSums: WindowSums | undefined;
  private knownOrder: SortedValues | undefined;

  constructor(
    span: number,
    public isByTime: boolean,
  ) {
    this.edge = new SpanEdge(span);
    this.latest = isByTime ? -Infinity : 0;
  }

  get span(): number {
    return this.edge.span;
  }

  /** Moves the clock on, and adds a value unless it is NaN. */
  step(value: number, time: number): void {
    const { queue, edge } = this;
    const width = edge.widthAt(time);
    this.latest = time;
    while (queue.count && edge.isTooOld(time, queue.timeAt(0), 1, width)) {
      this.change(queue.valueAt(0), -1);
      queue.dropOldest();
    }
    if (Number.isNaN(value)) return;
    queue.push(value, time);
    this.change(value, 1);
  }

  sums(): WindowSums {
    if (this.knownSums) return this.knownSums;
    const sums = new WindowSums('SQUARES');
    for (const x of this.queue.values()) sums.change(x, x, 1);
    return (this.knownSums = sums);
  }

  order(): SortedValues {
    if (this.knownOrder) return this.knownOrder;
    const order = new SortedValues();
    for (const x of this.queue.values()) order.change(x, 1);
    return (this.knownOrder = order);
  }

  /** Drops all that it holds, and becomes a copy of another state. */
  become({ edge, isByTime, queue, latest }: WindowState): void {
    this.edge = edge;
    this.isByTime = isByTime;
    this.latest = latest;
    this.queue = new Queue();
    this.knownSums = this.knownOrder = undefined;
    for (let i = 0; i < queue.count; i++) this.queue.push(queue.valueAt(i), queue.timeAt(i));
  }

  snapshot(): unknown {
    const { span, latest, queue } = this;
    const values = queue.values();
    const times = values.map((_, i) => queue.timeAt(i));
    return this.isByTime
      ? { span, latest, values, times }
      : { size: span, values, ages: times.map((place) => latest - place) };
  }

  private change(x: number, sign: 1 | -1): void {
    this.knownSums?.change(x, x, sign);
    this.knownOrder?.change(x, sign);
  }
}
