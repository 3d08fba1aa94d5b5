/** Tells whether windows hold only one value, for constant time per place. They must come in order. */
export class Constancy {
  private next = 0;
  private value = NaN;
  /** The last place with that value, and the last with another. */
  private valueAt = -1;
  private otherAt = -1;

  constructor(private readonly series: Float64Array) {}

  /** For when the frame has moved. */
  forget(): void {
    this.next = 0;
    this.valueAt = this.otherAt = -1;
  }

  holds(first: number, last: number): boolean {
    for (let i = Math.max(this.next, first); i <= last; i++) {
      const x = this.series[i];
      if (Number.isNaN(x)) continue;
      if (x !== this.value) this.otherAt = this.valueAt;
      this.value = x;
      this.valueAt = i;
    }
    this.next = last + 1;
    return this.otherAt < first;
  }
}
