import type { Tail } from '@stats/exact/inference';

export function otherThan(tail: Tail): Tail {
  return tail === 'lower' ? 'upper' : 'lower';
}

/** A tail at a point that has all of the probability on one side. */
export function wholeTail(tail: Tail, isAllBelow: boolean): number {
  return +(isAllBelow === (tail === 'lower'));
}

/** Pólya's approximation of the normal z that has the probability p in a tail. It is within 3% for a p from 0.025 to 0.975, and starts a search. */
export function roughZ(tail: Tail, p: number): number {
  const log = Math.abs(p - 0.5) > 0.01 ? Math.log(4 * p * (1 - p)) : -4 * (p - 0.5) * (p - 0.5);
  return Math.sqrt((-Math.PI / 2) * log) * (p < 0.5 === (tail === 'lower') ? -1 : 1);
}
