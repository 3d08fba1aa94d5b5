import type { Tails } from '@stats/exact/inference';
import { addShifted, countedTails, type Tally } from './tally.js';

/**
 * The tails of Σxy, over all ways to pair two lists of ranks. What is left to do after the first k of x have their partners depends
 * only on the set of those. So there is a tally for each of the 2ⁿ sets, where there would be n! orders to try.
 */
export function tailsOfPairings(x: Float64Array, y: Float64Array): Tails {
  const [first, second] = [x, y].map((ranks) => Array.from(ranks, (rank) => 2 * rank));
  const seen = first.reduce((total, score, i) => total + score * second[i], 0);
  // Neighbouring ranks give the narrowest range of sums.
  first.sort((a, b) => a - b);
  const tallies: Tally[] = [{ least: 0, ways: Float64Array.of(1) }];
  for (let set = 1; set < 1 << x.length; set++) {
    const members = [...second.keys()].filter((j) => set & (1 << j));
    const sources = members.map((j): Tally => {
      const { least, ways } = tallies[set ^ (1 << j)];
      return { least: least + first[members.length - 1] * second[j], ways };
    });
    tallies.push(merged(sources));
  }
  return countedTails(tallies.slice(-1), seen);
}

function merged(sources: Tally[]): Tally {
  const least = Math.min(...sources.map((source) => source.least));
  const ways = new Float64Array(
    Math.max(...sources.map((source) => source.least + source.ways.length)) - least,
  );
  for (const source of sources) addShifted(ways, source.ways, source.ways.length, source.least - least);
  return { least, ways };
}
