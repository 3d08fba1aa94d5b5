// The SIMD forms of src/kernels/moments.ts, which explains the steps.
import {
  ENTRIES,
  MOST_SQUARES,
  TotalArrays,
  ProductState,
  SeriesArrays,
  SeriesState,
  WHOLE_BIAS,
} from '../src/kernels/layout';
import {
  addLanes,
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

/** 2^-22 and 2^-20. */
const QUOTIENT_SHARE: f64 = 1.0 / <f64>(1 << 22);
const CORRELATION_SHARE: f64 = 1.0 / <f64>(1 << 20);

export function cut(state: i32, x: i32, steps: i32): i32 {
  const bias = constant(WHOLE_BIAS);
  const one = constant(1);
  const mostSquares = constant(MOST_SQUARES);
  const scale = loadState(state + SeriesState.Scale);
  const offset = loadState(state + SeriesState.Offset);
  const shift = loadState(state + SeriesState.Shift);
  const fineBias = loadState(state + SeriesState.FineBias);
  const base = loadState(state + SeriesState.SumCBase);
  let count = loadState(state + SeriesState.Count);
  let sumA = loadState(state + SeriesState.SumA);
  let sumB = loadState(state + SeriesState.SumB);
  let sumC = loadState(state + SeriesState.SumC);
  let sumAA = loadState(state + SeriesState.SumAA);
  let drift = f64x2.splat(0);
  let at = address(x);
  while (at < address(x + steps)) {
    const scaledIn = f64x2.sub(f64x2.mul(v128.load(at, SeriesArrays.Entering * 8), scale), offset);
    const scaledOut = f64x2.sub(f64x2.mul(v128.load(at, SeriesArrays.Leaving * 8), scale), offset);
    const enters = f64x2.eq(scaledIn, scaledIn);
    const leaves = f64x2.eq(scaledOut, scaledOut);
    const shiftedIn = f64x2.add(scaledIn, shift);
    const shiftedOut = f64x2.add(scaledOut, shift);
    const aIn = v128.and(f64x2.sub(shiftedIn, bias), enters);
    const aOut = v128.and(f64x2.sub(shiftedOut, bias), leaves);
    const squares = scan(sumAA, f64x2.sub(f64x2.mul(aIn, aIn), f64x2.mul(aOut, aOut)));
    if (!i64x2.all_true(f64x2.lt(squares, mostSquares))) {
      if (!(f64x2.extract_lane(squares, 0) < MOST_SQUARES)) break;
      dropSecondStep(at + SeriesArrays.Entering * 8, at + SeriesArrays.Leaving * 8);
      steps = <i32>(at >> 3) + 1 - x;
      continue;
    }
    sumAA = squares;
    const bcIn = v128.and(f64x2.sub(scaledIn, f64x2.sub(shiftedIn, shift)), enters);
    const bcOut = v128.and(f64x2.sub(scaledOut, f64x2.sub(shiftedOut, shift)), leaves);
    const bIn = onGrid(bcIn, fineBias);
    const bOut = onGrid(bcOut, fineBias);
    const cIn = f64x2.sub(bcIn, bIn);
    const cOut = f64x2.sub(bcOut, bOut);
    v128.store(at, aIn, SeriesArrays.EnteringA * 8);
    v128.store(at, bIn, SeriesArrays.EnteringB * 8);
    v128.store(at, cIn, SeriesArrays.EnteringC * 8);
    v128.store(at, aOut, SeriesArrays.LeavingA * 8);
    v128.store(at, bOut, SeriesArrays.LeavingB * 8);
    v128.store(at, cOut, SeriesArrays.LeavingC * 8);

    count = scan(count, f64x2.sub(v128.and(enters, one), v128.and(leaves, one)));
    sumA = scan(sumA, f64x2.sub(aIn, aOut));
    sumB = scan(sumB, f64x2.sub(bIn, bOut));
    sumC = scan(sumC, f64x2.sub(cIn, cOut));
    drift = f64x2.add(drift, f64x2.abs(sumC));
    const inverse = f64x2.div(one, count);
    const centre = onGrid(f64x2.mul(sumA, inverse), bias);
    const rests = f64x2.add(base, sumC);
    const aboutCentre = f64x2.add(f64x2.add(f64x2.sub(sumA, f64x2.mul(count, centre)), sumB), rests);
    v128.store(at, count, SeriesArrays.Count * 8);
    v128.store(at, sumA, SeriesArrays.SumA * 8);
    v128.store(at, sumB, SeriesArrays.SumB * 8);
    v128.store(at, rests, SeriesArrays.SumC * 8);
    v128.store(at, sumAA, SeriesArrays.SumAA * 8);
    v128.store(at, centre, SeriesArrays.Centre * 8);
    v128.store(at, f64x2.mul(aboutCentre, inverse), SeriesArrays.MeanOffset * 8);
    at += 16;
  }
  storeState(state + SeriesState.Count, count);
  storeState(state + SeriesState.SumA, sumA);
  storeState(state + SeriesState.SumB, sumB);
  storeState(state + SeriesState.SumC, sumC);
  storeState(state + SeriesState.SumAA, sumAA);
  const driftAt = address(state + SeriesState.SumCDrift);
  store<f64>(driftAt, load<f64>(driftAt) + addLanes(drift));
  return min(<i32>(at >> 3) - x, steps);
}

export function multiply(
  state: i32,
  x: i32,
  y: i32,
  out: i32,
  steps: i32,
  smallError: f64,
  restDrift: f64,
): void {
  // Each call is inlined with its flag as a constant, so a square skips the terms that it has twice.
  if (x == y) inline.always(multiplyAs(true, state, x, x, out, steps, smallError, restDrift));
  else inline.always(multiplyAs(false, state, x, y, out, steps, smallError, restDrift));
}

function twice(x: v128): v128 {
  return f64x2.add(x, x);
}

/** a · d + b · c, where a square has c = a and d = b. */
function crossed(isSquare: bool, a: v128, b: v128, c: v128, d: v128): v128 {
  return isSquare ? twice(f64x2.mul(a, b)) : f64x2.add(f64x2.mul(a, d), f64x2.mul(b, c));
}

/** The terms of (a + b + c)(a′ + b′ + c′) that have a rest in them, given a + b and a′ + b′. */
function restTerms(isSquare: bool, xab: v128, xc: v128, yab: v128, yc: v128): v128 {
  return isSquare
    ? f64x2.mul(xc, f64x2.add(twice(xab), xc))
    : f64x2.add(f64x2.mul(xc, f64x2.add(yab, yc)), f64x2.mul(xab, yc));
}

function multiplyAs(
  isSquare: bool,
  state: i32,
  x: i32,
  y: i32,
  out: i32,
  steps: i32,
  smallError: f64,
  restDrift: f64,
): void {
  const threeU = constant(3 * U);
  const base = loadState(state + ProductState.SumZBase);
  let aa = loadState(state + ProductState.SumAA);
  let ab = loadState(state + ProductState.SumAB);
  let bb = loadState(state + ProductState.SumBB);
  let z = loadState(state + ProductState.SumZ);
  let drift = f64x2.splat(0);
  let mostCentres = drift;
  for (let at: usize = 0; at < address(steps); at += 16) {
    const i = address(x) + at;
    const j = address(y) + at;
    const xaIn = v128.load(i, SeriesArrays.EnteringA * 8);
    const xbIn = v128.load(i, SeriesArrays.EnteringB * 8);
    const xcIn = v128.load(i, SeriesArrays.EnteringC * 8);
    const yaIn = isSquare ? xaIn : v128.load(j, SeriesArrays.EnteringA * 8);
    const ybIn = isSquare ? xbIn : v128.load(j, SeriesArrays.EnteringB * 8);
    const ycIn = isSquare ? xcIn : v128.load(j, SeriesArrays.EnteringC * 8);
    const xaOut = v128.load(i, SeriesArrays.LeavingA * 8);
    const xbOut = v128.load(i, SeriesArrays.LeavingB * 8);
    const xcOut = v128.load(i, SeriesArrays.LeavingC * 8);
    const yaOut = isSquare ? xaOut : v128.load(j, SeriesArrays.LeavingA * 8);
    const ybOut = isSquare ? xbOut : v128.load(j, SeriesArrays.LeavingB * 8);
    const ycOut = isSquare ? xcOut : v128.load(j, SeriesArrays.LeavingC * 8);
    aa = isSquare
      ? v128.load(i, SeriesArrays.SumAA * 8)
      : scan(aa, f64x2.sub(f64x2.mul(xaIn, yaIn), f64x2.mul(xaOut, yaOut)));
    const abIn = inline.always(crossed(isSquare, xaIn, xbIn, yaIn, ybIn));
    const abOut = inline.always(crossed(isSquare, xaOut, xbOut, yaOut, ybOut));
    ab = scan(ab, f64x2.sub(abIn, abOut));
    bb = scan(bb, f64x2.sub(f64x2.mul(xbIn, ybIn), f64x2.mul(xbOut, ybOut)));
    const zIn = inline.always(restTerms(isSquare, f64x2.add(xaIn, xbIn), xcIn, f64x2.add(yaIn, ybIn), ycIn));
    const zOut = inline.always(
      restTerms(isSquare, f64x2.add(xaOut, xbOut), xcOut, f64x2.add(yaOut, ybOut), ycOut),
    );
    z = scan(z, f64x2.sub(zIn, zOut));
    drift = f64x2.add(drift, f64x2.abs(z));

    const count = v128.load(i, SeriesArrays.Count * 8);
    const p = v128.load(i, SeriesArrays.Centre * 8);
    const q = isSquare ? p : v128.load(j, SeriesArrays.Centre * 8);
    const aboutP = f64x2.sub(v128.load(i, SeriesArrays.SumA * 8), f64x2.mul(count, p));
    const high = f64x2.sub(
      f64x2.sub(aa, f64x2.mul(p, v128.load(j, SeriesArrays.SumA * 8))),
      f64x2.mul(q, aboutP),
    );
    const fines = inline.always(
      crossed(isSquare, p, v128.load(i, SeriesArrays.SumB * 8), q, v128.load(j, SeriesArrays.SumB * 8)),
    );
    const rests = inline.always(
      crossed(isSquare, p, v128.load(i, SeriesArrays.SumC * 8), q, v128.load(j, SeriesArrays.SumC * 8)),
    );
    const offsets = f64x2.mul(
      f64x2.mul(v128.load(i, SeriesArrays.MeanOffset * 8), v128.load(j, SeriesArrays.MeanOffset * 8)),
      count,
    );
    const small = f64x2.sub(f64x2.sub(f64x2.add(bb, f64x2.add(base, z)), rests), offsets);
    // pmax keeps its first argument beside a NaN, which is the centre of an empty window.
    mostCentres = f64x2.pmax(mostCentres, f64x2.add(f64x2.abs(p), f64x2.abs(q)));
    v128.store(address(out) + at, high, TotalArrays.High * 8);
    v128.store(address(out) + at, f64x2.add(f64x2.sub(ab, fines), small), TotalArrays.Low * 8);
  }
  storeState(state + ProductState.SumAA, aa);
  storeState(state + ProductState.SumAB, ab);
  storeState(state + ProductState.SumBB, bb);
  storeState(state + ProductState.SumZ, z);
  const driftAt = address(state + ProductState.SumZDrift);
  store<f64>(driftAt, load<f64>(driftAt) + addLanes(drift));

  // The drift at the last step serves for all of them.
  const centres = max(f64x2.extract_lane(mostCentres, 0), f64x2.extract_lane(mostCentres, 1));
  const driftBound = 6 * U * (load<f64>(driftAt) + (centres + 3) * restDrift);
  const shared = constant(smallError + driftBound);
  for (let at = address(out), end = address(out + steps); at < end; at += 16) {
    const low = v128.load(at, TotalArrays.Low * 8);
    v128.store(at, f64x2.add(f64x2.mul(f64x2.abs(low), threeU), shared), TotalArrays.Error * 8);
  }
}

export function divide(
  x: i32,
  products: i32,
  steps: i32,
  minCount: f64,
  ddof: f64,
  isRoot: i32,
  unit: f64,
  secondUnit: f64,
): i32 {
  const one = constant(1);
  const four = constant(4);
  const ddofs = constant(ddof);
  const minCounts = constant(minCount);
  const units = constant(unit);
  const secondUnits = constant(secondUnit);
  const share = constant(QUOTIENT_SHARE * U);
  const leastNormal = constant(f64.MIN_NORMAL_VALUE);
  const upperHalf = upperHalfMask();
  let divisor = one;
  let inverse = one;
  let divisions = 0;
  let hasUnsettled = 0;
  for (let at: usize = 0; at < address(steps); at += 16) {
    const count = v128.load(address(x) + at, SeriesArrays.Count * 8);
    const high = v128.load(address(products) + at, TotalArrays.High * 8);
    const low = v128.load(address(products) + at, TotalArrays.Low * 8);
    const error = v128.load(address(products) + at, TotalArrays.Error * 8);
    // Dividing is slow, and the count seldom changes. Where it does, a mispredicted test would be slower still.
    if (divisions > 1 || v128.any_true(f64x2.ne(f64x2.sub(count, ddofs), divisor))) {
      divisions++;
      divisor = f64x2.sub(count, ddofs);
      inverse = f64x2.div(one, divisor);
    }
    const rough = f64x2.mul(f64x2.add(high, low), inverse);
    let leading = v128.and(rough, upperHalf);
    let correction = f64x2.mul(f64x2.add(f64x2.sub(high, f64x2.mul(leading, divisor)), low), inverse);
    const quotientBound = f64x2.add(f64x2.mul(error, inverse), f64x2.mul(f64x2.abs(leading), share));
    let slack = quotientBound;
    if (isRoot) {
      const roughRoot = f64x2.sqrt(rough);
      const root = v128.and(roughRoot, upperHalf);
      const factor = f64x2.div(one, f64x2.add(root, roughRoot));
      correction = f64x2.mul(f64x2.add(f64x2.sub(leading, f64x2.mul(root, root)), correction), factor);
      slack = f64x2.mul(f64x2.mul(slack, four), factor);
      leading = root;
    }
    const below = f64x2.add(leading, f64x2.sub(correction, slack));
    const entry = f64x2.mul(f64x2.mul(below, units), secondUnits);
    const agree = f64x2.eq(below, f64x2.add(leading, f64x2.add(correction, slack)));
    const isSettled = v128.and(agree, f64x2.gt(f64x2.abs(entry), leastNormal));
    hasUnsettled |= inline.always(storeEntries(at, entry, isSettled, f64x2.lt(count, minCounts)));
  }
  return hasUnsettled;
}

export function correlate(x: i32, xy: i32, xx: i32, yy: i32, steps: i32, minCount: f64): i32 {
  const one = constant(1);
  const minCounts = constant(minCount);
  const share = constant(CORRELATION_SHARE * U);
  const upperHalf = upperHalfMask();
  let hasUnsettled = 0;
  for (let at: usize = 0; at < address(steps); at += 16) {
    const xHigh = v128.load(address(xx) + at, TotalArrays.High * 8);
    const xLow = v128.load(address(xx) + at, TotalArrays.Low * 8);
    const yHigh = v128.load(address(yy) + at, TotalArrays.High * 8);
    const yLow = v128.load(address(yy) + at, TotalArrays.Low * 8);
    const a = f64x2.add(xHigh, xLow);
    const b = f64x2.add(yHigh, yLow);
    const aLeading = v128.and(a, upperHalf);
    const bLeading = v128.and(b, upperHalf);
    const roughRoot = f64x2.sqrt(f64x2.mul(a, b));
    const root = v128.and(roughRoot, upperHalf);
    const productRest = f64x2.add(
      f64x2.mul(aLeading, f64x2.add(f64x2.sub(yHigh, bLeading), yLow)),
      f64x2.mul(f64x2.add(f64x2.sub(xHigh, aLeading), xLow), b),
    );
    const excess = f64x2.add(f64x2.sub(f64x2.mul(aLeading, bLeading), f64x2.mul(root, root)), productRest);
    const rootRest = f64x2.div(excess, f64x2.add(root, roughRoot));
    const inverse = f64x2.div(one, roughRoot);
    const high = v128.load(address(xy) + at, TotalArrays.High * 8);
    const low = v128.load(address(xy) + at, TotalArrays.Low * 8);
    const leading = v128.and(f64x2.mul(f64x2.add(high, low), inverse), upperHalf);
    const remainder = f64x2.add(f64x2.sub(high, f64x2.mul(leading, root)), low);
    const correction = f64x2.mul(f64x2.sub(remainder, f64x2.mul(leading, rootRest)), inverse);
    const spreadsError = f64x2.add(
      f64x2.mul(v128.load(address(xx) + at, TotalArrays.Error * 8), f64x2.abs(b)),
      f64x2.mul(v128.load(address(yy) + at, TotalArrays.Error * 8), f64x2.abs(a)),
    );
    const correlationBound = f64x2.add(
      f64x2.mul(v128.load(address(xy) + at, TotalArrays.Error * 8), inverse),
      f64x2.mul(f64x2.abs(leading), f64x2.add(f64x2.mul(f64x2.mul(spreadsError, inverse), inverse), share)),
    );
    const below = f64x2.add(leading, f64x2.sub(correction, correlationBound));
    const isSettled = f64x2.eq(below, f64x2.add(leading, f64x2.add(correction, correlationBound)));
    const tooFew = f64x2.lt(v128.load(address(x) + at, SeriesArrays.Count * 8), minCounts);
    hasUnsettled |= inline.always(storeEntries(at, below, isSettled, tooFew));
  }
  return hasUnsettled;
}

/** Returns 1 if an entry is neither settled nor of too few values. A true comparison has the bits of a NaN. */
function storeEntries(at: usize, entries: v128, isSettled: v128, tooFew: v128): i32 {
  const areKnown = i64x2.all_true(v128.or(isSettled, tooFew));
  if (!areKnown) entries = v128.bitselect(entries, f64x2.splat(Infinity), isSettled);
  v128.store(at, v128.or(entries, tooFew), ENTRIES * 8);
  return <i32>!areKnown;
}
