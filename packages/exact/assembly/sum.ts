// The SIMD twin of src/kernels/sum.ts, which says what it computes.
import { addLanes, address, report } from './lanes';

export function sum(values: i32, count: i32, bias: f64): void {
  const biases = f64x2.splat(bias);
  const ones = i64x2.splat(1);
  let highA = biases;
  let highB = biases;
  let lowA = f64x2.splat(0);
  let lowB = lowA;
  // With the sign shifted out, magnitudes order like their upper 32 bits.
  // Taking 1 off first wraps a zero round, so that it is never the smallest.
  let largest = i32x4.splat(0);
  let smallest = i32x4.splat(-1);
  for (let at = address(values), end = address(values + count); at < end; at += 32) {
    const a = v128.load(at);
    const b = v128.load(at, 16);
    const nextA = f64x2.add(highA, a);
    const nextB = f64x2.add(highB, b);
    lowA = f64x2.add(lowA, f64x2.sub(a, f64x2.sub(nextA, highA)));
    lowB = f64x2.add(lowB, f64x2.sub(b, f64x2.sub(nextB, highB)));
    highA = nextA;
    highB = nextB;
    const sizeA = i64x2.add(a, a);
    const sizeB = i64x2.add(b, b);
    largest = i32x4.max_u(largest, i32x4.max_u(sizeA, sizeB));
    smallest = i32x4.min_u(smallest, i32x4.min_u(i64x2.sub(sizeA, ones), i64x2.sub(sizeB, ones)));
  }
  report(0, addLanes(f64x2.add(f64x2.sub(highA, biases), f64x2.sub(highB, biases))));
  report(1, addLanes(f64x2.add(lowA, lowB)));
  report(2, magnitude(max(<u32>i32x4.extract_lane(largest, 1), <u32>i32x4.extract_lane(largest, 3))));
  report(3, magnitude(min(<u32>i32x4.extract_lane(smallest, 1), <u32>i32x4.extract_lane(smallest, 3))));
}

/** The least magnitude with these upper bits. NaN's bits, and a wrapped zero's, give Infinity. */
function magnitude(upperBits: u32): f64 {
  return reinterpret<f64>((<u64>min<u32>(upperBits, 0xffe00000)) << 31);
}
