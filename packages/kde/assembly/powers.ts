// The SIMD form of `powers` in src/kernels/powers.ts, which says what it computes.
import { POWER_COUNT } from '../src/kernels/layout';
import { addLanes, address, report } from '../../exact/assembly/lanes';

export function powers(values: i32, weights: i32, count: i32, centre: f64, radius: f64): void {
  const centres = f64x2.splat(centre);
  const radii = f64x2.splat(radius);
  for (let at = address(values), end = address(values + count); at < end; at += 16) {
    v128.store(at, f64x2.div(f64x2.sub(centres, v128.load(at)), radii));
  }
  // Eight sums at a time fit in the registers.
  for (let first = 0; first < POWER_COUNT; first += 8) eightPowers(values, weights, count, first);
}

/** Reports Σw, Σwt … Σwt⁷ from `first` on, and leaves wt⁸ in the place of each w. */
function eightPowers(values: i32, weights: i32, count: i32, first: i32): void {
  const zeros = f64x2.splat(0);
  // prettier-ignore
  let s0 = zeros, s1 = zeros, s2 = zeros, s3 = zeros, s4 = zeros, s5 = zeros, s6 = zeros, s7 = zeros;
  const toWeights = address(weights - values);
  for (let at = address(values), end = address(values + count); at < end; at += 16) {
    const t = v128.load(at);
    const square = f64x2.mul(t, t);
    let even = v128.load(at + toWeights);
    s0 = f64x2.add(s0, even);
    s1 = f64x2.add(s1, f64x2.mul(even, t));
    s2 = f64x2.add(s2, (even = f64x2.mul(even, square)));
    s3 = f64x2.add(s3, f64x2.mul(even, t));
    s4 = f64x2.add(s4, (even = f64x2.mul(even, square)));
    s5 = f64x2.add(s5, f64x2.mul(even, t));
    s6 = f64x2.add(s6, (even = f64x2.mul(even, square)));
    s7 = f64x2.add(s7, f64x2.mul(even, t));
    v128.store(at + toWeights, f64x2.mul(even, square));
  }
  report(first, addLanes(s0));
  report(first + 1, addLanes(s1));
  report(first + 2, addLanes(s2));
  report(first + 3, addLanes(s3));
  report(first + 4, addLanes(s4));
  report(first + 5, addLanes(s5));
  report(first + 6, addLanes(s6));
  report(first + 7, addLanes(s7));
}
