// The standard normal distribution to any precision, in fixed-point BigInt arithmetic. It fills the
// tables, and settles what the estimates cannot.
//
// Each step truncates by under a unit, and no result takes in 2^20 units' worth of those. So GUARD
// more bits than are asked for keep every result within its stated error.
import { floorRoot, Ratio, toDouble } from '@stats/exact/arithmetic';

const GUARD = 24;

/** √(2π) to the most bits that have been asked for. */
let known = { bits: 0n, value: 0n };

/** √(2π) · 2^bits, within 2. */
export function rootTwoPi(bits: bigint): bigint {
  if (bits > known.bits) {
    const more = bits + 128n;
    // Machin: π/4 = 4·atan(1/5) − atan(1/239).
    const twoPi = 32n * arctanOfInverse(5n, more + 32n) - 8n * arctanOfInverse(239n, more + 32n);
    known = { bits: more, value: floorRoot(twoPi << (more - 32n)) };
  }
  return known.value >> (known.bits - bits);
}

function arctanOfInverse(x: bigint, bits: bigint): bigint {
  let sum = 0n;
  for (let k = 1n, power = (1n << bits) / x; power; k += 2n, power /= -x * x) sum += power / k;
  return sum;
}

function toFixed(value: Ratio, bits: bigint): bigint {
  const [numerator, denominator] = value.integers(Number(bits));
  return numerator / denominator;
}

/** φ(z), within a relative 2^−precision, for |z| ≤ 64. */
export function density(z: Ratio, precision: number): Ratio {
  // exp(z²/2) is the 2^halvings-th power of a short series, and each squaring doubles the error.
  const halvings = 6 + 2 * (32 - Math.clz32(Math.abs(toDouble(z))));
  const bits = BigInt(precision + GUARD + halvings);
  const small = toFixed(z.times(z), bits) >> BigInt(halvings + 1);
  let growth = 0n;
  for (let k = 1n, term = 1n << bits; term; term = ((term * small) >> bits) / k++) growth += term;
  for (let i = 0; i < halvings; i++) growth = (growth * growth) >> bits;
  return new Ratio(1n, growth * rootTwoPi(bits), 2 * Number(bits));
}

/** Mills' ratio R(z) = Φ(−z) / φ(z), times 2^precision and within 2, for z from about 0 to 64. */
export function millsRatio(z: Ratio, roughZ: number, precision: number): bigint {
  const square = roughZ * roughZ;
  const isNear = square < precision / 3;
  // The series' terms grow to exp(z²/2) before they cancel.
  const extra = BigInt(GUARD + (isNear ? Math.ceil(0.73 * square) : 0));
  const bits = BigInt(precision) + extra;
  const fixed = toFixed(z, bits);
  return (isNear ? bySeries(fixed, bits) : byFraction(fixed, bits)) >> extra;
}

/** R′ = zR − 1 and R(0) = √(π/2), so each term of its power series is z²/k times the one two before. */
function bySeries(z: bigint, bits: bigint): bigint {
  const square = (z * z) >> bits;
  let even = rootTwoPi(bits) >> 1n;
  let odd = z;
  let sum = 0n;
  for (let k = 2n; even; k += 2n) {
    sum += even - odd;
    even = ((even * square) >> bits) / k;
    odd = ((odd * square) >> bits) / (k + 1n);
  }
  return sum;
}

/** The continued fraction 1/(z + 1/(z + 2/(z + …))) (Abramowitz and Stegun 1964, eq. 26.2.14). Its tail at any depth is from 0 to infinity, and those two bracket it. */
function byFraction(z: bigint, bits: bigint): bigint {
  const one = 1n << (2n * bits);
  const cutAt = (depth: bigint): bigint => {
    let rest = z;
    for (let k = depth; k > 0n; k--) rest = z + (k * one) / rest;
    return one / rest;
  };
  for (let depth = 16n; ; depth *= 2n) {
    const [above, below] = [cutAt(depth), cutAt(depth + 1n)];
    if (above - below < 1024n) return above;
  }
}

/** Φ(−z), within a relative 2^−precision, for z from about 0 to 64. Also φ(z), to the same. */
export function upperTail(z: Ratio, precision: number): [tail: Ratio, density: Ratio] {
  const height = density(z, precision + 1);
  // R is above 2^-7.
  const ratio = millsRatio(z, toDouble(z), precision + 10);
  return [height.times(new Ratio(ratio, 1n, -precision - 10)), height];
}

/** A value, and a bound on its error. */
export type Enclosure = [value: Ratio, error: Ratio];

/**
 * The nearest double, from enclosures of growing precision (Ziv 1991). The loop ends unless the
 * value is exactly halfway between two doubles, which no value here is known to be.
 */
export function refine(enclose: (precision: number) => Enclosure): number {
  for (let precision = 80; ; precision *= 2) {
    const [value, error] = enclose(precision);
    const below = toDouble(value.minus(error));
    // The signs of two zeros must agree too.
    if (Object.is(below, toDouble(value.plus(error)))) return below;
  }
}

export function shareOf(value: Ratio, precision: number): Ratio {
  return value.abs().times(new Ratio(1n, 1n, -precision));
}
