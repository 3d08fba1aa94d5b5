import { Decimal } from 'decimal.js';
import fc from 'fast-check';
import Fraction from 'fraction.js';
import { expect, test } from 'vitest';
import { datasets, sample } from '../../../testing/data.js';
import { mode, multimode } from './index.js';

function expectModes(data: number[]): void {
  const counts = new Map<number, number>();
  for (const x of data) counts.set(x, (counts.get(x) ?? 0) + 1);
  const most = [...counts.values()].reduce((a, b) => Math.max(a, b));
  const expected = [...counts.keys()].filter((x) => counts.get(x) === most);
  expect(multimode(data)).toEqual(expected);
  expect(mode(Float64Array.from(data))).toBe(expected[0]);
}

test('the modes come in order of first appearance', () => {
  fc.assert(fc.property(datasets(), expectModes));
  expectModes(sample('prices', 50_000));
  expectModes([...sample('prices', 500), NaN, NaN, NaN, NaN]);
});

test('equal numbers of any type are one value, and its first member is returned', () => {
  const half = new Fraction(1, 2);
  expect(mode([7, 7, half, 0.5, new Decimal('0.50')])).toBe(half);
  expect(mode([2, 1n, 1])).toBe(1n);
  expect(mode([2, 2n ** 70n, 2 ** 70])).toBe(2n ** 70n);
  expect(multimode([0.1, new Decimal('0.1'), new Fraction(1, 10)])).toEqual([new Decimal('0.1')]);
  expect(multimode([1, -0, ...Array<number>(300).fill(0)])).toEqual([-0]);
});

test('dates count by time, and all else as Map keys do', () => {
  expect(multimode([5, new Date(5), 'date 5', new Date(5)])).toEqual([new Date(5)]);
  expect(multimode([{}, {}, true, 1, '1', null, undefined])).toHaveLength(7);
});
