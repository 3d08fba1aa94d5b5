// Exact p-values come from counting the ways to each sum of scores. The scores are whole, as doubled ranks are in spite of ties.
//
// For up to 50 values every count is below 2^53, so a tail is rounded once. Beyond that a count is a sum of positive terms
// that is rounded at most once for each value. No count reaches 2^53 with more than 1,700 values, so it is within 1700u < 2e-13.
import { Ratio, sumError, toDouble } from '@stats/exact/arithmetic';
import type { Tails } from '@stats/exact/inference';

/** `ways[i]` is the number of ways to the sum `least + i`. */
export interface Tally {
  readonly least: number;
  readonly ways: Float64Array;
  /** How many outcomes each way stands for, relative to other tallies. The default is 1. */
  readonly weight?: bigint;
}

/** Adds the first `count` ways of the source to those of the target, `shift` places further on. The two may be the same. */
export function addShifted(target: Float64Array, source: Float64Array, count: number, shift: number): void {
  for (let i = count - 1; i >= 0; i--) target[i + shift] += source[i];
}

/** The shares of all outcomes whose sum is at most, and at least, the one seen. */
export function countedTails(tallies: Tally[], seen: number): Tails {
  let [below, equal, above] = [0n, 0n, 0n];
  for (const { least, ways, weight = 1n } of tallies) {
    below += weight * totalOf(ways, 0, seen - least);
    equal += weight * totalOf(ways, seen - least, seen - least + 1);
    above += weight * totalOf(ways, seen - least + 1, ways.length);
  }
  const shareOf = (part: bigint) => (): number => toDouble(new Ratio(part + equal, below + equal + above));
  return { less: shareOf(below), greater: shareOf(above) };
}

/** The sum is compensated, so that its error does not grow with its length. */
function totalOf(ways: Float64Array, from: number, to: number): bigint {
  let [total, error] = [0, 0];
  for (let i = Math.max(from, 0), end = Math.min(to, ways.length); i < end; i++)
    error += sumError(total, ways[i], (total += ways[i]));
  return BigInt(total + error);
}
