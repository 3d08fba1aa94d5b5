import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { CONTAINERS, datasets, sample } from '../../../testing/data.js';
import { q, round, total } from '../../../testing/reference.js';
import { quickSum } from './estimate/sum.js';
import { sum } from './index.js';

describe('sum', () => {
  test('is the exact sum rounded once, in any container', () => {
    fc.assert(
      fc.property(datasets(), (data) => {
        const expected = round(total(data.map(q)));
        for (const contain of CONTAINERS) expect(sum(contain(data))).toBe(expected);
      }),
    );
  });

  test.each([0, 5, 200, 5000])(
    'breaks ties to even, and sees a hair beyond them, among %i zeros',
    (zeros) => {
      const padded = (...values: number[]): number[] => [...Array<number>(zeros).fill(0), ...values];
      expect(sum(padded(2 ** 53, 1))).toBe(2 ** 53);
      expect(sum(padded(2 ** 53, 3))).toBe(2 ** 53 + 4);
      const nearTie = padded(2 ** 53, 1, Number.MIN_VALUE);
      expect(quickSum(nearTie, false)).toBeNaN();
      expect(sum(nearTie)).toBe(2 ** 53 + 2);
      expect(sum(padded(2 ** 53, 3, -Number.MIN_VALUE))).toBe(2 ** 53 + 2);
    },
  );

  test.each(['gaussian', 'skewed', 'prices', 'dice', 'neighbours', 'constant'] as const)(
    'needs no exact path for %s data',
    (shape) => {
      for (const count of [2, 16, 4096]) {
        const data = sample(shape, count);
        expect(quickSum(data, false)).toBe(round(total(data.map(q))));
      }
    },
  );

  test('overflows only when the true sum does', () => {
    const { MAX_VALUE } = Number;
    expect(sum([MAX_VALUE, MAX_VALUE, -MAX_VALUE])).toBe(MAX_VALUE);
    expect(sum([MAX_VALUE, 2 ** 970, -Number.MIN_VALUE])).toBe(MAX_VALUE);
    expect(sum([MAX_VALUE, 2 ** 970])).toBe(Infinity);
  });

  test.each([1, 100, 3000])('follows IEEE 754 for NaN and infinities after %i values', (count) => {
    const data = sample('huge', count);
    expect(sum([...data, -Infinity])).toBe(-Infinity);
    expect(sum([Infinity, ...data, -Infinity])).toBeNaN();
    expect(sum([...data, NaN].values())).toBeNaN();
  });

  test('adds whole numbers exactly, wherever the fractions start', () => {
    const wholes = sample('dice', 5001).map((die) => 2 ** 31 - die);
    for (const data of [wholes, [...wholes, 0.1, ...wholes], Array<number>(4_500_000).fill(2 ** 31 - 1)]) {
      expect(sum(data)).toBe(
        round(data.length > 1e6 ? q(BigInt(data.length) * BigInt(data[0])) : total(data.map(q))),
      );
    }
  });

  test('carries between digits on long, wide data', () => {
    const data = sample('wide', 40_000);
    expect(sum([...data, 1 / 3, ...data.map((x) => -x)])).toBe(1 / 3);
  });

  test('of nothing is zero, of the type that the container would hold', () => {
    expect(sum([])).toBe(0);
    expect(sum(new BigInt64Array(0))).toBe(0n);
  });
});

test('a long iterator of values of all sizes is summed exactly', () => {
  // Each block leaves some fifty parts, so the parts themselves must be condensed on the way.
  const data = sample('wide', 60_000).map((x) => x * 2 ** -40);
  const cancelled = [...data, 0.1, ...data.map((x) => -x)];
  expect(sum(cancelled.values())).toBe(0.1);
});
