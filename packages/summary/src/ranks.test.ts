import fc from 'fast-check';
import { expect, test } from 'vitest';
import { datasets } from '../../../testing/data.js';
import { ranks } from './index.js';

test('ranks count the values below', () => {
  fc.assert(
    fc.property(datasets(1, 256), (data) => {
      const count = (test: (other: number, j: number) => boolean): number => data.filter(test).length;
      const rules = {
        min: (x: number) => count((other) => other < x) + 1,
        max: (x: number) => count((other) => other <= x),
        average: (x: number): number => (rules.min(x) + rules.max(x)) / 2,
        dense: (x: number) => new Set(data.filter((other) => other <= x)).size,
        ordinal: (x: number, i: number) => count((other, j) => other < x || (other === x && j <= i)),
      };
      for (const ties of Object.keys(rules) as (keyof typeof rules)[])
        expect([...ranks(data, { ties })]).toEqual(data.map(rules[ties]));
    }),
  );
  expect([...ranks([2n ** 70n + 1n, 2n ** 70n, 2n ** 70n], { ties: 'ordinal' })]).toEqual([3, 1, 2]);
  expect([...ranks([1, NaN])]).toEqual([NaN, NaN]);
});
