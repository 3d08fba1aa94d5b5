/**
 * The layout of a row of Taylor coefficients in h. Those of 1, h and h² are in two parts, of which the first is
 * so short that its term is exact. The higher ones follow from `Cubic` on.
 */
export const enum Taylor {
  Constant,
  ConstantLow,
  Linear,
  LinearLow,
  Square,
  SquareLow,
  Cubic,
}

/** The doubles in a row. */
export const ROW = 16;
