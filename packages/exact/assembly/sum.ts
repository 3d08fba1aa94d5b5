// The SIMD twin of src/kernels/sum.ts, which says what it computes.
import { addLanes, address, report } from './lanes';

export function sum(values: i32, count: i32, bias: f64): void {
  const biases = f64x2.splat(bias);
  const ones = i64x2.splat(1);
  let highA = biases;
  let highB = biases;
  let lowA = f64x2.splat(0);
  let lowB = lowA;
  let largest = lowA;
  let smallest = f64x2.splat(Infinity);
  for (let at = address(values), end = address(values + count); at < end; at += 32) {
    const a = v128.load(at);
    const b = v128.load(at, 16);
    const nextA = f64x2.add(highA, a);
    const nextB = f64x2.add(highB, b);
    lowA = f64x2.add(lowA, f64x2.sub(a, f64x2.sub(nextA, highA)));
    lowB = f64x2.add(lowB, f64x2.sub(b, f64x2.sub(nextB, highB)));
    highA = nextA;
    highB = nextB;
    const sizeA = f64x2.abs(a);
    const sizeB = f64x2.abs(b);
    largest = f64x2.pmax(largest, f64x2.pmax(sizeA, sizeB));
    // Taking 1 off the bits gives the next double down, but turns a zero into NaN, which pmin ignores.
    smallest = f64x2.pmin(f64x2.pmin(smallest, i64x2.sub(sizeA, ones)), i64x2.sub(sizeB, ones));
  }
  report(0, addLanes(f64x2.add(f64x2.sub(highA, biases), f64x2.sub(highB, biases))));
  report(1, addLanes(f64x2.add(lowA, lowB)));
  report(2, max(f64x2.extract_lane(largest, 0), f64x2.extract_lane(largest, 1)));
  report(3, min(f64x2.extract_lane(smallest, 0), f64x2.extract_lane(smallest, 1)));
}
