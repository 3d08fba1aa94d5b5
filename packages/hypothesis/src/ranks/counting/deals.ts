// The ways to deal ranks into two samples. The largest group of ties is not dealt: it fills whatever places are left.
// So the work depends on how many other values there are, and a million zeros cost nothing.
import type { Tails } from '@stats/exact/inference';
import { addShifted, countedTails, type Tally } from './tally.js';

/** Equal values, and the average rank that they share. */
export interface Ties {
  readonly rank: number;
  readonly size: number;
}

export function largestTies(ranks: Float64Array): Ties {
  // Each group's rank lies among its own places, so no two groups' ranks have the same whole part.
  const sizes = new Int32Array(ranks.length + 1);
  let [rank, size] = [0, 0];
  for (let i = 0; i < ranks.length; i++) {
    if (++sizes[ranks[i] | 0] <= size) continue;
    rank = ranks[i];
    size++;
  }
  return { rank, size };
}

/** The tails of the sum of the first m ranks, over all ways to choose m of them. */
export function tailsOfDeals(ranks: Float64Array, m: number, ties: Ties): Tails {
  const n = ranks.length - m;
  const [first, second] = scoresOf([ranks.subarray(0, m), ranks.subarray(m)], ties);
  const scores = [...first, ...second].sort((a, b) => a - b);
  // The smaller sample takes the fewer tallies. The second's sum falls as the first's rises.
  const seen = (m <= n ? first : second).reduce((total, score) => total + score, 0);
  const { less, greater } = countedTails(deal(scores, Math.min(m, n), Math.max(m, n)), seen);
  return m <= n ? { less, greater } : { less: greater, greater: less };
}

/**
 * Small whole numbers for the ranks outside the ties, whose sums are in the order of the sums of ranks. The ties score 0.
 *
 * Twice a rank's distance from the ties is their size plus an excess, and the excesses of r ranks add up to at most r².
 * If the size is greater than that, the excesses only decide between sums that have it equally often, whatever it is.
 * So a size of r² + 1 gives the same order.
 */
function scoresOf(samples: Float64Array[], ties: Ties): number[][] {
  const others = samples[0].length + samples[1].length - ties.size;
  const unneeded = Math.max(ties.size - (others * others + 1), 0);
  const scores = samples.map((ranks) => {
    const own: number[] = [];
    for (let i = 0; i < ranks.length; i++) {
      const distance = 2 * (ranks[i] - ties.rank);
      if (distance) own.push(distance - Math.sign(distance) * unneeded);
    }
    return own;
  });
  const areEven = scores.every((own) => own.every((score) => score % 2 === 0));
  return areEven ? scores.map((own) => own.map((score) => score / 2)) : scores;
}

/** A tally for each number k of the rising scores that the sample of m can get, beside a sample of n. */
function deal(scores: number[], m: number, n: number): Tally[] {
  const count = scores.length;
  const totals = [0];
  for (const score of scores) totals.push(totals.at(-1)! + score);
  /** How many sums k of the first i scores can span. */
  const span = (k: number, i: number): number => totals[i] - totals[i - k] - totals[k] + 1;
  const [fewest, most] = [Math.max(count - n, 0), Math.min(count, m)];
  const ways = Array.from({ length: most + 1 }, (_, k) => new Float64Array(span(k, count)));
  ways[0][0] = 1;
  // Score i becomes the kth of its sample, unless that would leave more than n to the other.
  for (let i = 0; i < count; i++)
    for (let k = Math.min(i + 1, most); k > Math.max(i - n, 0); k--)
      addShifted(ways[k], ways[k - 1], span(k - 1, i), scores[i] - scores[k - 1]);

  // With t ties, C(t, m − k) ways fill the sample up. From k to k + 1, that changes by (m − k) / (n − count + k + 1).
  let weight = 1n;
  for (let k = fewest; k < most; k++) weight *= BigInt(n - count + k + 1);
  const tallies: Tally[] = [];
  for (let k = fewest; k <= most; k++) {
    tallies.push({ least: totals[k], ways: ways[k], weight });
    weight = (weight * BigInt(m - k)) / BigInt(n - count + k + 1);
  }
  return tallies;
}
