import { outOfRange, readFlag, readNumber, readWhole } from '@stats/exact/core';

/**
 * Options of the rolling statistics.
 *
 * @example
 * [...rollingMean([1, 2, 6], 3, { minCount: 2, center: true })]; // => [1.5, 3, 4]
 */
export interface RollingOptions {
  /** An entry is NaN if its window holds fewer values. The default is the window, or 1 if that is `Infinity`. */
  minCount?: number | null;
  /** Entry i then covers the places from i − ⌊window / 2⌋ on. By default it covers those that end at i. */
  center?: boolean | null;
}

/** The places that an entry covers, apart from its own. */
export interface Window {
  readonly before: number;
  readonly after: number;
  readonly minCount: number;
}

export function readWindow(caller: string, window: unknown, { minCount, center }: RollingOptions): Window {
  const size = readNumber(caller, 'window', window);
  if (!(size >= 1 && Math.floor(size) === size))
    throw outOfRange(caller, 'window', size, 'a whole number, at least 1, or Infinity');
  const isCentred = readFlag(caller, 'center', center);
  if (isCentred && size === Infinity) throw outOfRange(caller, 'window', size, 'finite to be centred');
  const before = isCentred ? Math.floor(size / 2) : size - 1;
  return {
    before,
    after: isCentred ? size - 1 - before : 0,
    minCount: readWhole(
      caller,
      'minCount',
      minCount ?? (size < Infinity ? size : 1),
      1,
      size,
      `the window of ${size}`,
    ),
  };
}
