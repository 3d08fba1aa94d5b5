// Exact operations on doubles.

/** The unit roundoff, u: rounding to a normal double changes a value by at most this share of it. */
export const U = 2 ** -53;

/**
 * Covers underflow in an estimate. A product or a quotient that underflows is off by at most 2^-1075, and
 * a sum not at all, so this allows for 2^75 of them. It is far below the ulp of any result that is settled.
 */
export const UNDERFLOW_BOUND = 2 ** -1000;

/** Scratch for reading and writing the bits of a double. */
export const bits: DataView = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** ⌊log₂|x|⌋ for a normal x; −1023 for zero and subnormals, 1024 for infinities and NaN. */
export function exponentOf(x: number): number {
  bits.setFloat64(0, x, true);
  return ((bits.getUint32(4, true) >>> 20) & 0x7ff) - 1023;
}

/** By biased exponent, filled on demand. Writing a double's bits and reading them back stalls the processor. */
const POWERS = /* @__PURE__ */ new Float64Array(2047);

/** 2^exponent, clamped to the normal range. Unlike `**`, it is exact on every engine. */
export function powerOfTwo(exponent: number): number {
  const biased = Math.max(1, Math.min(exponent + 1023, 2046)) | 0;
  return POWERS[biased] || fillPower(biased);
}

function fillPower(biased: number): number {
  bits.setBigUint64(0, BigInt(biased) << 52n);
  return (POWERS[biased] = bits.getFloat64(0));
}

/** x · 2^exponent: exact whenever that is a double and |exponent| ≤ 2044. */
export function scale(x: number, exponent: number): number {
  const half = exponent >> 1;
  return x * powerOfTwo(half) * powerOfTwo(exponent - half);
}

/** What rounding took off a + b, given the rounded sum (TwoSum: Ogita, Rump and Oishi 2005, Algorithm 3.1). */
export function sumError(a: number, b: number, sum: number): number {
  const fromB = sum - a;
  return a - (sum - fromB) + (b - fromB);
}

/** Splits a double into two halves of 26 bits. */
export const SPLIT = 2 ** 27 + 1;

/** x rounded to 26 bits, so that the rest fits in 26 too (Split: ibid., Algorithm 3.2). Needs |x| < 2^996. */
export function upperHalf(x: number): number {
  const spread = SPLIT * x;
  return spread - (spread - x);
}

/**
 * What rounding took off a · b, given the rounded product (TwoProduct: ibid., Algorithm 3.3).
 * Exact unless the product is below 2^-968; overflow gives NaN or an infinity.
 */
export function productError(a: number, b: number, product: number): number {
  const aHigh = upperHalf(a);
  const bHigh = upperHalf(b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}
