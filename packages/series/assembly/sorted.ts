// A short window kept in order, with Infinity for each gap. Every step rewrites all of it, without a branch.
import { constant, ENTERING, ENTRIES, LEAVING, SPARE } from './lanes';

/**
 * The sorted window lies at SPARE, with Infinity after it, and from SPARE's 512th double on are the ranks
 * that are wanted for each count, in bytes and as subnormals, whose bits are integers. Each place's entry is the value of that rank; its entering value is
 * replaced by the next greater, and its leaving one by the count. Returns the last count.
 */
export function rank(places: i32, size: i32, count: i32): i32 {
  const gap = constant(Infinity);
  const lowest = constant(-Infinity);
  for (let at: usize = 0; at < (<usize>places) << 3; at += 8) {
    const entering = load<f64>(at, ENTERING);
    const leaving = load<f64>(at, LEAVING);
    count += <i32>(entering == entering) - <i32>(leaving == leaving);
    const into = constant(f64x2.extract_lane(f64x2.pmin(gap, f64x2.splat(entering)), 0));
    const out = constant(f64x2.extract_lane(f64x2.pmin(gap, f64x2.splat(leaving)), 0));
    let before = lowest;
    let here = v128.load(SPARE);
    for (let pair = SPARE, end = SPARE + ((<usize>size) << 3); pair < end; pair += 16) {
      const next = v128.load(pair, 16);
      const kept = v128.bitselect(here, v128.shuffle<f64>(here, next, 1, 2), f64x2.lt(here, out));
      v128.store(pair, f64x2.pmax(v128.shuffle<f64>(before, kept, 1, 2), f64x2.pmin(kept, into)));
      before = kept;
      here = next;
    }
    const wanted = <usize>load<u32>((<usize>count) << 3, SPARE + 512 * 8);
    store<f64>(at, load<f64>(wanted, SPARE), ENTRIES);
    store<f64>(at, load<f64>(wanted, SPARE + 8), ENTERING);
    store<f64>(at, <f64>count, LEAVING);
  }
  return count;
}
