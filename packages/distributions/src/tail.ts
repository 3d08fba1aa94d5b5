export type Tail = 'lower' | 'upper';

/** A tail at a point that has all of the probability on one side. */
export function wholeTail(tail: Tail, isAllBelow: boolean): number {
  return +(isAllBelow === (tail === 'lower'));
}
