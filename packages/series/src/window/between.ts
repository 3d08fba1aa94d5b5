import { interpolate, type Place } from '@stats/exact/order';

/** A quantile, from the values on each side of it. Adding 0 turns −0 into 0. */
export function between(low: number, high: number, { part, whole }: Place): number {
  if (!part) return low + 0;
  // Halving a sum is exact unless it is subnormal, and then the sum was.
  const isMidpoint = typeof part === 'number' && 2 * part === whole && Math.abs(low + high) < Infinity;
  return isMidpoint ? (low + high + 0) / 2 : +interpolate(low, high, part, whole);
}
