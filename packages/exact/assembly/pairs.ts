// The SIMD form of src/kernels/pairs.ts, which says what it computes.
import { PairForm, PairResults } from '../src/kernels/layout';
import { addLanes, addProduct, address, report, RUN_BYTES } from './lanes';

export function pairs(
  form: PairForm,
  xs: i32,
  ys: i32,
  count: i32,
  xBias: f64,
  xShift: f64,
  yBias: f64,
  yShift: f64,
  productBias: f64,
): void {
  // Each call is inlined with its flags as constants, and so keeps only the steps that it needs.
  if (form == PairForm.Centred)
    inline.always(pairsAs(false, false, xs, ys, count, xBias, xShift, yBias, yShift, 0));
  else if (form == PairForm.WeightedSum)
    inline.always(pairsAs(true, false, xs, ys, count, xBias, xShift, yBias, yShift, 0));
  else inline.always(pairsAs(true, true, xs, ys, count, xBias, xShift, yBias, yShift, productBias));
}

function pairsAs(
  isWeighted: bool,
  hasSquares: bool,
  xs: i32,
  ys: i32,
  count: i32,
  xBias: f64,
  xShift: f64,
  yBias: f64,
  yShift: f64,
  productBias: f64,
): void {
  const xBiases = f64x2.splat(xBias);
  const xShifts = f64x2.splat(xShift);
  const yBiases = f64x2.splat(yBias);
  const yShifts = isWeighted ? yBiases : f64x2.splat(yShift);
  const productBiases = f64x2.splat(productBias);
  const zeros = f64x2.splat(0);
  let sumA = zeros;
  let sumR = zeros;
  let rDrift = zeros;
  let sumB = zeros;
  let sumS = zeros;
  let sDrift = zeros;
  let aa = zeros;
  let bb = zeros;
  let sumAB = zeros;
  let crossLow = zeros;
  let crossDrift = zeros;
  let least = zeros;
  let fractions = zeros;
  let pp = zeros;
  let pa = zeros;
  let squaresLow = zeros;
  let squaresDrift = zeros;
  let secondLow = zeros;
  const toY = address(ys - xs);
  for (let at = address(xs), end = address(xs + count); at < end;) {
    let rRun = zeros;
    let sRun = zeros;
    let crossRun = zeros;
    let squaresRun = zeros;
    for (const stop = min(at + RUN_BYTES, end); at < stop; at += 16) {
      const x = v128.load(at);
      const y = v128.load(at + toY);
      const xShifted = f64x2.add(x, xShifts);
      const yShifted = f64x2.add(y, yShifts);
      const a = f64x2.sub(xShifted, xBiases);
      const r = f64x2.sub(x, f64x2.sub(xShifted, xShifts));
      const b = f64x2.sub(yShifted, yBiases);
      const s = f64x2.sub(y, isWeighted ? b : f64x2.sub(yShifted, yShifts));
      const ab = f64x2.mul(a, b);
      const low = addProduct(f64x2.mul(a, s), r, isWeighted ? y : f64x2.add(b, s));
      sumB = f64x2.add(sumB, b);
      sRun = f64x2.add(sRun, s);
      aa = addProduct(aa, a, a);
      bb = addProduct(bb, b, b);
      sumAB = f64x2.add(sumAB, ab);
      crossRun = f64x2.add(crossRun, low);
      if (isWeighted) least = f64x2.pmin(least, y);
      else {
        sumA = f64x2.add(sumA, a);
        rRun = f64x2.add(rRun, r);
      }
      if (hasSquares) {
        const p = f64x2.sub(f64x2.add(ab, productBiases), productBiases);
        const rest = f64x2.add(f64x2.sub(ab, p), low);
        fractions = f64x2.add(fractions, f64x2.sub(y, f64x2.floor(y)));
        pp = addProduct(pp, p, p);
        pa = addProduct(pa, p, a);
        secondLow = addProduct(secondLow, s, f64x2.add(b, y));
        squaresRun = f64x2.add(squaresRun, addProduct(f64x2.mul(rest, a), f64x2.add(p, rest), r));
      }
    }
    sumR = f64x2.add(sumR, rRun);
    rDrift = f64x2.add(rDrift, f64x2.abs(sumR));
    sumS = f64x2.add(sumS, sRun);
    sDrift = f64x2.add(sDrift, f64x2.abs(sumS));
    crossLow = f64x2.add(crossLow, crossRun);
    crossDrift = f64x2.add(crossDrift, f64x2.abs(crossLow));
    if (hasSquares) {
      squaresLow = f64x2.add(squaresLow, squaresRun);
      squaresDrift = f64x2.add(squaresDrift, f64x2.abs(squaresLow));
    }
  }
  report(PairResults.SumA, addLanes(sumA));
  report(PairResults.SumR, addLanes(sumR));
  report(PairResults.SumRDrift, addLanes(rDrift));
  report(PairResults.SumB, addLanes(sumB));
  report(PairResults.SumS, addLanes(sumS));
  report(PairResults.SumSDrift, addLanes(sDrift));
  report(PairResults.SumAA, addLanes(aa));
  report(PairResults.SumBB, addLanes(bb));
  report(PairResults.SumAB, addLanes(sumAB));
  report(PairResults.CrossLow, addLanes(crossLow));
  report(PairResults.CrossLowDrift, addLanes(crossDrift));
  report(PairResults.Least, min(f64x2.extract_lane(least, 0), f64x2.extract_lane(least, 1)));
  report(PairResults.Fractions, addLanes(fractions));
  report(PairResults.SumPP, addLanes(pp));
  report(PairResults.SumPA, addLanes(pa));
  report(PairResults.SquaresLow, addLanes(squaresLow));
  report(PairResults.SquaresLowDrift, addLanes(squaresDrift));
  report(PairResults.SecondLow, addLanes(secondLow));
}
