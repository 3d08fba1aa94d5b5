/**
 * A fitted line, y = slope · x + intercept. It destructures as an object or as a pair.
 *
 * @example
 * const [slope, intercept] = linearRegression([0, 1], [1, 3]);
 * slope * 10 + intercept; // => 21
 */
export interface LinearRegression extends Iterable<number> {
  /** The change in y for each unit of x. */
  readonly slope: number;
  /** The value of y where x is zero. */
  readonly intercept: number;
}

function* slopeAndIntercept(this: LinearRegression): Iterator<number> {
  yield this.slope;
  yield this.intercept;
}

// Not enumerable, so that the result prints and compares as a plain { slope, intercept }.
const ITERATOR = { value: slopeAndIntercept };

export function line(slope: number, intercept: number): LinearRegression {
  return Object.defineProperty({ slope, intercept }, Symbol.iterator, ITERATOR) as LinearRegression;
}
