import { ENTERING, LEAVING } from '../../kernels/layout.js';

/** A binary heap with the least key first. Each key has an owner, its place in the window's ring, and `locations` finds an owner's key. */
class Heap {
  length = 0;
  readonly keys: Float64Array;
  readonly owners: Int32Array;

  /** `locations` is shared by two heaps: an index times two, plus the heap's side. */
  constructor(
    private readonly locations: Int32Array,
    private readonly side: 0 | 1,
  ) {
    this.keys = new Float64Array(locations.length + 1);
    this.owners = new Int32Array(locations.length + 1);
  }

  push(key: number, owner: number): void {
    this.keys[this.length] = key;
    this.sift(this.length++, owner);
  }

  remove(index: number): void {
    const last = --this.length;
    if (index === last) return;
    this.keys[index] = this.keys[last];
    this.sift(index, this.owners[last]);
  }

  /** Moves the key that was just put at an index up or down to where it belongs. */
  sift(index: number, owner: number): void {
    const { keys, owners, locations, side, length } = this;
    const key = keys[index];
    for (;;) {
      let next = (index - 1) >> 1;
      if (index === 0 || keys[next] <= key) {
        next = 2 * index + 1;
        if (next + 1 < length) next += +(keys[next + 1] < keys[next]);
        if (next >= length || keys[next] >= key) break;
      }
      keys[index] = keys[next];
      locations[(owners[index] = owners[next])] = 2 * index + side;
      keys[(index = next)] = key;
    }
    locations[(owners[index] = owner)] = 2 * index + side;
  }
}

/** A window as two heaps: the values up to the wanted rank, negated, and those above it. Its values form a ring, in order of arrival. */
export class Heaps {
  low = 0;
  high = 0;
  private readonly locations: Int32Array;
  private readonly lower: Heap;
  private readonly upper: Heap;
  /** In the ring: the value that leaves next, and the one that enters next. */
  private oldest = 0;
  private next = 0;

  /** The window holds at most `size` values. `moves` is the memory that a frame loads its steps into. */
  constructor(
    size: number,
    private readonly moves: Float64Array,
  ) {
    this.locations = new Int32Array(size);
    this.lower = new Heap(this.locations, 0);
    this.upper = new Heap(this.locations, 1);
  }

  /** Takes one of the loaded steps, and sets `low` and `high` to the values at a zero-based rank and the next. */
  move(step: number, rank: number): void {
    const { moves, lower, upper, locations, oldest, next } = this;
    const entering = moves[ENTERING + step];
    const enters = !Number.isNaN(entering);
    let found = -1;
    if (!Number.isNaN(moves[LEAVING + step])) {
      found = locations[oldest];
      this.oldest = oldest + 1 < locations.length ? oldest + 1 : 0;
    }
    const own = found & 1 ? upper : lower;
    if (found >= 0 && enters) this.replace(own, found >> 1, step);
    else if (found >= 0) own.remove(found >> 1);
    else if (upper.length && entering > upper.keys[0]) upper.push(entering, next);
    else if (enters) lower.push(-entering, next);
    if (enters) this.next = next + 1 < locations.length ? next + 1 : 0;

    while (lower.length > rank + 1) moveFirst(lower, upper);
    while (lower.length <= rank && upper.length) moveFirst(upper, lower);
    this.low = -lower.keys[0];
    this.high = upper.keys[0];
  }

  /** Keeps both lengths: if the new value belongs in the other heap, that one's first comes over. */
  private replace(own: Heap, index: number, step: number): void {
    const other = own === this.upper ? this.lower : this.upper;
    const entering = this.moves[ENTERING + step];
    const key = own === this.upper ? entering : -entering;
    if (other.length && key < -other.keys[0]) {
      own.keys[index] = -other.keys[0];
      own.sift(index, other.owners[0]);
      other.keys[0] = -key;
      other.sift(0, this.next);
    } else {
      own.keys[index] = key;
      own.sift(index, this.next);
    }
  }
}

function moveFirst(from: Heap, to: Heap): void {
  const [key, owner] = [from.keys[0], from.owners[0]];
  from.remove(0);
  to.push(-key, owner);
}
