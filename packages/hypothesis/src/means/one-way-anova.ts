import { type CallbackArguments, StatisticsError } from '@stats/exact';
import { Column, isList, readOptional, readOptions, requireIterable, wrongType } from '@stats/exact/core';
import type { Sample } from '@stats/student-t/samples';
import { noSpread } from '../no-spread.js';
import { type AnovaResult, anovaResult } from '../results/f.js';
import { Group } from './group.js';
import { squaresBetween, squaresWithin } from './sums-of-squares.js';

const CALLER = 'oneWayAnova';
const BRACKETS = 'pass the samples in one list, as in oneWayAnova([a, b, c])';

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
  readOptions(
    CALLER,
    readOptional(CALLER, samples, rest),
    [],
    "drop each sample's missing values with dropMissing()",
  );
  const within = squaresWithin(groups);
  if (!within[1]) throw noSpread(CALLER, 'every sample has a single value');
  if (within[0].isZero()) throw noSpread(CALLER, 'every sample is constant');
  return anovaResult(CALLER, squaresBetween(groups), within);
}

function readGroups(samples: unknown): Group[] {
  if ('mean' in Object(samples) && !(Symbol.iterator in Object(samples)))
    throw wrongType(CALLER, 'samples', samples, BRACKETS);
  requireIterable(CALLER, 'samples', samples);
  // A generator may fill one list again for each sample.
  const mayChange = !isList(samples);
  const groups: Group[] = [];
  for (const sample of samples) {
    const name = `samples[${groups.length}]`;
    if (typeof sample === 'number' || typeof sample === 'bigint')
      throw wrongType(CALLER, name, sample, BRACKETS);
    groups.push(new Group(new Column(CALLER, name), sample, mayChange));
  }
  if (groups.length < 2)
    throw new StatisticsError(`${CALLER}: needs 2 or more samples, got ${groups.length}`);
  return groups;
}
