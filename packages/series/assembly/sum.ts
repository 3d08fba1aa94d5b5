// The usual steps of src/sliders/sum.ts, which explains them. It stops before a pair of places that needs more.
import { constant, ENTERING, ENTRIES, LEAVING, loadState, onGrid, scan, storeState } from './lanes';

/** 2^-1000, as in the core. */
const UNDERFLOW_BOUND: f64 = 9.332636185032189e-302;

export function slide(places: i32, least: f64, coarseBias: f64, fineBias: f64, limit: f64, isMean: i32): i32 {
  const coarseBiases = constant(coarseBias);
  const fineBiases = constant(fineBias);
  const limits = constant(limit);
  const directFrom = constant((4 * fineBias) / 1.5);
  const leastCounts = constant(least);
  const one = constant(1);
  const fourU = constant(2 * f64.EPSILON);
  const underflowBound = constant(isMean ? UNDERFLOW_BOUND : 0);
  const zeros = f64x2.splat(0);
  // prettier-ignore
  let coarse = loadState(0), fine = loadState(1), rest = loadState(2), drift = loadState(3), count = loadState(4), withRest = loadState(5);
  let anyRest = f64x2.extract_lane(withRest, 1) != 0;
  let at: usize = 0;
  for (; at < (<usize>places) << 3; at += 16) {
    let into = v128.load(at, ENTERING);
    let out = v128.load(at, LEAVING);
    const enters = f64x2.eq(into, into);
    const leaves = f64x2.eq(out, out);
    into = v128.and(into, enters);
    out = v128.and(out, leaves);
    const aIn = onGrid(into, coarseBiases);
    const aOut = onGrid(out, coarseBiases);
    const bIn = onGrid(f64x2.sub(into, aIn), fineBiases);
    const cIn = f64x2.sub(f64x2.sub(into, aIn), bIn);
    let bOut = f64x2.sub(out, aOut);
    const nextCoarse = scan(coarse, f64x2.sub(aIn, aOut));
    const nextCount = scan(count, f64x2.sub(v128.and(enters, one), v128.and(leaves, one)));
    const divisor = isMean ? nextCount : one;
    const quotient = onGrid(f64x2.div(nextCoarse, divisor), coarseBiases);
    const left = f64x2.sub(nextCoarse, f64x2.mul(quotient, divisor));
    const tooFew = f64x2.lt(nextCount, leastCounts);
    const fits = f64x2.le(f64x2.abs(into), limits);

    // Most windows have no rest.
    let nextFine = scan(fine, f64x2.sub(bIn, bOut));
    let entry = f64x2.add(quotient, f64x2.div(f64x2.add(left, nextFine), divisor));
    const isDirect = v128.or(f64x2.ge(f64x2.abs(entry), directFrom), tooFew);
    if (anyRest || !i64x2.all_true(v128.and(v128.and(isDirect, fits), f64x2.eq(cIn, zeros)))) {
      const cOut = f64x2.sub(bOut, (bOut = onGrid(bOut, fineBiases)));
      const gained = f64x2.sub(v128.and(f64x2.ne(cIn, zeros), one), v128.and(f64x2.ne(cOut, zeros), one));
      const nextWithRest = scan(withRest, gained);
      const hasRest = f64x2.ne(nextWithRest, zeros);
      const change = f64x2.sub(cIn, cOut);
      const nextRest = v128.and(scan(rest, change), hasRest);
      // Each change is rounded, then the sum of the two, and then the total.
      const sizes = f64x2.add(f64x2.add(f64x2.abs(change), f64x2.abs(change)), f64x2.abs(nextRest));
      const nextDrift = v128.and(scan(drift, sizes), hasRest);
      nextFine = scan(fine, f64x2.sub(bIn, bOut));
      const correction = f64x2.div(f64x2.add(f64x2.add(left, nextFine), nextRest), divisor);
      // 4u of the correction, and of the drift undivided.
      const roundingBound = f64x2.mul(f64x2.add(f64x2.abs(correction), nextDrift), fourU);
      const slackBound = f64x2.add(roundingBound, v128.and(underflowBound, hasRest));
      entry = f64x2.add(quotient, f64x2.sub(correction, slackBound));
      const agree = f64x2.eq(entry, f64x2.add(quotient, f64x2.add(correction, slackBound)));
      if (!i64x2.all_true(v128.and(v128.or(agree, tooFew), fits))) break;
      rest = nextRest;
      drift = nextDrift;
      withRest = nextWithRest;
      anyRest = f64x2.extract_lane(withRest, 1) != 0;
    }
    // A true comparison has the bits of a NaN.
    v128.store(at, v128.or(entry, tooFew), ENTRIES);
    coarse = nextCoarse;
    fine = nextFine;
    count = nextCount;
  }
  storeState(0, coarse);
  storeState(1, fine);
  storeState(2, rest);
  storeState(3, drift);
  storeState(4, count);
  storeState(5, withRest);
  return <i32>(at >> 3);
}
