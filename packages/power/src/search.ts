// The sample size and the detectable difference are both searches over the power, so the three agree.
import { StatisticsError } from '@stats/exact';
import { outOfRange, readProbability } from '@stats/exact/read';
import { MOST_COUNT } from './sizes.js';

/** A difference is found within this share of itself. */
const TOLERANCE = 1e-10;

const readPower = (caller: string, given: unknown): number =>
  readProbability(caller, 'power', given ?? 0.8, false);

/** A planned test, and the effect that it is to find. */
export interface Experiment {
  /** The directions in which it rejects. */
  readonly sides: number[];
  /** Only its sign matters here. */
  readonly effect: number;
  readonly powerAt: (count: number) => number;
  /** The most counts in a row over which the power may stay below what it has been. */
  readonly longestDip: number;
}

/** The least count that has the power, by doubling and then bisection. */
export function sampleSizeOf(
  caller: string,
  { sides, effect, powerAt, longestDip }: Experiment,
  given: unknown,
): number {
  const power = readPower(caller, given);
  let [low, high] = [1, 2];
  for (; !(powerAt(high) >= power); [low, high] = [high, Math.min(2 * high, MOST_COUNT)]) {
    if (high < MOST_COUNT && sides.includes(Math.sign(effect))) continue;
    const cause = !effect
      ? 'there is no difference to find'
      : high < MOST_COUNT
        ? `the difference is ${effect > 0 ? 'positive' : 'negative'}, and the alternative looks the other way`
        : 'the difference is too small';
    throw new StatisticsError(
      `${caller}: no count up to the limit of 10^10 has a power of ${power}, as ${cause}`,
    );
  }
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (powerAt(middle) >= power) high = middle;
    else low = middle;
  }
  for (let count = low - 1; count >= Math.max(high - 1 - longestDip, 2); count--)
    if (powerAt(count) >= power) high = count;
  return high;
}

/**
 * The least difference that has the power. `trials` lead away from 0, and bracket it for bisection. `limit` says where they end.
 */
export function differenceOf(
  caller: string,
  powerAt: (difference: number) => number,
  trials: Iterable<number>,
  limit: string,
  given: unknown,
): number {
  const power = readPower(caller, given);
  // The margin is the error of the power.
  if (powerAt(0) >= power * (1 - 1e-9))
    throw outOfRange(
      caller,
      'power',
      power,
      'above alpha, which is how often the test rejects with no difference at all',
    );
  let low = 0;
  for (let high of trials) {
    if (!(powerAt(high) >= power)) {
      low = high;
      continue;
    }
    while (Math.abs(high - low) > Math.max(TOLERANCE * Math.abs(high), Number.MIN_VALUE)) {
      const middle = low + (high - low) / 2;
      if (powerAt(middle) >= power) high = middle;
      else low = middle;
    }
    return high;
  }
  throw new StatisticsError(
    `${caller}: no difference ${limit} has a power of ${power}, as the count is too small`,
  );
}
