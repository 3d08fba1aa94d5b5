import { Decimal } from 'decimal.js';
import { expect, expectTypeOf, test } from 'vitest';
import { dropMissing, dropMissingPairs, StatisticsError } from './index.js';

test('dropMissing drops null, undefined and NaN, and nothing else', () => {
  expect(dropMissing(new Set([0, null, '', undefined, NaN, new Decimal(NaN), Infinity]))).toEqual([
    0,
    '',
    Infinity,
  ]);
  expectTypeOf(dropMissing([1, null, undefined])).toEqualTypeOf<number[]>();
});

test('dropMissingPairs keeps complete pairs, and refuses unequal lengths', () => {
  const pairs = dropMissingPairs([1, null, 3, 4], [5n, 6n, undefined, 8n].values());
  expect(pairs).toEqual([
    [1, 4],
    [5n, 8n],
  ]);
  expectTypeOf(pairs).toEqualTypeOf<[number[], bigint[]]>();
  expect(() => dropMissingPairs([1], [1, 2])).toThrow(StatisticsError);
});
