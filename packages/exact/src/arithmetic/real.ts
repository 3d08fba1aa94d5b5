/** The arithmetic that formulas are written in. A `Ratio` does it exactly, and a `Ball` estimates it. */
export interface Real<T> {
  plus(other: T): T;
  minus(other: T): T;
  times(other: T): T;
  over(other: T): T;
  abs(): T;
  /** Whether the value is certainly zero. */
  isZero(): boolean;
}
