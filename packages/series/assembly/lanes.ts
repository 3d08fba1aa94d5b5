// Helpers of the kernels, which take two places at a time. src/kernels/layout.ts says what lies where.

export const ENTERING: usize = 64 * 8;
export const LEAVING: usize = ENTERING + 4200 * 8;
export const ENTRIES: usize = LEAVING + 4200 * 8;
export const SPARE: usize = ENTRIES + 4200 * 8;

/** The running totals after each of two changes, given those after the two before. */
export function scan(totals: v128, changes: v128): v128 {
  const both = f64x2.add(changes, v128.shuffle<f64>(f64x2.splat(0), changes, 0, 2));
  return f64x2.add(v128.shuffle<f64>(totals, totals, 1, 1), both);
}

/** Rounds to the grid of the doubles near `bias`. */
export function onGrid(x: v128, bias: v128): v128 {
  return f64x2.sub(f64x2.add(x, bias), bias);
}

/** A constant in both lanes. It goes through memory, or V8 would build it again at each use in a loop. */
export function constant(x: f64): v128 {
  store<f64>(ENTERING - 8, x);
  return v128.load64_splat(ENTERING - 8);
}

export function loadState(index: usize): v128 {
  return v128.load64_splat(index << 3);
}

export function storeState(index: usize, totals: v128): void {
  store<f64>(index << 3, f64x2.extract_lane(totals, 1));
}
