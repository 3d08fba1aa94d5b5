import fc from 'fast-check';
import Fraction from 'fraction.js';
import { expect, expectTypeOf, test } from 'vitest';
import { datasets } from '../../../testing/data.js';
import { extent, max, min, StatisticsError } from './index.js';

test('extent gives members, in the order of their type', () => {
  fc.assert(
    fc.property(
      datasets(),
      (data) => void expect(extent(data)).toEqual([Math.min(...data), Math.max(...data)]),
    ),
  );
  for (const zeros of [
    [0, -0],
    [-0, 0],
    [0n, -0],
  ])
    expect(Object.is(extent<unknown>(zeros)[0], -0)).toBe(true);
  expect(extent([new Fraction(1, 3), 0.3, 1n])).toEqual([0.3, 1n]);
  expect(extent([new Date(5), new Date(2)])).toEqual([new Date(2), new Date(5)]);
  expect(extent([1, NaN, 2])).toEqual([NaN, NaN]);
  // @ts-expect-error d3's accessor.
  expect(() => extent([{ x: 1 }], (row: { x: number }) => row.x)).toThrow(TypeError);
});

test.each([0, 2047, 2048, 4999])('a lone zero of the other sign at %i is an end', (at) => {
  for (const zero of [0, -0]) {
    const data = Array.from({ length: 5000 }, (_, i) => (i === at ? -zero : zero));
    expect(extent(data)).toEqual([-0, 0]);
    expect(extent(Float32Array.from(data))).toEqual([-0, 0]);
    expect(extent(data.fill(zero))).toEqual([zero, zero]);
  }
});

test("min and max give extent's ends, and infer their types as callbacks", () => {
  fc.assert(fc.property(datasets(), (data) => void expect([min(data), max(data)]).toEqual(extent(data))));
  const least = [[3n, 1n], [5n]].map(min);
  expectTypeOf(least).toEqualTypeOf<bigint[]>();
  expect(least).toEqual([1n, 5n]);
  const latest = max([new Date(2), null, new Date(5)], { skipMissing: true });
  expectTypeOf(latest).toEqualTypeOf<Date>();
  expect(latest).toEqual(new Date(5));
  expect(() => max([])).toThrow(StatisticsError);
});

test.each([min, max])('$name says that it takes one list', (end) => {
  for (const args of [
    [3, 1],
    [3, 1, 2],
  ])
    expect(() => Reflect.apply(end, undefined, args) as unknown).toThrow(`${end.name}([3, 1, 2])`);
  expect(
    () =>
      Reflect.apply(end, undefined, [
        [3, 1],
        [2, 0],
      ]) as unknown,
  ).toThrow(TypeError);
});
