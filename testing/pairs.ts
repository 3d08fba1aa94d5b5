import { StatisticsError } from '@stats/exact';
import { expect } from 'vitest';
import { CONTAINERS } from './data.js';

/** Expects the same outcome for paired data in every container. `undefined` stands for a `StatisticsError`. */
export function expectInEveryContainer(
  [x, y]: number[][],
  statistic: (x: Iterable<number>, y: Iterable<number>) => unknown,
  expected: unknown,
): void {
  for (const contain of CONTAINERS) {
    if (expected === undefined) expect(() => statistic(contain(x), contain(y))).toThrow(StatisticsError);
    else expect(statistic(contain(x), contain(y))).toEqual(expected);
  }
}
