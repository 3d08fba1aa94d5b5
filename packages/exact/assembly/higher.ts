// The SIMD form of src/kernels/higher.ts, which says what it computes.
import { HigherResults } from '../src/kernels/layout';
import { addLanes, addProduct, address, report, RUN_BYTES } from './lanes';

export function higher(coarse: i32, fine: i32, count: i32, bias: f64): void {
  const biases = f64x2.splat(bias);
  const zeros = f64x2.splat(0);
  // prettier-ignore
  let cubes = zeros, cubesLow = zeros, cubesDrift = zeros, fourths = zeros, fourthsLow = zeros, fourthsDrift = zeros, rests = zeros;
  const toFine = address(fine - coarse);
  for (let at = address(coarse), end = address(coarse + count); at < end;) {
    let cubesRun = zeros;
    let fourthsRun = zeros;
    for (const stop = min(at + RUN_BYTES, end); at < stop; at += 16) {
      const a = v128.load(at);
      const r = v128.load(at + toFine);
      const d = f64x2.add(a, r);
      const square = f64x2.mul(a, a);
      const p = f64x2.sub(f64x2.add(square, biases), biases);
      const q = addProduct(f64x2.sub(square, p), r, f64x2.add(a, d));
      cubes = addProduct(cubes, p, a);
      fourths = addProduct(fourths, p, p);
      rests = addProduct(rests, q, q);
      cubesRun = f64x2.add(cubesRun, addProduct(f64x2.mul(p, r), q, d));
      fourthsRun = addProduct(fourthsRun, p, q);
    }
    cubesLow = f64x2.add(cubesLow, cubesRun);
    fourthsLow = f64x2.add(fourthsLow, fourthsRun);
    cubesDrift = f64x2.add(cubesDrift, f64x2.abs(cubesLow));
    fourthsDrift = f64x2.add(fourthsDrift, f64x2.abs(fourthsLow));
  }
  report(HigherResults.CubesHigh, addLanes(cubes));
  report(HigherResults.CubesLow, addLanes(cubesLow));
  report(HigherResults.CubesDrift, addLanes(cubesDrift));
  report(HigherResults.FourthsHigh, addLanes(fourths));
  report(HigherResults.FourthsMixed, addLanes(fourthsLow));
  report(HigherResults.FourthsDrift, addLanes(fourthsDrift));
  report(HigherResults.FourthsFine, addLanes(rests));
}
