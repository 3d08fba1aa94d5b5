// The SIMD forms of src/kernels/products.ts, which says what they compute.
import { CrossResults, MagnitudeResults, SplitResults } from '../src/kernels/layout';
import { addLanes, addProduct, address, report, RUN_BYTES } from './lanes';

export function split(values: i32, count: i32, coarse: i32, fine: i32, bias: f64, shift: f64): void {
  const biases = f64x2.splat(bias);
  const shifts = f64x2.splat(shift);
  const zeros = f64x2.splat(0);
  let coarseSum = zeros;
  let fineSum = zeros;
  let coarseSquares = zeros;
  let mixed = zeros;
  let fineSquares = zeros;
  let fineDrift = zeros;
  let mixedDrift = zeros;
  const toCoarse = address(coarse - values);
  const toFine = address(fine - values);
  for (let at = address(values), end = address(values + count); at < end;) {
    let fineRun = zeros;
    let mixedRun = zeros;
    for (const stop = min(at + RUN_BYTES, end); at < stop; at += 16) {
      const x = v128.load(at);
      const shifted = f64x2.add(x, shifts);
      const a = f64x2.sub(shifted, biases);
      const r = f64x2.sub(x, f64x2.sub(shifted, shifts));
      if (coarse) {
        v128.store(at + toCoarse, a);
        v128.store(at + toFine, r);
      }
      coarseSum = f64x2.add(coarseSum, a);
      fineRun = f64x2.add(fineRun, r);
      coarseSquares = addProduct(coarseSquares, a, a);
      mixedRun = addProduct(mixedRun, a, r);
      fineSquares = addProduct(fineSquares, r, r);
    }
    fineSum = f64x2.add(fineSum, fineRun);
    mixed = f64x2.add(mixed, mixedRun);
    fineDrift = f64x2.add(fineDrift, f64x2.abs(fineSum));
    mixedDrift = f64x2.add(mixedDrift, f64x2.abs(mixed));
  }
  report(SplitResults.CoarseSum, addLanes(coarseSum));
  report(SplitResults.FineSum, addLanes(fineSum));
  report(SplitResults.CoarseSquares, addLanes(coarseSquares));
  report(SplitResults.Mixed, addLanes(mixed));
  report(SplitResults.FineSquares, addLanes(fineSquares));
  report(SplitResults.FineSumDrift, addLanes(fineDrift));
  report(SplitResults.MixedDrift, addLanes(mixedDrift));
}

export function cross(coarseX: i32, fineX: i32, coarseY: i32, fineY: i32, count: i32): void {
  const zeros = f64x2.splat(0);
  let high = zeros;
  let low = zeros;
  let drift = zeros;
  for (let at: usize = 0, end = address(count); at < end;) {
    let run = zeros;
    for (const stop = min(at + RUN_BYTES, end); at < stop; at += 16) {
      const a = v128.load(address(coarseX) + at);
      const r = v128.load(address(fineX) + at);
      const b = v128.load(address(coarseY) + at);
      const s = v128.load(address(fineY) + at);
      high = addProduct(high, a, b);
      run = f64x2.add(run, addProduct(f64x2.mul(a, s), r, f64x2.add(b, s)));
    }
    low = f64x2.add(low, run);
    drift = f64x2.add(drift, f64x2.abs(low));
  }
  report(CrossResults.High, addLanes(high));
  report(CrossResults.Low, addLanes(low));
  report(CrossResults.LowDrift, addLanes(drift));
}

export function dot(x: i32, y: i32, count: i32): f64 {
  let even = f64x2.splat(0);
  let odd = even;
  const toY = address(y - x);
  for (let at = address(x), end = address(x + count); at < end; at += 32) {
    even = addProduct(even, v128.load(at), v128.load(at + toY));
    odd = addProduct(odd, v128.load(at, 16), v128.load(at + toY, 16));
  }
  return addLanes(f64x2.add(even, odd));
}

export function magnitudes(values: i32, count: i32): void {
  const ones = i64x2.splat(1);
  let largest = f64x2.splat(0);
  let unordered = largest;
  let smallest = f64x2.splat(Infinity);
  for (let at = address(values), end = address(values + count); at < end; at += 32) {
    const a = f64x2.abs(v128.load(at));
    const b = f64x2.abs(v128.load(at, 16));
    largest = f64x2.pmax(largest, f64x2.pmax(a, b));
    unordered = f64x2.add(unordered, f64x2.add(a, b));
    // Taking 1 off the bits gives the next double down, but turns a zero into NaN, which pmin ignores.
    smallest = f64x2.pmin(f64x2.pmin(smallest, i64x2.sub(a, ones)), i64x2.sub(b, ones));
  }
  const most = max(f64x2.extract_lane(largest, 0), f64x2.extract_lane(largest, 1));
  report(MagnitudeResults.Largest, isNaN(addLanes(unordered)) ? NaN : most);
  report(MagnitudeResults.Smallest, min(f64x2.extract_lane(smallest, 0), f64x2.extract_lane(smallest, 1)));
}
