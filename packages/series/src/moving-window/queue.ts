const LEAST_CAPACITY = 8;

/** Values with their times, oldest first, in a ring that grows and shrinks with their number. */
export class Queue {
  count = 0;
  /** Each value and then its time. The length is a power of two. */
  private ring = new Float64Array(2 * LEAST_CAPACITY);
  private first = 0;

  valueAt(index: number): number {
    return this.ring[(this.first + 2 * index) & (this.ring.length - 1)];
  }

  timeAt(index: number): number {
    return this.ring[(this.first + 2 * index + 1) & (this.ring.length - 1)];
  }

  values(): number[] {
    return Array.from({ length: this.count }, (_, i) => this.valueAt(i));
  }

  push(value: number, time: number): void {
    if (2 * this.count === this.ring.length) this.resize(2 * this.ring.length);
    const at = (this.first + 2 * this.count++) & (this.ring.length - 1);
    this.ring[at] = value;
    this.ring[at + 1] = time;
  }

  dropOldest(): void {
    const { length } = this.ring;
    this.first = (this.first + 2) & (length - 1);
    if (8 * --this.count < length && length > 2 * LEAST_CAPACITY) this.resize(length / 2);
  }

  private resize(length: number): void {
    const ring = new Float64Array(length);
    for (let i = 0; i < this.count; i++) {
      ring[2 * i] = this.valueAt(i);
      ring[2 * i + 1] = this.timeAt(i);
    }
    this.ring = ring;
    this.first = 0;
  }
}
