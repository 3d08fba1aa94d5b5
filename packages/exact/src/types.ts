/**
 * The shape of a fraction.js `Fraction`: sign, numerator and denominator.
 *
 * @example
 * const third: FractionLike = new Fraction(1, 3);
 */
export interface FractionLike {
  readonly s: bigint | number;
  readonly n: bigint | number;
  readonly d: bigint | number;
  toFraction(): string;
}

/**
 * The shape of a decimal.js, big.js or bignumber.js value.
 *
 * @example
 * const price: DecimalLike = new Decimal('19.99');
 */
export interface DecimalLike {
  toExponential(): string;
  abs(): unknown;
}

/**
 * A value that statistics can be computed from. Booleans count as 0 and 1.
 *
 * @example
 * const data: Numeric[] = [1, 2n, true, new Fraction(1, 3)];
 */
export type Numeric = number | bigint | boolean | FractionLike | DecimalLike;

/**
 * The type of a mean, median, quantile or variance: fractions and decimals keep their class.
 *
 * @example
 * const average: Result<bigint> = mean([1n, 2n]); // => 1.5
 */
export type Result<T> = [T] extends [never] ? number : T extends FractionLike | DecimalLike ? T : number;

/**
 * The type of a standard deviation: only decimals keep their class.
 *
 * @example
 * const spread: RootResult<Fraction> = pstdev([new Fraction(1), new Fraction(2)]); // => 0.5
 */
export type RootResult<T> = [T] extends [never] ? number : T extends DecimalLike ? T : number;

/**
 * The type of a sum: all but booleans keep their type.
 *
 * @example
 * const total: SumResult<bigint> = sum([1n, 2n]); // => 3n
 */
export type SumResult<T> = [T] extends [never] ? number : T extends bigint ? bigint : Result<T>;

/**
 * The values that decide a result's type: the data's, and any fractions or decimals among the
 * weights or the centre.
 *
 * @example
 * const average: Result<Mixed<Fraction, number>> = weightedMean([new Fraction(1, 3)], [2]);
 */
export type Mixed<Data, Other> = Data | Extract<Other, FractionLike | DecimalLike>;

/**
 * A list whose length TypeScript knows.
 *
 * @example
 * const shares: KnownLength<[number, number]> = [0.5, 0.95];
 */
export type KnownLength<List> = List &
  ([List] extends [readonly unknown[]] ? (number extends List['length'] ? never : unknown) : never);

/**
 * A tuple with one result for each of some shares.
 *
 * @example
 * const [low, high]: ResultsFor<[number, number], number> = quantile([1, 2, 3], [0, 1]);
 */
// The first branch is never taken. Through it, destructuring a result makes TypeScript take the shares as a tuple.
export type ResultsFor<Shares, Each> = [Shares] extends [never]
  ? Shares
  : { -readonly [K in keyof Shares]: Each } & Each[];

/**
 * What `Array.prototype.map` passes after the element. Functions of one data set ignore it.
 *
 * @example
 * [[1, 2, 6], [2, 4]].map(variance); // => [7, 2]
 */
export type MapArguments = [index: number, rows: ArrayLike<unknown>];

/**
 * The index and the array that `rows.map(variance)` passes after each row, or the key and the collection that
 * `forEach` does. A function of one data set ignores them.
 *
 * @example
 * const variances: number[] = [];
 * const note = (row: number[], ...rest: CallbackArguments) => variances.push(variance(row, ...rest));
 * new Map([['a', [1, 2, 6]]]).forEach(note);
 * variances; // => [7]
 */
export type CallbackArguments =
  | MapArguments
  | [key: unknown, collection: { readonly size?: number | undefined; has(key: never): boolean }]
  | [key: string, collection: object];

/**
 * The arguments of a weighted function: data and weights, or a `Map` of value to weight.
 *
 * @example
 * const args: Weighted<number, number> = [[1, 5], [3, 1]];
 * weightedMean(...args); // => 2
 */
export type Weighted<T, W> =
  | [data: Iterable<T>, weights: Iterable<W>]
  | [map: ReadonlyMap<T, W>]
  | [map: ReadonlyMap<T, W>, ...callback: CallbackArguments];

/**
 * What every distribution offers. Beside these, a continuous one has `pdf(x)`, and one of counts `pmf(k)`.
 *
 * @example
 * const withinOneStdev = (dist: Distribution) => dist.between(dist.mean - dist.stdev, dist.mean + dist.stdev);
 * [new NormalDist(), new StudentT(5), new PoissonDist(4)].map(withinOneStdev); // ≈ [0.683, 0.747, 0.798]
 */
export interface Distribution {
  /** The mean, rounded once. */
  readonly mean: number;
  /** The variance, rounded once. */
  readonly variance: number;
  /** The standard deviation, rounded once. */
  readonly stdev: number;
  /** The probability of a value of at most x. */
  cdf(x: number): number;
  /** The probability of a value above x. */
  sf(x: number): number;
  /** The probability of a value from `low` to `high`, both included. */
  between(low: number, high: number): number;
  /** The x whose `cdf` is p. For counts, it is the least whose `cdf` is at least p. */
  invCdf(p: number): number;
  /** The x whose `sf` is p. For counts, it is the least whose `sf` is at most p. */
  invSf(p: number): number;
  /** The name and the parameters, as in `'FDist(df1=3, df2=40)'`. */
  toString(): string;
}

/**
 * What a test looks for: that the first sample or the data is `'less'` or `'greater'` than the second or the stated value,
 * or either. Choose it before you see the data.
 *
 * @example
 * const alternative: Alternative = 'greater';
 * binomialTest(8, 10, 0.5, { alternative }).pValue; // => 0.0546875
 */
export type Alternative = 'two-sided' | 'less' | 'greater';

/**
 * One of Python's optional arguments, by position or by name.
 *
 * @example
 * const interval: Named<'interval', number> = { interval: 2 };
 * medianGrouped([1, 3, 3, 5, 7], interval); // => 3.5
 */
export type Named<Name extends string, T> = T | { readonly [Key in Name]?: T | null | undefined } | null;
