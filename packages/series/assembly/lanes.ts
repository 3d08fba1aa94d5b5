// Helpers of the kernels, which take two steps at a time. Positions are those of src/kernels/layout.ts.
import { SCRATCH } from '../src/kernels/layout';

/** The unit roundoff. */
export const U: f64 = f64.EPSILON / 2;

export function address(position: i32): usize {
  return (<usize>position) << 3;
}

/** The running totals after each of two changes, given those after the two before. */
export function scan(totals: v128, changes: v128): v128 {
  const both = f64x2.add(changes, v128.shuffle<f64>(f64x2.splat(0), changes, 0, 2));
  return f64x2.add(v128.shuffle<f64>(totals, totals, 1, 1), both);
}

/** Makes the second of two steps change nothing, so that the first can be taken alone. */
export function dropSecondStep(entering: usize, leaving: usize): void {
  store<f64>(entering, NaN, 8);
  store<f64>(leaving, NaN, 8);
}

/** Rounds to the grid of the doubles near `bias`. */
export function onGrid(x: v128, bias: v128): v128 {
  return f64x2.sub(f64x2.add(x, bias), bias);
}

/** A constant in both lanes. It goes through memory, or V8 would build it again at each use in a loop. */
export function constant(x: f64): v128 {
  store<f64>(address(SCRATCH), x);
  return v128.load64_splat(address(SCRATCH));
}

/** The mask that keeps a double's leading 26 bits. */
export function upperHalfMask(): v128 {
  store<u64>(address(SCRATCH), ~(<u64>0x7ffffff));
  return v128.load64_splat(address(SCRATCH));
}

/** A number of a slider's state, in both lanes. */
export function loadState(position: i32): v128 {
  return v128.load64_splat(address(position));
}

/** Stores the later of two running totals. */
export function storeState(position: i32, totals: v128): void {
  store<f64>(address(position), f64x2.extract_lane(totals, 1));
}

export function addLanes(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}
