// The SIMD form of src/kernels/band.ts, which says what it computes.
import { BandResults } from '../src/kernels/layout';
import { address, report } from './lanes';

export function band(values: i32, count: i32, kept: i32, low: f64, high: f64): i32 {
  const lows = f64x2.splat(low);
  const highs = f64x2.splat(high);
  // A true comparison is -1 in its lane, so subtracting it counts.
  let fromLow = i64x2.splat(0);
  let aboveLow = fromLow;
  let upToHigh = fromLow;
  let ordered = fromLow;
  let out = address(kept);
  for (let at = address(values), end = address(values + count); at < end; at += 16) {
    const x = v128.load(at);
    const isAboveLow = f64x2.gt(x, lows);
    fromLow = i64x2.sub(fromLow, f64x2.ge(x, lows));
    aboveLow = i64x2.sub(aboveLow, isAboveLow);
    upToHigh = i64x2.sub(upToHigh, f64x2.le(x, highs));
    ordered = i64x2.sub(ordered, f64x2.eq(x, x));
    const inside = i64x2.bitmask(v128.and(isAboveLow, f64x2.lt(x, highs)));
    store<u64>(out, load<u64>(at));
    out += (inside & 1) << 3;
    store<u64>(out, load<u64>(at, 8));
    out += (inside & 2) << 2;
  }
  report(BandResults.NotNaN, total(ordered));
  report(BandResults.AtLeastLow, total(fromLow));
  report(BandResults.AboveLow, total(aboveLow));
  report(BandResults.AtMostHigh, total(upToHigh));
  return <i32>(out >> 3) - kept;
}

function total(counts: v128): f64 {
  return <f64>(i32x4.extract_lane(counts, 0) + i32x4.extract_lane(counts, 2));
}
