// A factor as a head of 26 bits and a rest. Two heads multiply exactly, so a product is within about 2^-77, in half the time of a double-double's.
import { sumError } from '@stats/exact/arithmetic';

/** What a head leaves of p + q. */
export function restOfSum(head: number, p: number, q: number): number {
  return p + q - head + sumError(p, q, p + q);
}

/** What a head leaves of the product of two factors. */
export function restOfProduct(head: number, p: number, pRest: number, q: number, qRest: number): number {
  return p * q - head + (pRest * (q + qRest) + p * qRest);
}
