// Σd, Σd², Σd³ and Σd⁴ of a list that is too short to repay the choice of a grid.
import { Ball } from '../arithmetic/ball.js';
import { productError, sumError, U, UNDERFLOW_BOUND } from '../arithmetic/float.js';
import type { Sums } from '../formula/sums.js';
import { loadShort, type NumberList } from '../read/blocks.js';
import { blankSums } from './blank-sums.js';
import { UNDERFLOW_NORM } from './moments.js';

/** Up to this many values, {@link estimateShort} is the quicker way. */
export const MOST_FOR_PLAIN_LOOP = 32;

/**
 * The error of each sum, relative to Σ|dᵏ|. A term's low part is under 3u of it, and is formed to within 8u². So the sum's
 * low part stays under (32 + 3) · u, and is rounded twice for each of at most 32 terms: under 2^12 · u² in all.
 */
const POWERS_BOUND = 2 ** 12 * U * U;

export type PowerSum = 'x' | 'xx' | 'xxx' | 'xxxx';

/** Compensated sums of powers (Ogita, Rump and Oishi 2005, Algorithm 5.3). The higher two are taken only if asked for. */
export function estimateShort(
  caller: string,
  list: NumberList,
  hasHigher: boolean,
): Sums<Ball, PowerSum> | undefined {
  const count = list.length;
  const values = loadShort(list, count);
  if (!values) return undefined;
  const origin = originOf(values, count);
  // prettier-ignore
  let sum = 0, sumLow = 0, squares = 0, squaresLow = 0, cubes = 0, cubesLow = 0, fourths = 0, fourthsLow = 0;
  for (let i = 0; i < count; i++) {
    const d = values[i] - origin;
    const square = d * d;
    const squareLow = productError(d, d, square);
    sumLow += sumError(sum, d, (sum += d));
    squaresLow += sumError(squares, square, (squares += square)) + squareLow;
    if (!hasHigher) continue;
    const cube = square * d;
    const fourth = square * square;
    cubesLow += sumError(cubes, cube, (cubes += cube)) + (productError(square, d, cube) + squareLow * d);
    fourthsLow +=
      sumError(fourths, fourth, (fourths += fourth)) +
      (productError(square, square, fourth) + 2 * square * squareLow);
  }
  // By Cauchy–Schwarz, Σ|d| ≤ √(n · Σd²) and Σ|d³| ≤ √(Σd² · Σd⁴).
  const norm = Math.sqrt(squares) + UNDERFLOW_NORM;
  const sums = blankSums<PowerSum>(caller, count, origin, 0);
  sums.x = total(sum, sumLow, norm * Math.sqrt(count));
  sums.xx = total(squares, squaresLow, squares);
  if (!hasHigher) return sums;
  sums.xxx = total(cubes, cubesLow, norm * (Math.sqrt(fourths) + UNDERFLOW_NORM));
  sums.xxxx = total(fourths, fourthsLow, fourths);
  return sums;
}

function total(high: number, low: number, size: number): Ball {
  return new Ball(high, low, size * POWERS_BOUND + UNDERFLOW_BOUND);
}

/**
 * A point from which every value's distance is exact: the first value if all are within a factor of 2 of it (Sterbenz's
 * lemma). Otherwise the values are spread so widely that zero is near enough to their mean.
 */
function originOf(values: Float64Array, count: number): number {
  const first = values[0];
  for (let i = 1; i < count; i++) if (!(Math.abs(values[i] - first) < Math.abs(first) / 2)) return 0;
  return first;
}
