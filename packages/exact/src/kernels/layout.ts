// What the kernels in ../../assembly, their JavaScript fallbacks and their callers agree on. Both compilers
// read this file. A kernel leaves its results at the start of the workspace, in the order listed here.

/** Terms that a kernel adds up in one lane before it adds their sum to a total. See `runError`. */
export const RUN = 8;

/**
 * What `sum` adds to the exponent e of a block's largest value. At most 2^11 values, each below 2^(e+1),
 * have Σ|x| < 2^(e+12), and `sumBlock` needs a k with Σ|x| < 2^(k−1).
 */
export const SUM_HEADROOM = 13;

export const enum SumResults {
  /** The exact sum of the values as the accumulator rounded them. */
  High,
  /** The rounded sum of those rounding errors. */
  Low,
  /** The least k that `sumBlock` may use for the block. */
  LeastExponent,
}

/** For values cut into a coarse part a and a fine part r. */
export const enum SplitResults {
  /** Σa */
  CoarseSum,
  /** Σr */
  FineSum,
  /** Σa² */
  CoarseSquares,
  /** Σar */
  Mixed,
  /** Σr² */
  FineSquares,
  FineSumDrift,
  MixedDrift,
}

/** For two blocks that have been cut as a + r and b + s. */
export const enum CrossResults {
  /** Σab */
  High,
  /** The rest of Σ(a + r)(b + s). */
  Low,
  LowDrift,
}

/** What `pairs` takes. Weights are the second input, and are measured from zero. */
export const enum PairForm {
  /** Σd, Σe and Σde. */
  Centred,
  /** Σw, Σwd and the least weight. */
  WeightedSum,
  /** Those, Σwd² and Σw². */
  WeightedSquares,
}

/** For two blocks that are cut as d = a + r and e = b + s, where ab is cut as p + q. Each drift follows its sum. */
export const enum PairResults {
  SumA,
  SumR,
  SumRDrift,
  SumB,
  SumS,
  SumSDrift,
  SumAA,
  SumBB,
  SumAB,
  /** The rest of Σde. */
  CrossLow,
  CrossLowDrift,
  /** The least weight, or zero if that is less. */
  Least,
  /** The sum of the weights' fractional parts, which is zero only if all are whole. */
  Fractions,
  SumPP,
  SumPA,
  /** The rest of Σd²e. */
  SquaresLow,
  SquaresLowDrift,
  /** The rest of Σe², as a plain sum. */
  SecondLow,
}

/** For deviations d = a + r whose squares are cut as p + q. */
export const enum HigherResults {
  /** Σpa */
  CubesHigh,
  /** The rest of Σd³. */
  CubesLow,
  CubesDrift,
  /** Σp² */
  FourthsHigh,
  /** Σpq */
  FourthsMixed,
  FourthsDrift,
  /** Σq² */
  FourthsFine,
}

export const enum MagnitudeResults {
  /** The largest magnitude, or NaN if a value is. */
  Largest,
  /** A lower bound on the smallest magnitude that is not zero. */
  Smallest,
}

export const enum ExtentResults {
  /** The least value, or NaN if a value is. */
  Least,
  Greatest,
}

/** Counts of values. */
export const enum BandResults {
  NotNaN,
  AtLeastLow,
  AboveLow,
  AtMostHigh,
}
