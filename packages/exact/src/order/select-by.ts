/**
 * Selection for values that only a function can compare. Returns a function from a rank to the
 * index that a stable sort would put there. It keeps its work, so more ranks cost little more.
 */
export function selectorBy(
  count: number,
  compare: (i: number, j: number) => number,
): (rank: number) => number {
  const order = Uint32Array.from({ length: count }, (_, i) => i);
  const placed = new Uint8Array(count);
  return (rank) => {
    if (placed[rank]) return order[rank];
    let from = placed.lastIndexOf(1, rank) + 1;
    let to = placed.indexOf(1, rank);
    if (to < 0) to = count;
    for (;;) {
      // Ties go by index, so all items differ and a random pivot is enough for linear time.
      swap(order, from + Math.floor(Math.random() * (to - from)), to - 1);
      const pivot = order[to - 1];
      let boundary = from;
      for (let i = from; i < to - 1; i++) {
        if ((compare(order[i], pivot) || order[i] - pivot) < 0) swap(order, i, boundary++);
      }
      swap(order, boundary, to - 1);
      placed[boundary] = 1;
      if (boundary === rank) return pivot;
      if (rank < boundary) to = boundary;
      else from = boundary + 1;
    }
  };
}

function swap(order: Uint32Array, i: number, j: number): void {
  const index = order[i];
  order[i] = order[j];
  order[j] = index;
}
