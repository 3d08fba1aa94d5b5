// The SIMD form of src/kernels/sum.ts, which says what it computes.
import { SUM_HEADROOM, SumResults } from '../src/kernels/layout';
import { addLanes, address, report } from './lanes';

export function sum(values: i32, count: i32, rest: i32, bias: f64): void {
  const biases = f64x2.splat(bias);
  let highA = biases;
  let highB = biases;
  let lowA = f64x2.splat(0);
  let lowB = lowA;
  let largest = lowA;
  const toRest = address(rest - values);
  for (let at = address(values), end = address(values + count); at < end; at += 32) {
    const a = v128.load(at);
    const b = v128.load(at, 16);
    const nextA = f64x2.add(highA, a);
    const nextB = f64x2.add(highB, b);
    const restA = f64x2.sub(a, f64x2.sub(nextA, highA));
    const restB = f64x2.sub(b, f64x2.sub(nextB, highB));
    v128.store(at + toRest, restA);
    v128.store(at + toRest, restB, 16);
    lowA = f64x2.add(lowA, restA);
    lowB = f64x2.add(lowB, restB);
    highA = nextA;
    highB = nextB;
    // The upper halves of the bits order magnitudes as integers do, which leaves the adders free.
    largest = i32x4.max_u(largest, i32x4.max_u(i64x2.shl(a, 1), i64x2.shl(b, 1)));
  }
  report(SumResults.High, addLanes(f64x2.add(f64x2.sub(highA, biases), f64x2.sub(highB, biases))));
  report(SumResults.Low, addLanes(f64x2.add(lowA, lowB)));
  report(
    SumResults.LeastExponent,
    <f64>(max(<u32>i32x4.extract_lane(largest, 1), <u32>i32x4.extract_lane(largest, 3)) >> 21) -
      (1023 - SUM_HEADROOM),
  );
}
