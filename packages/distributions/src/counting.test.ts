import fc from 'fast-check';
import { expect, expectTypeOf, test } from 'vitest';
import { round } from '../../../testing/reference.js';
import { combinations, factorial, permutations, StatisticsError } from './index.js';

const falling = (n: bigint, k: bigint): bigint => (k ? n * falling(n - 1n, k - 1n) : 1n);

test('the counts are exact as bigints, and rounded once as numbers', () => {
  const sizes = fc.oneof(fc.nat(60), fc.nat(1100), fc.constantFrom(1e15, 2 ** 70, 1e300));
  fc.assert(
    fc.property(sizes, fc.oneof(fc.nat(25), fc.nat(600)), (n, k) => {
      const ordered = falling(BigInt(n), BigInt(k));
      const chosen = ordered / falling(BigInt(k), BigInt(k));
      expect([permutations(BigInt(n), k), combinations(n, BigInt(k))]).toEqual([ordered, chosen]);
      expect([permutations(n, k), combinations(n, k)]).toEqual([round([ordered, 1n]), round([chosen, 1n])]);
    }),
    { numRuns: 300 },
  );
  expect([0, 1, 170, 171].map(factorial)).toEqual([1, 1, 7.257415615307999e306, Infinity]);
});

test('a huge count is infinite or refused without being worked out', () => {
  expect([factorial(1e15), combinations(1e15, 5e14), combinations(1e15, 1e15 - 1)]).toEqual([
    Infinity,
    Infinity,
    1e15,
  ]);
  for (const call of [() => factorial(10n ** 400n), () => combinations(10n ** 400n, 10n ** 399n)])
    expect(call).toThrow('limit of 10^6 digits');
});

test('the limit is a million digits exactly', () => {
  const least = 10n ** 1_000_000n;
  expect(combinations(least - 1n, 1) === least - 1n).toBe(true);
  expect(() => combinations(least, 1)).toThrow('limit');
  expect(factorial(205_022n) > least / 10n).toBe(true);
  expect(() => factorial(205_023n)).toThrow('limit');
});

test('bad arguments are refused', () => {
  for (const n of [-1, 2.5, NaN, Infinity, -1n]) expect(() => factorial(n)).toThrow(StatisticsError);
  expect(() => combinations([1, 2, 3] as never, 2)).toThrow('pass the number of items');
  expect(() => permutations(5, undefined as never)).toThrow('k is undefined');
});

test('the type follows the arguments', () => {
  expectTypeOf([factorial(3), combinations(3, 2), factorial(JSON.parse('3'))]).toEqualTypeOf<number[]>();
  expectTypeOf([factorial(3n), combinations(3, 2n), permutations(3n, 2)]).toEqualTypeOf<bigint[]>();
  expect([3n].map(factorial) satisfies bigint[]).toEqual([6n]);
});
