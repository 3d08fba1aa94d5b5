import { outOfRange, wrongType } from '@stats/exact/core';

/** The rate to test for, which is argument 3. `hasEnds` says whether it may be 0 or 1. */
export function readRate(caller: string, p: unknown, hasEnds: boolean): number {
  if (typeof p !== 'number')
    throw wrongType(caller, 'p', p, 'pass the rate to test for as argument 3, a number from 0 to 1');
  if (hasEnds ? p >= 0 && p <= 1 : p > 0 && p < 1) return p;
  const range = hasEnds ? 'from 0 to 1' : 'above 0 and below 1';
  throw outOfRange(caller, 'p', p, p > 1 ? `${range}: a rate, and not a percentage` : range);
}
