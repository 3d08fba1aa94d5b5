/** A kernel's state between two calls, in which other code may use the kernel's memory. */
export class KeptState {
  /** A plain array, which is made far sooner than a typed one. */
  readonly values: number[] = [];

  /** Sets `length` values to zero. */
  reset(length: number): number[] {
    for (let i = 0; i < length; i++) this.values[i] = 0;
    return this.values;
  }

  loadInto(heap: Float64Array): void {
    const { values } = this;
    for (let i = 0; i < values.length; i++) heap[i] = values[i];
  }

  saveFrom(heap: Float64Array): void {
    const { values } = this;
    for (let i = 0; i < values.length; i++) values[i] = heap[i];
  }
}
