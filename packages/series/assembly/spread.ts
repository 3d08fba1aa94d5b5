// The usual steps of src/sliders/spread.ts, which explains them. It stops before a pair of places that needs more.
import { constant, ENTERING, ENTRIES, LEAVING, loadState, onGrid, scan, storeState } from './lanes';

const WHOLE_BIAS: f64 = 1.5 / f64.EPSILON;
const U: f64 = f64.EPSILON / 2;

// prettier-ignore
export function slide(
  places: i32, least: f64, lost: f64, isRoot: i32,
  scale: f64, offset: f64, shift: f64, fineBias: f64, smallBound: f64,
): i32 {
  const bias = constant(WHOLE_BIAS), fineBiases = constant(fineBias), one = constant(1), two = constant(2);
  const scales = constant(scale), offsets = constant(offset), shifts = constant(shift);
  const unit = constant(1 / scale), secondUnit = isRoot ? one : unit;
  const losts = constant(lost), tenU = constant(10 * U), smallBounds = constant(4 * smallBound);
  const leastCount = constant(least), leastEntry = constant(f64.MIN_NORMAL_VALUE), mostSquares = constant(0.25 / f64.EPSILON);
  let sumA = loadState(0), sumB = loadState(1), sumC = loadState(2), aa = loadState(3), ab = loadState(4);
  let bb = loadState(5), z = loadState(6), drift = loadState(7), driftC = loadState(8), count = loadState(9);
  let at: usize = 0;
  for (; at < (<usize>places) << 3; at += 16) {
    // What came before this pair is what the caller goes on from.
    storeState(0, sumA); storeState(1, sumB); storeState(2, sumC); storeState(3, aa); storeState(4, ab);
    storeState(5, bb); storeState(6, z); storeState(7, drift); storeState(8, driftC); storeState(9, count);

    const into = v128.load(at, ENTERING), out = v128.load(at, LEAVING);
    const enters = f64x2.eq(into, into), leaves = f64x2.eq(out, out);
    const scaledIn = f64x2.sub(f64x2.mul(into, scales), offsets), scaledOut = f64x2.sub(f64x2.mul(out, scales), offsets);
    const shiftedIn = f64x2.add(scaledIn, shifts), shiftedOut = f64x2.add(scaledOut, shifts);
    const aIn = v128.and(f64x2.sub(shiftedIn, bias), enters), aOut = v128.and(f64x2.sub(shiftedOut, bias), leaves);
    const bcIn = v128.and(f64x2.sub(scaledIn, f64x2.sub(shiftedIn, shifts)), enters);
    const bcOut = v128.and(f64x2.sub(scaledOut, f64x2.sub(shiftedOut, shifts)), leaves);
    const bIn = onGrid(bcIn, fineBiases), bOut = onGrid(bcOut, fineBiases);
    const cIn = f64x2.sub(bcIn, bIn), cOut = f64x2.sub(bcOut, bOut);
    const zIn = f64x2.mul(cIn, f64x2.add(f64x2.mul(two, f64x2.add(aIn, bIn)), cIn));
    const zOut = f64x2.mul(cOut, f64x2.add(f64x2.mul(two, f64x2.add(aOut, bOut)), cOut));
    const changeC = f64x2.sub(cIn, cOut), changeZ = f64x2.sub(zIn, zOut);

    sumA = scan(sumA, f64x2.sub(aIn, aOut));
    sumB = scan(sumB, f64x2.sub(bIn, bOut));
    sumC = scan(sumC, changeC);
    aa = scan(aa, f64x2.sub(f64x2.mul(aIn, aIn), f64x2.mul(aOut, aOut)));
    ab = scan(ab, f64x2.sub(f64x2.mul(aIn, bIn), f64x2.mul(aOut, bOut)));
    bb = scan(bb, f64x2.sub(f64x2.mul(bIn, bIn), f64x2.mul(bOut, bOut)));
    z = scan(z, changeZ);
    count = scan(count, f64x2.sub(v128.and(enters, one), v128.and(leaves, one)));
    // Each change is rounded, then the sum of the two, and then the total.
    drift = scan(drift, f64x2.add(f64x2.abs(z), f64x2.mul(two, f64x2.abs(changeZ))));
    driftC = scan(driftC, f64x2.add(f64x2.abs(sumC), f64x2.mul(two, f64x2.abs(changeC))));

    const inverse = f64x2.div(one, count);
    const q = onGrid(f64x2.mul(sumA, inverse), bias);
    const leftA = f64x2.sub(sumA, f64x2.mul(count, q));
    const left = f64x2.add(f64x2.add(leftA, sumB), sumC);
    const high = f64x2.sub(aa, f64x2.mul(q, f64x2.add(sumA, leftA)));
    const small = f64x2.sub(
      f64x2.sub(f64x2.add(bb, z), f64x2.mul(f64x2.mul(two, q), sumC)),
      f64x2.mul(f64x2.mul(left, left), inverse),
    );
    const low = f64x2.add(f64x2.mul(two, f64x2.sub(ab, f64x2.mul(q, sumB))), small);
    const drifts = f64x2.add(drift, f64x2.mul(f64x2.mul(two, f64x2.add(f64x2.abs(q), one)), driftC));

    const divisor = f64x2.sub(count, losts);
    const rough = isRoot ? f64x2.sqrt(f64x2.div(f64x2.add(high, low), divisor)) : f64x2.div(high, divisor);
    const whole = onGrid(rough, bias);
    const remainder = f64x2.add(f64x2.sub(high, f64x2.mul(divisor, isRoot ? f64x2.mul(whole, whole) : whole)), low);
    const factor = f64x2.div(one, isRoot ? f64x2.mul(divisor, f64x2.add(whole, rough)) : divisor);
    const sizes = f64x2.add(f64x2.add(f64x2.abs(remainder), f64x2.abs(low)), drifts);
    const slackBound = f64x2.add(f64x2.mul(sizes, tenU), smallBounds);
    const below = f64x2.add(whole, f64x2.mul(f64x2.sub(remainder, slackBound), factor));
    const above = f64x2.add(whole, f64x2.mul(f64x2.add(remainder, slackBound), factor));
    const entry = f64x2.mul(f64x2.mul(below, unit), secondUnit);

    const tooFew = f64x2.lt(count, leastCount);
    const isSettled = v128.or(v128.and(f64x2.eq(below, above), f64x2.gt(entry, leastEntry)), tooFew);
    if (!i64x2.all_true(v128.and(isSettled, f64x2.lt(aa, mostSquares)))) break;
    // A true comparison has the bits of a NaN.
    v128.store(at, v128.or(entry, tooFew), ENTRIES);
  }
  // If none failed, the last pair is left to the caller too, as the stored state is from before it.
  return <i32>(at >> 3) - (at == (<usize>places) << 3 ? 2 : 0);
}
