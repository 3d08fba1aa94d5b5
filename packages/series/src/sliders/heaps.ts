/** A binary heap with the least key first. Each key belongs to a seat, and `where` finds a seat's key. */
class Heap {
  length = 0;
  readonly keys: Float64Array;
  readonly seats: Int32Array;

  /** `where` is shared by two heaps: an index times two, plus the heap's side. */
  constructor(
    private readonly where: Int32Array,
    private readonly side: 0 | 1,
  ) {
    this.keys = new Float64Array(where.length + 1);
    this.seats = new Int32Array(where.length + 1);
  }

  grow(key: number, seat: number): void {
    this.keys[this.length] = key;
    this.settle(this.length++, seat);
  }

  remove(index: number): void {
    const last = --this.length;
    if (index === last) return;
    this.keys[index] = this.keys[last];
    this.settle(index, this.seats[last]);
  }

  /** Moves the key that was just put at an index up or down to where it belongs. */
  settle(index: number, seat: number): void {
    const { keys, seats, where, side, length } = this;
    const key = keys[index];
    for (;;) {
      let next = (index - 1) >> 1;
      if (index === 0 || keys[next] <= key) {
        next = 2 * index + 1;
        if (next + 1 < length) next += +(keys[next + 1] < keys[next]);
        if (next >= length || keys[next] >= key) break;
      }
      keys[index] = keys[next];
      where[(seats[index] = seats[next])] = 2 * index + side;
      keys[(index = next)] = key;
    }
    where[(seats[index] = seat)] = 2 * index + side;
  }
}

/**
 * A window as two heaps: the values up to the wanted rank, negated, and those above it. A value
 * takes the seat of the one that leaves.
 */
export class Heaps {
  low = 0;
  high = 0;
  private readonly where: Int32Array;
  private readonly lower: Heap;
  private readonly upper: Heap;
  private seat = 0;

  constructor(
    private readonly series: Float64Array,
    size: number,
  ) {
    this.where = new Int32Array(size).fill(-1);
    this.lower = new Heap(this.where, 0);
    this.upper = new Heap(this.where, 1);
  }

  /** Moves the window on to end at a place, and sets `low` and `high` to the values at a zero-based rank and the next. */
  move(place: number, rank: number): void {
    const { lower, upper, where, seat } = this;
    const entering = this.series[place];
    const found = where[seat];
    const own = found & 1 ? upper : lower;
    if (found >= 0 && !Number.isNaN(entering)) this.replace(own, found >> 1, place);
    else if (found >= 0) {
      own.remove(found >> 1);
      where[seat] = -1;
    } else if (upper.length && entering > upper.keys[0]) upper.grow(entering, seat);
    else if (!Number.isNaN(entering)) lower.grow(-entering, seat);
    this.seat = seat + 1 < where.length ? seat + 1 : 0;

    while (lower.length > rank + 1) hand(lower, upper);
    while (lower.length <= rank && upper.length) hand(upper, lower);
    this.low = -lower.keys[0];
    this.high = upper.keys[0];
  }

  /** Keeps both lengths: if the new value belongs in the other heap, that one's first comes over. */
  private replace(own: Heap, index: number, place: number): void {
    const other = own === this.upper ? this.lower : this.upper;
    const key = own === this.upper ? this.series[place] : -this.series[place];
    if (other.length && key < -other.keys[0]) {
      own.keys[index] = -other.keys[0];
      own.settle(index, other.seats[0]);
      other.keys[0] = -key;
      other.settle(0, this.seat);
    } else {
      own.keys[index] = key;
      own.settle(index, this.seat);
    }
  }
}

function hand(from: Heap, to: Heap): void {
  const [key, seat] = [from.keys[0], from.seats[0]];
  from.remove(0);
  to.grow(-key, seat);
}
