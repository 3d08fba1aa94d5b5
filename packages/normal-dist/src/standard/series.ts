// Φ and φ to 100 bits from their power series. Slow: it only fills the tables, a row at a time.
import { Ball, Ratio, toDouble } from '@stats/exact/core';

/** Fraction bits. For |z| ≤ 8 the terms reach 2^46 and the result is above 2^-51, which leaves over 110. */
const BITS = 224;

/** 2^BITS / √(2π). */
const DENSITY_AT_ZERO = 0x662114cf50d942343f2cf1402eae38bfd3829f30512706d8c0471b48n;

/** With t_k = (−z²/2)^k / k!: φ(z) = φ(0) · Σ t_k, and Φ(z) = 1/2 + φ(0) · z · Σ t_k / (2k + 1). */
export function fromSeries(z: number): { cdf: Ball; pdf: Ball } {
  const shift = BigInt(BITS);
  const [numerator, denominator] = Ratio.of(z).integers(BITS);
  const fixedZ = numerator / denominator;
  const halfSquare = (fixedZ * fixedZ) >> (shift + 1n);
  let density = 0n;
  let integral = 0n;
  for (let k = 0n, term = DENSITY_AT_ZERO; term; term = -((term * halfSquare) >> shift) / ++k) {
    density += term;
    integral += term / (2n * k + 1n);
  }
  return { cdf: twoDoubles((1n << (shift - 1n)) + ((fixedZ * integral) >> shift)), pdf: twoDoubles(density) };
}

function twoDoubles(fixed: bigint): Ball {
  const exact = new Ratio(fixed, 1n, -BITS);
  const high = toDouble(exact);
  return new Ball(high, toDouble(exact.minus(Ratio.of(high))));
}
