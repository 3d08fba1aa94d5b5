// The SIMD form of src/kernels/extent.ts, which says what it computes.
import { ExtentResults } from '../src/kernels/layout';
import { address, report } from './lanes';

export function extent(values: i32, count: i32): void {
  let least = v128.load(address(values));
  let greatest = least;
  let unordered = f64x2.splat(0);
  for (let at = address(values), end = address(values + count); at < end; at += 32) {
    const a = v128.load(at);
    const b = v128.load(at, 16);
    least = f64x2.pmin(least, f64x2.pmin(a, b));
    greatest = f64x2.pmax(greatest, f64x2.pmax(a, b));
    unordered = v128.or(unordered, v128.or(f64x2.ne(a, a), f64x2.ne(b, b)));
  }
  // A true comparison has the bits of a NaN.
  least = v128.or(least, unordered);
  report(ExtentResults.Least, min(f64x2.extract_lane(least, 0), f64x2.extract_lane(least, 1)));
  report(ExtentResults.Greatest, max(f64x2.extract_lane(greatest, 0), f64x2.extract_lane(greatest, 1)));
}
