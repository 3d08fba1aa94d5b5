import { sum } from '@stats/exact';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { gappySeries } from '../../../testing/data.js';
import { cumulativeSum } from './index.js';

test('cumulativeSum is the sum of every prefix', () => {
  fc.assert(
    fc.property(fc.nat(400), fc.integer(), (length, seed) => {
      const data = gappySeries(length, seed).map((value) => value ?? 0);
      expect([...cumulativeSum(data)]).toEqual(data.map((_, i) => sum(data.slice(0, i + 1))));
    }),
  );
});

test('a typed array is left as it was', () => {
  const data = Float64Array.of(1, 2);
  cumulativeSum(data);
  expect([...data]).toEqual([1, 2]);
});

test('a gap is refused, with the call that passes over it', () => {
  expect(() => cumulativeSum([1, null] as never)).toThrow('rollingSum(data, Infinity)');
});
