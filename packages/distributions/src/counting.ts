import { StatisticsError } from '@stats/exact';
import { readCount, refuseSurplus } from '@stats/exact/read';

/** A `bigint` if either argument is one. Untyped arguments are taken for numbers. */
type Count<N, K = N> = 0 extends 1 & (N | K)
  ? number
  : N extends bigint
    ? bigint
    : K extends bigint
      ? bigint
      : number;

const MOST_DIGITS = 1e6;

/**
 * n!, the number of orders of n items. For a `bigint` it is exact. For a `number` it is rounded once, and is `Infinity` beyond 170.
 *
 * @throws `StatisticsError` unless n is whole and not negative, or for a `bigint` of more than 10^6 digits.
 * @example
 * factorial(5); // => 120
 * factorial(25n); // => 15511210043330985984000000n
 */
export function factorial<N extends number | bigint = number>(n: N): Count<N> {
  refuseSurplus('factorial', arguments, 1);
  return count('factorial', n, n, true) as Count<N>;
}

/**
 * The number of ways to choose k of n items, in any order: a calculator's nCr. If either is a `bigint`, so is the exact result.
 * Otherwise it is rounded once. A k above n gives 0.
 *
 * @throws `StatisticsError` as {@link factorial} does.
 * @example
 * combinations(52, 5); // => 2598960
 */
export function combinations<N extends number | bigint = number, K extends number | bigint = number>(
  n: N,
  k: K,
): Count<N, K> {
  refuseSurplus(
    'combinations',
    arguments,
    2,
    'no item is chosen twice; with repeats, it is combinations(n + k - 1, k)',
  );
  return count('combinations', n, k, false) as Count<N, K>;
}

/**
 * The number of ways to put k of n items in order: a calculator's nPr. Its types are those of {@link combinations}.
 *
 * @throws `StatisticsError` as {@link factorial} does.
 * @example
 * permutations(10, 3); // => 720
 */
export function permutations<N extends number | bigint = number, K extends number | bigint = number>(
  n: N,
  k: K,
): Count<N, K> {
  refuseSurplus('permutations', arguments, 2);
  return count('permutations', n, k, true) as Count<N, K>;
}

/** n · (n − 1) · … · (n − k + 1), over k! unless the order counts. */
function count(caller: string, givenN: unknown, givenK: unknown, isOrdered: boolean): number | bigint {
  const n = readCount(caller, 'n', givenN, remedyFor);
  const k = readCount(caller, 'k', givenK, remedyFor);
  const isExact = typeof givenN === 'bigint' || typeof givenK === 'bigint';
  if (k > n) return isExact ? 0n : 0;
  const length = Number(!isOrdered && n - k < k ? n - k : k);
  const limit = isExact ? MOST_DIGITS : 309;
  const digits = roughDigits(n, length, isOrdered, limit + 1);
  if (digits <= limit + 1) {
    const factors = Array.from({ length }, (_, i) => n - BigInt(i));
    if (!isOrdered) divideByFactorial(factors, n);
    const result = productOf(factors, 0, length);
    if (!isExact) return Number(result);
    if (digits < 0.99 * limit || result < 10n ** BigInt(limit)) return result;
  }
  if (isExact) throw new StatisticsError(`${caller}: the result is beyond the limit of 10^6 digits`);
  return Infinity;
}

function remedyFor(given: unknown): string {
  return Array.isArray(given)
    ? 'this counts the ways and does not list them, so pass the number of items'
    : 'pass a whole number';
}

/**
 * The result's logarithm to base 10, or up to 0.4% less for an n beyond the doubles. It stops once that is above `enough`, which takes
 * few steps, as the result of i factors is at least 2^(i − 1).
 */
function roughDigits(n: bigint, length: number, isOrdered: boolean, enough: number): number {
  const first = Number(n);
  const ofHuge = first === Infinity && (n.toString(16).length - 1) * Math.log10(16);
  let digits = 0;
  for (let i = 0; i < length && digits <= enough; i++)
    digits += (ofHuge || Math.log10(first - i)) - (isOrdered ? 0 : Math.log10(i + 1));
  return digits;
}

/**
 * Divides k! out of the k factors n, n − 1 and so on, before their product can grow to many times the result's length. For each power q
 * of a prime, k! has that prime ⌊k / q⌋ times (Legendre's formula), and at least as many of the factors are multiples of q.
 */
function divideByFactorial(factors: bigint[], n: bigint): void {
  const k = factors.length;
  const isComposite = new Uint8Array(k + 1);
  for (let prime = 2; prime <= k; prime++) {
    if (isComposite[prime]) continue;
    for (let multiple = prime * prime; multiple <= k; multiple += prime) isComposite[multiple] = 1;
    const divisor = BigInt(prime);
    for (let q = prime; q <= k; q *= prime) {
      const first = Number(n % BigInt(q));
      for (let i = 0; i + q <= k; i += q) factors[first + i] /= divisor;
    }
  }
}

/** By halves, so that the long multiplications have operands of like size. */
function productOf(factors: bigint[], from: number, to: number): bigint {
  const middle = (from + to) >>> 1;
  return middle === from
    ? (factors[from] ?? 1n)
    : productOf(factors, from, middle) * productOf(factors, middle, to);
}
