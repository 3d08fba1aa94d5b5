// A short window kept in order, with Infinity for each gap. Every step rewrites all of it, without a branch.
import { ENTERING, ENTRIES, LEAVING, RANKS, SORTED } from '../src/kernels/layout';
import { address, constant } from './lanes';

/**
 * The window lies at SORTED, with Infinity after it. Each step's entry is the value of the rank that RANKS gives
 * for its count. Its entering value is replaced by the next greater value, and its leaving one by the count.
 * Returns the last count.
 */
export function rank(steps: i32, size: i32, count: i32): i32 {
  const gap = constant(Infinity);
  const lowest = constant(-Infinity);
  for (let at: usize = 0; at < address(steps); at += 8) {
    const entering = load<f64>(at, ENTERING * 8);
    const leaving = load<f64>(at, LEAVING * 8);
    count += <i32>(entering == entering) - <i32>(leaving == leaving);
    const into = constant(f64x2.extract_lane(f64x2.pmin(gap, f64x2.splat(entering)), 0));
    const out = constant(f64x2.extract_lane(f64x2.pmin(gap, f64x2.splat(leaving)), 0));
    let before = lowest;
    let here = v128.load(address(SORTED));
    for (let pair = address(SORTED), end = address(SORTED + size); pair < end; pair += 16) {
      const next = v128.load(pair, 16);
      const kept = v128.bitselect(here, v128.shuffle<f64>(here, next, 1, 2), f64x2.lt(here, out));
      v128.store(pair, f64x2.pmax(v128.shuffle<f64>(before, kept, 1, 2), f64x2.pmin(kept, into)));
      before = kept;
      here = next;
    }
    const wanted = address(load<i32>((<usize>count) << 2, RANKS * 8));
    store<f64>(at, load<f64>(wanted, SORTED * 8), ENTRIES * 8);
    store<f64>(at, load<f64>(wanted, SORTED * 8 + 8), ENTERING * 8);
    store<f64>(at, <f64>count, LEAVING * 8);
  }
  return count;
}
