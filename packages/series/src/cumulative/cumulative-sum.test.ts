import { sum } from '@stats/exact';
import { Decimal } from 'decimal.js';
import fc from 'fast-check';
import Fraction from 'fraction.js';
import { expect, expectTypeOf, test } from 'vitest';
import { gappySeries } from '../../../../testing/data.js';
import { cumulativeSum } from '../index.js';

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

test('other number types give an array of the type that their sum has', () => {
  const prices = ['1.10', '2.20', '1e-30'].map((text) => new Decimal(text));
  for (const data of [prices, [1, 2n ** 60n, 1n], [2, new Fraction(1, 3), 1n]]) {
    const totals = cumulativeSum<(typeof data)[number]>(data);
    expect(totals.at(-1)).toEqual(sum<(typeof data)[number]>(data));
    expect(Array.from(totals as unknown[], (total) => total!.constructor)).toEqual(
      data.map(() => data[1].constructor),
    );
  }
  expect(cumulativeSum([0.5, new Fraction(1, 3)])).toEqual([0.5, 5 / 6]);
  expect(cumulativeSum(new BigInt64Array(0))).toEqual([]);
  expect(cumulativeSum([true, true])).toEqual(Float64Array.of(1, 2));
  expect(() => cumulativeSum([prices[0], 0.1])).toThrow('decimals do not mix');
  expectTypeOf(cumulativeSum(prices)).toEqualTypeOf<Decimal[]>();
  expectTypeOf(cumulativeSum([1n])).toEqualTypeOf<bigint[]>();
  expectTypeOf(cumulativeSum([1])).toEqualTypeOf<Float64Array>();
});

test('a total comes back from beyond the range of doubles', () => {
  const most = Number.MAX_VALUE;
  expect([...cumulativeSum([most, most, 1, -most, -most])]).toEqual([most, Infinity, Infinity, most, 1]);
});
