// Helpers of the kernels. Positions count doubles from the start of the shared memory,
// and a kernel leaves its results in the first few of them.
import { RUN } from '../src/kernels/layout';

/** The bytes that one run covers in both lanes. */
export const RUN_BYTES: usize = RUN * 16;

export function address(position: i32): usize {
  return (<usize>position) << 3;
}

export function report(result: i32, value: f64): void {
  store<f64>(address(result), value);
}

export function addLanes(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}

/** `total + a * b`, with both operations rounded. */
export function addProduct(total: v128, a: v128, b: v128): v128 {
  return f64x2.add(total, f64x2.mul(a, b));
}
