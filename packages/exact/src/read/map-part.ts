/** The keys (part 0) or the values (part 1) of a `Map`. Its tag tells a reader what an error should advise. */
export class MapPart implements Iterable<unknown> {
  constructor(
    private readonly map: Iterable<unknown[]>,
    private readonly part: 0 | 1,
  ) {}

  get [Symbol.toStringTag](): string {
    return 'MapPart';
  }

  /** Through the entries, as a subclass's `keys()` and `values()` need not keep step. */
  *[Symbol.iterator](): Iterator<unknown> {
    for (const entry of this.map) yield entry[this.part];
  }
}
