import type { Numeric, Weighted } from '@stats/exact';
import { Ratio, RatioSum, sumError, U } from '@stats/exact/arithmetic';
import {
  compareValues,
  hasWeight,
  readWeighted,
  readWeights,
  requireIterable,
  valueAt,
  type Values,
} from '@stats/exact/read';
import { Groups } from '../mode/groups.js';

const CALLER = 'weightedMode';

/**
 * The value with the greatest total weight; of several, the one that appears first. It counts values
 * as {@link mode} does, and takes weights as {@link weightedMean} does.
 *
 * @throws `StatisticsError` for unequal lengths, a negative or non-finite weight, or no weight.
 * @example
 * weightedMode(['tea', 'coffee', 'tea'], [2, 5, 4]); // => 'tea'
 */
export function weightedMode<T>(...args: Weighted<T, Numeric>): T {
  const [data, given] = readWeighted(CALLER, args, 0);
  requireIterable(CALLER, 'data', data);
  const members = Array.from(data);
  const weights = readWeights(CALLER, given, members.length);
  const groups = new Groups(CALLER);
  const groupOf = new Int32Array(members.length);
  for (let i = 0; i < members.length; i++) groupOf[i] = hasWeight(weights, i) ? groups.of(members[i], i) : -1;
  return groups.members[heaviest(groupOf, groups.members.length, weights)] as T;
}

/** The first of the groups whose weights have the greatest exact total. */
function heaviest(groupOf: Int32Array, groupCount: number, weights: Values): number {
  const { doubles, ratios } = weights;
  const totals = new Float64Array(groupCount);
  const isRounded = new Uint8Array(groupCount);
  let most = 0;
  groupOf.forEach((group, i) => {
    if (group < 0) return;
    const total = totals[group] + doubles[i];
    if (ratios?.[i] || sumError(totals[group], doubles[i], total) !== 0) isRounded[group] = 1;
    totals[group] = total;
    if (total > most) most = total;
  });
  // A total meets one rounding as each weight becomes a double, and at most n as they are added. So it is within
  // a relative (n + 1)u, and n halves of the least double. Two totals are compared, and a factor of 2 is spare.
  most = Math.min(most, Number.MAX_VALUE);
  const totalsBound = (groupOf.length + 1) * 4 * (most * U + Number.MIN_VALUE);

  // Of the totals that were never rounded, only the first of the greatest can win.
  let bestExact = -1;
  const contenders: (RatioSum | undefined)[] = Array<undefined>(groupCount);
  totals.forEach((total, group) => {
    if (isRounded[group]) {
      if (total >= most - totalsBound) contenders[group] = new RatioSum();
    } else if (bestExact < 0 || total > totals[bestExact]) bestExact = group;
  });
  if (bestExact >= 0) contenders[bestExact] = new RatioSum();
  groupOf.forEach((group, i) => group >= 0 && contenders[group]?.add(Ratio.of(valueAt(weights, i))));

  let best = { group: -1, total: new Ratio(0n) };
  contenders.forEach((sum, group) => {
    const total = sum?.value();
    if (total && compareValues(total, best.total) > 0) best = { group, total };
  });
  return best.group;
}
