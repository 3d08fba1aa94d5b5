import { Decimal } from 'decimal.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { datasets } from '../../../testing/data.js';
import {
  add,
  compare,
  div,
  mul,
  printed,
  type Q,
  q,
  round,
  sorted,
  sub,
} from '../../../testing/reference.js';
import { boxPlot, StatisticsError } from './index.js';

function quartilesOf(values: Q[]): Q[] {
  const inOrder = sorted(values);
  return [1, 2, 3].map((quarters): Q => {
    const at = (quarters * (values.length - 1)) / 4;
    const [low, high] = [inOrder[Math.floor(at)], inOrder[Math.ceil(at)]];
    return add(low, mul(sub(high, low), q(at % 1)));
  });
}

function outlierTest(data: number[], tenths: number, read: (x: number) => Q): (x: number) => boolean {
  const [q1, , q3] = quartilesOf(data.map(read));
  const reach = mul(sub(q3, q1), div(q(tenths), q(10)));
  return (x) => compare(read(x), sub(q1, reach)) < 0 || compare(read(x), add(q3, reach)) > 0;
}

test('an outlier is beyond its fence both exactly and as the data print', () => {
  const withOneDecimal = fc.array(
    fc.integer({ min: 360, max: 372 }).map((x) => x / 10),
    { minLength: 1 },
  );
  fc.assert(
    fc.property(fc.oneof(datasets(1, 700), withOneDecimal), fc.constantFrom(0, 1, 15, 30), (data, tenths) => {
      const [q1, median, q3] = quartilesOf(data.map(q));
      const tests = [q, printed].map((read) => outlierTest(data, tenths, read));
      const isOutlier = (x: number): boolean => tests.every((isBeyond) => isBeyond(x));
      const others = [round(q1), round(q3), ...data.filter((x) => !isOutlier(x)).map((x) => x + 0)];
      expect(boxPlot([null, ...data, NaN], { whisker: tenths / 10 })).toEqual({
        q1: round(q1),
        median: round(median),
        q3: round(q3),
        low: Math.min(...others),
        high: Math.max(...others),
        outliers: data
          .filter(isOutlier)
          .map((x) => x + 0)
          .sort((a, b) => a - b),
      });
    }),
  );
});

test('a value on the fence is no outlier, and one just beyond it is', () => {
  for (let tenths = 0; tenths < 400; tenths++) {
    const data = [1, 2, 3, 4, 7].map((k) => (tenths + k) / 10);
    expect(boxPlot(data)).toMatchObject({ high: data[4], outliers: [] });
    expect(boxPlot(data.map((x) => -x))).toMatchObject({ low: -data[4], outliers: [] });
  }
  expect(boxPlot([1.1, 1.2, 1.3, 1.4, 1.7000000000000002]).outliers).toEqual([1.7000000000000002]);
  expect(boxPlot([0, 0, 5, 10, 13], { whisker: 0.3 }).outliers).toEqual([]);
  expect(boxPlot([0, 0, 5, 10, new Decimal('13.0000000000000000001')], { whisker: 0.3 }).outliers).toEqual([
    13,
  ]);
});

test('small groups, infinities and whiskers without end', () => {
  expect(boxPlot([null])).toEqual({ q1: NaN, median: NaN, q3: NaN, low: NaN, high: NaN, outliers: [] });
  expect(boxPlot([7])).toEqual({ q1: 7, median: 7, q3: 7, low: 7, high: 7, outliers: [] });
  expect(boxPlot([-Infinity, 1, 2, 3, 4, Infinity, Infinity, 2, 3]).outliers).toEqual([
    -Infinity,
    Infinity,
    Infinity,
  ]);
  expect(boxPlot([1, 1, 1, 1, 99], { whisker: Infinity })).toMatchObject({ high: 99, outliers: [] });
});

test('bad input is named', () => {
  for (const whisker of [-1, NaN]) expect(() => boxPlot([1], { whisker })).toThrow(StatisticsError);
  expect(() => boxPlot([null, '2'] as never)).toThrow('boxPlot: data[1]');
});

test('the hinges are the medians of the two halves, which share a middle value', () => {
  const medianOf = (half: number[]): number => round(quartilesOf(half.map(q))[1]);
  fc.assert(
    fc.property(datasets(1, 700), (data) => {
      const inOrder = [...data].sort((a, b) => a - b);
      const half = Math.ceil(data.length / 2);
      const { q1, median, q3 } = boxPlot(data, { method: 'hinges' });
      expect([q1, median, q3]).toEqual([inOrder.slice(0, half), inOrder, inOrder.slice(-half)].map(medianOf));
    }),
  );
});

test('the fences follow the method', () => {
  const data = [1, 2, 3, 4, 5, 9];
  expect(boxPlot(data)).toMatchObject({ q1: 2.25, q3: 4.75, outliers: [9] });
  expect(boxPlot(data, { method: 'hinges' })).toMatchObject({ q1: 2, q3: 5, high: 9, outliers: [] });
  expect(boxPlot(data, { method: 'weibull' })).toMatchObject({ q1: 1.75, q3: 6, high: 9, outliers: [] });
  expect(() => boxPlot([], { method: 'tukey' as never })).toThrow('hinges');
});

test('values a rounding error beyond a fence are all outliers', () => {
  const data = Array.from({ length: 1000 }, (_, i) => (i % 5 ? 0.3 : 0.1 + 0.2));
  expect(boxPlot(data)).toMatchObject({ high: 0.3, outliers: Array<number>(200).fill(0.1 + 0.2) });
});

test('the halves leave the middle value out, unless it is the only one', () => {
  const quartiles = (data: number[]): number[] =>
    Object.values(boxPlot(data, { method: 'halves' })).slice(0, 3) as number[];
  expect(boxPlot([1, 2, 3, 4, 5, 6, 12], { method: 'halves' })).toMatchObject({ q1: 2, q3: 6, outliers: [] });
  expect([[7], [1, 3], [1, 2, 4], [1, 2, 4, 8, 9]].map(quartiles)).toEqual([
    [7, 7, 7],
    [1, 2, 3],
    [1, 2, 4],
    [1.5, 4, 8.5],
  ]);
});
