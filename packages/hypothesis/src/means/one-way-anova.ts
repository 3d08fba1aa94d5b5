import { FDist } from '@stats/distributions';
import { type CallbackArguments, StatisticsError } from '@stats/exact';
import { isList, LazyRatio, readOptional, readOptions, requireIterable, wrongType } from '@stats/exact/core';
import type { Sample, SampleMoments } from '@stats/student-t/samples';
import type { TestResult } from '../p-value.js';
import { noSpread } from '../score.js';
import { Group } from './group.js';

const CALLER = 'oneWayAnova';
const BRACKETS = 'pass the samples in one list, as in oneWayAnova([a, b, c])';

/**
 * The result of {@link oneWayAnova}. Its statistic is F.
 *
 * @example
 * const result: AnovaResult = oneWayAnova([[1, 3], [5, 7]]);
 * [result.statistic, result.degreesOfFreedom, result.sumsOfSquares]; // => [8, [1, 2], [16, 4]]
 */
export interface AnovaResult extends TestResult {
  /** The number of samples less 1, and the number of values less that of the samples. */
  degreesOfFreedom: [between: number, within: number];
  /** Those of the samples' means about the overall mean, once for each value, and of the values about their sample's mean. */
  sumsOfSquares: [between: number, within: number];
}

/**
 * The analysis of variance: the F test of whether two or more populations have the same mean. It assumes independent values that
 * are roughly normal, with one variance. A sample may hold a single value.
 *
 * @throws `StatisticsError` for fewer than two samples, an empty one, or if all of them are constant.
 * @example
 * oneWayAnova([[1, 2, 3], [2, 4, 6], [7, 8, 9]]).pValue; // ≈ 0.0054956
 */
export function oneWayAnova(
  samples: Iterable<Sample>,
  ...rest: [options?: Record<string, never> | null] | CallbackArguments
): AnovaResult {
  const groups = readGroups(samples);
  readOptions(CALLER, readOptional(CALLER, rest), [], "drop each sample's missing values with dropMissing()");
  const count = groups.reduce((total, group) => total + group.count, 0);
  const [dfBetween, dfWithin] = [groups.length - 1, count - groups.length];
  if (dfWithin > 1e10)
    throw new StatisticsError(
      `${CALLER}: the samples' counts add up to ${count}, which is beyond the limit of 10^10`,
    );
  const { of } = LazyRatio;
  const between = squaresBetween(groups, count);
  const within = LazyRatio.sum(groups, ({ sxx }) => sxx);
  if (!dfWithin) throw noSpread(CALLER, 'every sample has a single value');
  if (within.isZero()) throw noSpread(CALLER, 'every sample is constant');
  const statistic = between
    .times(of(dfWithin))
    .over(within.times(of(dfBetween)))
    .nearest();
  return {
    statistic,
    degreesOfFreedom: [dfBetween, dfWithin],
    pValue: new FDist(dfBetween, dfWithin).sf(statistic),
    sumsOfSquares: [between.nearest(), within.nearest()],
  };
}

function readGroups(samples: unknown): SampleMoments[] {
  if ('mean' in Object(samples) && !(Symbol.iterator in Object(samples)))
    throw wrongType(CALLER, 'samples', samples, BRACKETS);
  requireIterable(CALLER, 'samples', samples);
  // A generator may fill one list again for each sample.
  const mayChange = !isList(samples);
  const groups: SampleMoments[] = [];
  for (const sample of samples) {
    const name = `samples[${groups.length}]`;
    if (typeof sample === 'number' || typeof sample === 'bigint')
      throw wrongType(CALLER, name, sample, BRACKETS);
    groups.push(new Group(CALLER, name, sample, mayChange));
  }
  if (groups.length < 2)
    throw new StatisticsError(`${CALLER}: needs 2 or more samples, got ${groups.length}`);
  return groups;
}

/**
 * Σ nᵢ(x̄ᵢ − x̄)² = Σ nᵢ(x̄ᵢ − c)² − (Σ nᵢ(x̄ᵢ − c))² / n, for any c. A double near x̄ keeps an estimate from cancelling, and
 * keeps the exact terms short, where x̄ itself may be as long as all of the samples' denominators.
 */
function squaresBetween(groups: SampleMoments[], count: number): LazyRatio {
  const { of, sum } = LazyRatio;
  const rough = groups.reduce((total, group) => total + group.mean.estimate.high * (group.count / count), 0);
  const origin = of(Number.isFinite(rough) ? rough : 0);
  const total = sum(groups, (group) => group.mean.minus(origin).times(of(group.count)));
  const squares = sum(groups, (group) => {
    const offset = group.mean.minus(origin);
    return offset.times(offset).times(of(group.count));
  });
  return squares.minus(total.times(total).over(of(count)));
}
