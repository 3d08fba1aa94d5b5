// The SIMD form of src/kernels/sum.ts, which explains the steps.
import { ENTERING, ENTRIES, LEAVING, SumState, TIE_DIVISOR, TIE_HIGH, TIE_LOW } from '../src/kernels/layout';
import {
  address,
  constant,
  dropSecondStep,
  loadState,
  onGrid,
  scan,
  storeState,
  U,
  upperHalfMask,
} from './lanes';

/** 2^-1000, as in the core. */
const UNDERFLOW_BOUND: f64 = 9.332636185032189e-302;

export function moveSum(steps: i32, minCount: f64, directFrom: f64, isMean: i32): i32 {
  const coarseBias = loadState(SumState.CoarseBias);
  const fineBias = loadState(SumState.FineBias);
  const restBias = loadState(SumState.RestBias);
  const limit = loadState(SumState.Limit);
  const leastDirect = constant(directFrom);
  const minCounts = constant(minCount);
  const one = constant(1);
  const eightU = constant(8 * U);
  const underflow = constant(isMean ? UNDERFLOW_BOUND : 0);
  const unsettled = constant(Infinity);
  const upperHalf = upperHalfMask();
  const zeros = f64x2.splat(0);
  let coarse = loadState(SumState.Coarse);
  let fine = loadState(SumState.Fine);
  let rest = loadState(SumState.Rest);
  let drift = loadState(SumState.RestDrift);
  let count = loadState(SumState.Count);
  let withRest = loadState(SumState.WithRest);
  let anyRest = f64x2.extract_lane(withRest, 1) != 0;
  let at: usize = 0;
  for (; at < address(steps); at += 16) {
    const areBeyond = i64x2.bitmask(f64x2.gt(f64x2.abs(v128.load(at, ENTERING * 8)), limit));
    if (areBeyond) {
      if (areBeyond & 1) break;
      dropSecondStep(at + ENTERING * 8, at + LEAVING * 8);
      steps = <i32>(at >> 3) + 1;
    }
    let into = v128.load(at, ENTERING * 8);
    let out = v128.load(at, LEAVING * 8);
    const enters = f64x2.eq(into, into);
    const leaves = f64x2.eq(out, out);
    into = v128.and(into, enters);
    out = v128.and(out, leaves);
    const aIn = onGrid(into, coarseBias);
    const aOut = onGrid(out, coarseBias);
    const bcIn = f64x2.sub(into, aIn);
    const bcOut = f64x2.sub(out, aOut);
    const bIn = onGrid(bcIn, fineBias);
    coarse = scan(coarse, f64x2.sub(aIn, aOut));
    count = scan(count, f64x2.sub(v128.and(enters, one), v128.and(leaves, one)));
    const divisor = isMean ? count : one;
    // A true comparison has the bits of a NaN.
    const tooFew = f64x2.lt(count, minCounts);

    // Most windows have no rest.
    if (!anyRest && i64x2.all_true(f64x2.eq(bIn, bcIn))) {
      fine = scan(fine, f64x2.sub(bIn, bcOut));
      const quotient = onGrid(f64x2.div(coarse, divisor), coarseBias);
      const left = f64x2.sub(coarse, f64x2.mul(quotient, divisor));
      const direct = f64x2.add(quotient, f64x2.div(f64x2.add(left, fine), divisor));
      v128.store(at, v128.or(direct, tooFew), ENTRIES * 8);
      if (i64x2.all_true(v128.or(f64x2.ge(f64x2.abs(direct), leastDirect), tooFew))) continue;
    } else {
      const bOut = onGrid(bcOut, fineBias);
      const cIn = f64x2.sub(bcIn, bIn);
      const cOut = f64x2.sub(bcOut, bOut);
      const change = f64x2.sub(cIn, cOut);
      fine = scan(fine, f64x2.sub(bIn, bOut));
      withRest = scan(
        withRest,
        f64x2.sub(v128.and(f64x2.ne(cIn, zeros), one), v128.and(f64x2.ne(cOut, zeros), one)),
      );
      const hasRest = f64x2.ne(withRest, zeros);
      rest = scan(rest, change);
      // Each change is rounded, then the sum of the two, and then the total.
      if (v128.any_true(v128.or(drift, f64x2.ne(cIn, onGrid(cIn, restBias)))))
        drift = v128.and(
          scan(drift, f64x2.add(f64x2.abs(f64x2.add(change, change)), f64x2.abs(rest))),
          hasRest,
        );
      rest = v128.and(rest, hasRest);
      anyRest = f64x2.extract_lane(withRest, 1) != 0;
    }

    const hasRest = f64x2.ne(withRest, zeros);
    const high = f64x2.add(coarse, fine);
    const roundedOff = f64x2.sub(fine, f64x2.sub(high, coarse));
    const low = f64x2.add(roundedOff, rest);
    const inverse = f64x2.div(one, divisor);
    const quotient = v128.and(f64x2.mul(high, inverse), upperHalf);
    const left = f64x2.sub(high, f64x2.mul(quotient, divisor));
    const correction = f64x2.mul(f64x2.add(left, low), inverse);
    const sizes = f64x2.add(f64x2.add(f64x2.abs(left), f64x2.abs(low)), drift);
    const slackBound = f64x2.add(f64x2.mul(f64x2.mul(sizes, inverse), eightU), v128.and(underflow, hasRest));
    const below = f64x2.add(quotient, f64x2.sub(correction, slackBound));
    const isSettled = v128.or(
      f64x2.eq(below, f64x2.add(quotient, f64x2.add(correction, slackBound))),
      tooFew,
    );
    v128.store(at, v128.or(v128.bitselect(below, unsettled, isSettled), tooFew), ENTRIES * 8);
    if (!i64x2.all_true(isSettled)) {
      storeState(SumState.HasUnsettled, one);
      const isInexact = v128.or(f64x2.ne(drift, zeros), f64x2.ne(f64x2.sub(low, roundedOff), rest));
      v128.store(at, high, TIE_HIGH * 8);
      v128.store(at, v128.or(low, isInexact), TIE_LOW * 8);
      v128.store(at, divisor, TIE_DIVISOR * 8);
    }
    // The first lane may have had the last rest, which the next pair must not see.
    if (!anyRest) rest = drift = withRest = zeros;
  }
  storeState(SumState.Coarse, coarse);
  storeState(SumState.Fine, fine);
  storeState(SumState.Rest, rest);
  storeState(SumState.RestDrift, drift);
  storeState(SumState.Count, count);
  storeState(SumState.WithRest, withRest);
  return min(<i32>(at >> 3), steps);
}
