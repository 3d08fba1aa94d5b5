// Where the kernel in ../../assembly finds its values and leaves its results, in doubles from the start of
// its memory. Both compilers read this file.

export const enum Reciprocals {
  /** The sum of the shortened reciprocals, in each of two lanes. */
  High = 0,
  /** The sum of what those leave out, in each of two lanes. */
  Low = 2,
  /** Room for the kernel's two constants. */
  Constants = 4,
  Values = 8,
}
