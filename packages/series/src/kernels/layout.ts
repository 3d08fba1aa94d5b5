// Where the kernels in ../../assembly and their JavaScript fallbacks find their values, in doubles from the
// start of their memory. Both compilers read this file. Nothing is kept there between two calls.

/** The most steps in one call of the kernels of sums and moments. Their arrays then fit in the first-level cache. */
export const STRIDE = 256;

/** 2^27. With more values in a window, the product of their count and a leading part of 26 bits would be rounded. */
export const MOST_ON_GRID = 134217728;

/** The most values in each of the four long arrays. */
export const REGION = 4096;

/**
 * The distance between arrays of `REGION` values, and between those of `STRIDE` values. The slack keeps them off
 * each other's cache sets. The bundler inlines the enums below only if they are built from an enum.
 */
const enum Spacing {
  Long = 4200,
  Short = 264,
}

/** A slider's state lies before this, which is where a kernel builds its constants. */
export const SCRATCH = 63;

/** For each step: the value that enters and the one that leaves, with NaN for none; and the result. */
export const ENTERING = SCRATCH + 1;
export const LEAVING = ENTERING + Spacing.Long;
export const ENTRIES = LEAVING + Spacing.Long;
const SPARE = ENTRIES + Spacing.Long;

/** The window in order, for the kernel of quantiles; and the wanted rank for each count, as 32-bit integers. */
export const SORTED = SPARE;
export const RANKS = SORTED + 512;

/** The state of a rolling sum, whose values are cut into a coarse part, a fine part and a rest. */
export const enum SumState {
  Coarse,
  Fine,
  Rest,
  RestDrift,
  Count,
  /** How many of the values have a rest. */
  WithRest,
  CoarseBias,
  FineBias,
  RestBias,
  /** The largest magnitude that the coarse grid can take a whole window of. */
  Limit,
  /** Set to 1 when an entry could not be settled. */
  HasUnsettled,
  Length,
}

/** For each step that a rolling sum could not settle, its entry is exactly (high + low) / divisor, or `low` is NaN. */
export const TIE_HIGH = SPARE;
export const TIE_LOW = TIE_HIGH + Spacing.Short;
export const TIE_DIVISOR = TIE_LOW + Spacing.Short;

/** The state of one series whose deviations are cut as a + b + c. See docs/error-bounds.md. */
export const enum SeriesState {
  Scale,
  Offset,
  Shift,
  FineBias,
  Count,
  SumA,
  SumB,
  /** Σc is the sum of these two. Only the second changes within a call, so it stays small, and so does its drift. */
  SumCBase,
  SumC,
  SumCDrift,
  SumAA,
  Length,
}

/** The state of the products of two such series, or of one with itself. z holds the terms with a c in them. */
export const enum ProductState {
  SumAA,
  SumAB,
  SumBB,
  SumZBase,
  SumZ,
  SumZDrift,
  Length,
}

/** The arrays of one series, with a value for each step. */
export const enum SeriesArrays {
  Entering = 0,
  Leaving = Spacing.Short,
  EnteringA = 2 * Spacing.Short,
  EnteringB = 3 * Spacing.Short,
  EnteringC = 4 * Spacing.Short,
  LeavingA = 5 * Spacing.Short,
  LeavingB = 6 * Spacing.Short,
  LeavingC = 7 * Spacing.Short,
  Count = 8 * Spacing.Short,
  SumA = 9 * Spacing.Short,
  SumB = 10 * Spacing.Short,
  SumC = 11 * Spacing.Short,
  SumAA = 12 * Spacing.Short,
  /** A whole number q near the mean. */
  Centre = 13 * Spacing.Short,
  /** The mean less q. */
  MeanOffset = 14 * Spacing.Short,
  Length = 15 * Spacing.Short,
}

/** For each step, a total such as Σ(d − d̄)(e − ē) is high + low, within the error. */
export const enum TotalArrays {
  High = 0,
  Low = Spacing.Short,
  Error = 2 * Spacing.Short,
  Length = 3 * Spacing.Short,
}

/** Where the arrays of up to two series and three products start, and where they end. */
export const X_ARRAYS = SPARE;
export const XY_ARRAYS = X_ARRAYS + SeriesArrays.Length;
export const Y_ARRAYS = XY_ARRAYS + TotalArrays.Length;
export const XX_ARRAYS = Y_ARRAYS + SeriesArrays.Length;
export const YY_ARRAYS = XX_ARRAYS + TotalArrays.Length;
export const END = YY_ARRAYS + TotalArrays.Length;

/** Adding this and taking it off again rounds to a whole number. It is 1.5 · 2^52. */
export const WHOLE_BIAS = 6755399441055744.0;

/** Σa² stays below this, 2^50, which leaves room for the exact steps of the formulas. */
export const MOST_SQUARES = 1125899906842624.0;
