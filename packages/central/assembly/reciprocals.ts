// Σ 1/x over a block, for src/harmonic/estimate.ts, which gives the error bound.
import { Reciprocals } from '../src/kernels/layout';

/** Returns 0 if a value has a minus sign. */
export function reciprocals(count: i32): i32 {
  // Through memory, or V8 would build these again at each use.
  store<u64>(Reciprocals.Constants * 8, ~(<u64>0x7ffffff));
  store<f64>(Reciprocals.Constants * 8 + 8, 1);
  const upperBits = v128.load64_splat(Reciprocals.Constants * 8);
  const one = v128.load64_splat(Reciprocals.Constants * 8 + 8);
  let high = f64x2.splat(0);
  let low = high;
  let signs = high;
  for (let at: usize = Reciprocals.Values * 8, end = at + ((<usize>count) << 3); at < end; at += 16) {
    const x = v128.load(at);
    const inverse = f64x2.div(one, x);
    // With 26 bits, its products with x's upper 26 and lower 27 are exact.
    const short = v128.and(inverse, upperBits);
    const upper = v128.and(x, upperBits);
    const shortfall = f64x2.sub(
      f64x2.sub(one, f64x2.mul(short, upper)),
      f64x2.mul(short, f64x2.sub(x, upper)),
    );
    const next = f64x2.add(high, short);
    const carried = f64x2.sub(f64x2.pmin(high, short), f64x2.sub(next, f64x2.pmax(high, short)));
    low = f64x2.add(low, f64x2.add(carried, f64x2.mul(shortfall, inverse)));
    high = next;
    signs = v128.or(signs, x);
  }
  v128.store(Reciprocals.High * 8, high);
  v128.store(Reciprocals.Low * 8, low);
  return <i32>(i64x2.bitmask(signs) == 0);
}
