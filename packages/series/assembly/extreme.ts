// Rolling maxima by doubling: each pass joins two windows into one that is up to twice as long.
import { ENTERING } from '../src/kernels/layout';
import { address, constant } from './lanes';

/** Replaces each value by the maximum of sign · x over the `size` places from it on, times the sign. Says whether there was a gap. */
export function extremes(places: i32, size: i32, sign: f64): i32 {
  const signs = constant(sign);
  const lowest = constant(-Infinity);
  let end = address(ENTERING + places);
  let gaps = f64x2.splat(0);
  for (let at = address(ENTERING); at < end; at += 16) {
    const x = f64x2.mul(v128.load(at), signs);
    gaps = v128.or(gaps, f64x2.ne(x, x));
    // pmax keeps its first argument unless the second is greater.
    v128.store(at, f64x2.pmax(lowest, x));
  }
  for (let covered = 1; covered < size;) {
    const step = min(covered, size - covered);
    const distance = (<usize>step) << 3;
    end -= distance;
    for (let at = address(ENTERING); at < end; at += 16) {
      const a = v128.load(at);
      const b = v128.load(at + distance);
      // The two differ only for 0 and −0, where this takes 0.
      v128.store(at, v128.and(f64x2.pmax(a, b), f64x2.pmax(b, a)));
    }
    covered += step;
  }
  for (let at = address(ENTERING); at < end; at += 16) v128.store(at, f64x2.mul(v128.load(at), signs));
  return <i32>v128.any_true(gaps);
}
