import type { Tails } from '@stats/exact/inference';

/** For a continuous distribution that is symmetric about zero, given its upper tail. */
export function symmetricTails(sf: (x: number) => number, statistic: number): Tails {
  return {
    less: () => sf(-statistic),
    greater: () => sf(statistic),
    either: () => 2 * sf(Math.abs(statistic)),
  };
}
