// The SIMD form of src/kernels/sort.ts. It is Batcher's merge exchange (Knuth 1998, Algorithm 5.2.2M),
// whose comparisons do not depend on the data, so no branch is mispredicted.
import { address } from './lanes';

export function sort(values: i32, count: i32): i32 {
  const first = address(values);
  const size = address((count + 1) & ~1);
  let unordered = i64x2.splat(0);
  for (let at = first; at < first + size; at += 16)
    unordered = v128.or(unordered, f64x2.ne(v128.load(at), v128.load(at)));
  if (v128.any_true(unordered)) return 0;

  // In bytes. A round leaves every chain of values `stride` apart in order.
  const widest = (<usize>1) << (31 - clz(size - 1));
  for (let stride = widest; stride >= 8; stride >>= 1) {
    exchange(first, size, stride, stride);
    for (let reach = widest; reach > stride; reach >>= 1)
      exchange(first + stride, size - stride, stride, reach - stride);
  }
  return 1;
}

/** Orders each value in the even groups of `stride` bytes with the one `distance` further on. */
function exchange(first: usize, size: usize, stride: usize, distance: usize): void {
  if (stride > 8) {
    for (let at: usize = 0; at + distance < size; at = (at + 16 + stride) & ~stride) {
      const a = v128.load(first + at);
      const b = v128.load(first + at + distance);
      v128.store(first + at, f64x2.pmin(a, b));
      v128.store(first + at + distance, f64x2.pmax(b, a));
    }
  } else {
    for (let at = first, end = first + size - distance; at < end; at += 16) {
      const a = v128.load64_zero(at);
      const b = v128.load64_zero(at + distance);
      v128.store64_lane(at, f64x2.pmin(a, b), 0);
      v128.store64_lane(at + distance, f64x2.pmax(b, a), 0);
    }
  }
}
