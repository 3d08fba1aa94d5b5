import type { Tails } from '@stats/exact/inference';
import { addShifted, countedTails } from './tally.js';

/** The tails of the sum of the positive ranks, over all ways to give the ranks their signs. */
export function tailsOfSigns(signedRanks: Float64Array, positiveSum: number): Tails {
  const ways = new Float64Array(signedRanks.length * (signedRanks.length + 1) + 1);
  ways[0] = 1;
  let reached = 1;
  // In rising order, the sums stay small for as long as they can.
  for (const score of Int32Array.from(signedRanks, (rank) => 2 * Math.abs(rank)).sort()) {
    addShifted(ways, ways, reached, score);
    reached += score;
  }
  return countedTails([{ least: 0, ways }], 2 * positiveSum);
}
