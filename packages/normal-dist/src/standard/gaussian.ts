// φ to about 69 bits. Errors here are counted in ε = 2^-74, which is u of a term of size 2^-21.
import { floorRoot, upperHalf } from '@stats/exact/arithmetic';
import { rootTwoPi } from './precise.js';

export const EPSILON = 2 ** -74;

/** The last estimate: (high + low) · 2^−halvings. Returning an object would cost as much as the estimate. */
export const estimate = new Float64Array(3);
export const HIGH = 0;
export const LOW = 1;
export const HALVINGS = 2;

/** ln 2 / 256 in two parts. The first has 33 bits, so its multiples below 2^20 are exact. */
const STEP_HIGH = 5954088943 * 2 ** -41;
const STEP_LOW = 2.9064910585985925e-13;

/** 2^(−j/256) / √(2π), each as 21 bits and a rest. Zero until it is first needed. */
const table = new Float64Array(512);

function fillTable(): void {
  let step = 1n << 127n;
  for (let i = 0; i < 8; i++) step = floorRoot(step << 128n);
  let value = (1n << 256n) / rootTwoPi(128n);
  for (let j = 0; j < 512; j += 2) {
    table[j] = Number(value >> 106n) * 2 ** -22;
    table[j + 1] = Number(BigInt.asUintN(106, value)) * 2 ** -128;
    value = (value * step) >> 128n;
  }
}

/**
 * Estimates φ(z + zLow) with a high part of 26 bits, within a relative {@link gaussianError}. z is a
 * multiple of 2^-20 below 64, so its square is exact, and |zLow| is about 2^-21 at most.
 */
export function gaussian(z: number, zLow: number): void {
  if (table[0] === 0) fillTable();
  const half = 0.5 * z * z;
  const steps = (half * (256 * Math.LOG2E) + 0.5) | 0;
  // The exponent that is left, under 2^-9.5, has an exact first part of 32 bits.
  const r = steps * STEP_HIGH - half;
  const rLow = steps * STEP_LOW - zLow * (z + 0.5 * zLow);
  const t = r + rLow;
  const square = t * t;
  const rest = rLow + square * (1 / 2 + t * (1 / 6) + square * (1 / 24 + t * (1 / 120) + square * (1 / 720)));
  const at = (steps & 255) << 1;
  const first = table[at];
  const second = first * r;
  const third = first * rest + table[at + 1] * (1 + r + rest);
  const high = upperHalf(first + second + third);
  estimate[HIGH] = high;
  estimate[LOW] = first - high + second + third;
  estimate[HALVINGS] = steps >> 8;
}

/** The relative error of `gaussian` at a z of this size. docs/error-bounds.md adds up its parts. */
export function gaussianError(size: number): number {
  const gaussianBound = (10 * size + 40) * EPSILON;
  return gaussianBound;
}
