import type { Numeric, Weighted } from '@stats/exact';
import {
  Column,
  exactSums,
  hasWeight,
  type Ratio,
  readWeights,
  requireIterable,
  SUM,
  type Values,
  weightedArguments,
} from '@stats/exact/core';
import { Groups } from '../mode/groups.js';

const CALLER = 'weightedMode';

/**
 * The value with the greatest total weight; of several, the one that appears first. It counts values
 * as {@link mode} does, and takes weights as {@link weightedMean} does.
 *
 * @throws {@link StatisticsError} for unequal lengths, a negative or non-finite weight, or no weight.
 * @example
 * weightedMode(['tea', 'coffee', 'tea'], [2, 5, 4]); // => 'tea'
 */
export function weightedMode<T>(...args: Weighted<T, Numeric>): T {
  const [data, given] = weightedArguments(CALLER, args);
  requireIterable(CALLER, 'data', data);
  const members = Array.from(data);
  const weights = readWeights(CALLER, given, members.length);
  const groups = new Groups(CALLER);
  const groupOf = new Int32Array(members.length).map((_, i) =>
    hasWeight(weights, i) ? groups.of(members[i], i) : -1,
  );

  let best: { group: number; total: Ratio } | undefined;
  for (const [group, list] of contenders(groupOf, groups.members.length, weights)) {
    const [, total] = exactSums(SUM, [new Column(CALLER, 'weights')], [list]);
    if (!best || total.compare(best.total) > 0) best = { group, total };
  }
  return groups.members[best!.group] as T;
}

/** The weights of each group that rounded totals cannot rule out, in order of first appearance. */
function contenders(
  groupOf: Int32Array,
  groupCount: number,
  { doubles, members }: Values,
): Map<number, unknown[]> {
  const totals = new Float64Array(groupCount);
  groupOf.forEach((group, i) => {
    if (group >= 0) totals[group] += doubles[i];
  });
  // Each total is within a relative n·u of the true one, and n halves of the least double.
  const most = Math.min(
    totals.reduce((a, b) => Math.max(a, b)),
    Number.MAX_VALUE,
  );
  const least = most - (groupOf.length + 1) * 2 * (most * Number.EPSILON + Number.MIN_VALUE);
  const lists = new Map<number, unknown[]>();
  totals.forEach((total, group) => {
    if (total >= least) lists.set(group, []);
  });
  groupOf.forEach((group, i) => lists.get(group)?.push(members?.[i] ?? doubles[i]));
  return lists;
}
