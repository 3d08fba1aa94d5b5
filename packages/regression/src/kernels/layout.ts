// What the kernels in ../../assembly, their JavaScript fallbacks and their callers agree on. Both compilers read this file.

/**
 * A column of whole numbers is held as limbs of this many bits, the lowest first, each in an array of its own. No limb
 * is beyond ±2^22, so the dot product of two over `MOST_ROWS` rows is exact: it is at most 2^53.
 */
export const LIMB_BITS = 22;
export const LIMB = 4194304.0;
export const MOST_ROWS = 512;

/** What `span` leaves at the start of the memory. */
export const enum SpanResults {
  /** The largest magnitude, or NaN if a value is. */
  Largest,
  /** From half of the least bit that is set in any value up to that bit, or Infinity if all are zero. */
  Finest,
}

/** `sumProducts` leaves its digits at the start of the memory, and the arrays follow from here. */
export const ARRAYS = 2048;
