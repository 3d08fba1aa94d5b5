import type { CallbackArguments } from '@stats/exact';
import type { Sample } from '@stats/exact/inference';
import { noSpread } from '../no-spread.js';
import { type AnovaResult, anovaResult } from '../results/f.js';
import { readGroups } from './group.js';
import { squaresBetween, squaresWithin } from './sums-of-squares.js';

const CALLER = 'oneWayAnova';

/**
 * The analysis of variance: the F test of whether two or more populations have the same mean. It assumes independent values that
 * are roughly normal, with one variance. A sample may hold a single value. This is the textbook's test; {@link welchAnova} is
 * safer, as it lets the variances differ.
 *
 * @throws `StatisticsError` for fewer than two samples, an empty one, or if all of them are constant.
 * @example
 * oneWayAnova([[1, 2, 3], [2, 4, 6], [7, 8, 9]]).pValue; // ≈ 0.0054956
 */
export function oneWayAnova(
  samples: Iterable<Sample>,
  ...rest: [options?: Record<string, never> | null] | CallbackArguments
): AnovaResult {
  const groups = readGroups(CALLER, samples, rest);
  const within = squaresWithin(groups);
  if (!within[1]) throw noSpread(CALLER, 'every sample has a single value');
  if (within[0].isZero()) throw noSpread(CALLER, 'every sample is constant');
  return anovaResult(CALLER, squaresBetween(groups), within);
}
