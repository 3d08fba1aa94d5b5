import { mean, quantile } from '@stats/central';
import { stdev } from '@stats/spread';
import { Decimal } from 'decimal.js';
import fc from 'fast-check';
import Fraction from 'fraction.js';
import { describe, expect, test } from 'vitest';
import { datasets, pairedDatasets, sample } from '../../../testing/data.js';
import { div, mul, q, round, sub, total } from '../../../testing/reference.js';
import { ecdf, extent, histogram, ranks, StatisticsError, summarize } from './index.js';

describe('summarize', () => {
  test('gives what the single functions do, with or without gaps', () => {
    fc.assert(
      fc.property(datasets(2), (data) => {
        const [min, q1, median, q3, max] = quantile(data, [0, 0.25, 0.5, 0.75, 1]);
        const want = { count: data.length, mean: mean(data), stdev: stdev(data), min, q1, median, q3, max };
        expect(summarize(data)).toEqual({ ...want, missing: 0 });
        expect(summarize(Float64Array.of(NaN, ...data))).toEqual({ ...want, missing: 1 });
        expect(summarize([null, ...data, undefined].values())).toEqual({ ...want, missing: 2 });
      }),
    );
  });

  test('gives numbers from the exact values of any type', () => {
    const tenths = ['0.1', '0.2', '0.3', 'NaN'].map((text) => new Decimal(text));
    expect(summarize(tenths)).toEqual({
      count: 3,
      missing: 1,
      mean: 0.2,
      stdev: 0.1,
      min: 0.1,
      q1: 0.15,
      median: 0.2,
      q3: 0.25,
      max: 0.3,
    });
    expect(summarize([1n, 3n, 5n].map((k) => k + 2n ** 80n)).stdev).toBe(2);
  });

  test('serves groups of one and none, and names a bad value by its own index', () => {
    expect(Object.values(summarize([null, 4]))).toEqual([1, 1, 4, NaN, 4, 4, 4, 4, 4]);
    expect(Object.values(summarize([]))).toEqual([0, 0, ...Array<number>(7).fill(NaN)]);
    expect(() => summarize([null, 1, ''] as never)).toThrow('summarize: data[2] is the string ""');
  });
});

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

test('ranks and ecdf count the values below', () => {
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
      expect(data.map(ecdf(data))).toEqual(data.map((x) => rules.max(x) / data.length));
    }),
  );
  expect([...ranks([2n ** 70n + 1n, 2n ** 70n, 2n ** 70n], { ties: 'ordinal' })]).toEqual([3, 1, 2]);
  expect([...ranks([1, NaN]), ecdf([1, NaN])(2), ecdf([1])(NaN)]).toEqual(Array(4).fill(NaN));
});

describe('histogram', () => {
  test('counts by the edges that it returns, and rounds weights and densities once', () => {
    fc.assert(
      fc.property(pairedDatasets(1, 256), fc.integer({ min: 1, max: 12 }), ([data, signed], bins) => {
        const [low, high] = extent(data);
        fc.pre(high - low > Math.max(Math.abs(low) * 1e-14, 1e-320));
        for (const weights of [undefined, signed.map((w) => Math.abs(w) || 1)]) {
          const { edges, counts, densities } = histogram(data, { bins, weights });
          const exact = Array.from(counts, (_, bin) =>
            total(
              data.flatMap((x, i) =>
                x >= edges[bin] && (x < edges[bin + 1] || bin === bins - 1) ? [q(weights?.[i] ?? 1)] : [],
              ),
            ),
          );
          const width = (bin: number): ReturnType<typeof q> => sub(q(edges[bin + 1]), q(edges[bin]));
          expect([edges[0], edges[bins]]).toEqual([low, high]);
          expect([...counts]).toEqual(exact.map((count) => round(count)));
          expect([...densities]).toEqual(
            exact.map((count, bin) => round(div(count, mul(total(exact), width(bin))))),
          );
        }
      }),
      { numRuns: 30 },
    );
  });

  test('puts edges at the decimals that the range means', () => {
    const cents = Array.from({ length: 101 }, (_, i) => i / 100);
    expect([...histogram(cents, { bins: 100, range: [0, 1] }).edges]).toEqual(cents);
    expect([...histogram([0.1, 0.7], { bins: 3 }).edges]).toEqual([0.1, 0.3, 0.5, 0.7]);
    expect([...histogram([3, 3]).edges]).toEqual([2.5, 3.5]);
    expect([...histogram([-5, 0, 1, Infinity], { bins: [0, 1, Infinity] }).counts]).toEqual([1, 2]);
  });

  test("the rules give NumPy's counts", () => {
    const values = Array.from({ length: 1000 }, (_, i) => (i ** 3 % 1009) + (i % 7) ** 4);
    const count = (bins: never): number => histogram(values, { bins }).counts.length;
    expect((['auto', 'sturges', 'fd', 'scott', 'sqrt'] as never[]).map(count)).toEqual([18, 11, 18, 12, 32]);
  });

  test('a rule falls back to one bin where more would have equal edges', () => {
    for (const bins of ['auto', 'sturges', 'fd', 'scott', 'sqrt'] as const)
      expect([...histogram([0.3, 0.1 + 0.2, 0.3], { bins }).edges]).toEqual([0.3, 0.1 + 0.2]);
    expect(() => histogram([0.3, 0.1 + 0.2], { bins: 2 })).toThrow('use fewer bins');
  });

  test('one bin about a huge constant reaches to the neighbouring doubles', () => {
    const { MAX_VALUE } = Number;
    for (const [x, low, high] of [
      [1e17, 1e17 - 16, 1e17 + 16],
      [2 ** 60, 2 ** 60 - 128, 2 ** 60 + 256],
      [-MAX_VALUE, -MAX_VALUE, 2 ** 971 - MAX_VALUE],
    ]) {
      for (const bins of [undefined, 1]) {
        const { edges, counts, densities } = histogram([x], { bins });
        expect([...edges, ...counts, ...densities]).toEqual([low, high, 1, 1 / (high - low)]);
      }
    }
  });

  test('an outlier cannot make a rule allocate without limit', () => {
    const data = [...sample('gaussian', 400), 1e300];
    expect(histogram(data).counts.length).toBe(41);
    expect(() => histogram(data, { bins: 'fd' })).toThrow('10^6');
  });

  test('bad options are refused', () => {
    for (const options of [
      { bins: 0 },
      { bins: 2.5 },
      { bins: 'rice' },
      { bins: [1] },
      { bins: [1, NaN] },
      { range: [0, Infinity] },
      { weights: [1] },
      { weights: [1, -1] },
    ])
      // @ts-expect-error Some of these options have the wrong type.
      expect(() => histogram([1, 2], options)).toThrow(StatisticsError);
    for (const options of [
      10,
      [0, 1],
      { range: [0] },
      { range: 5 },
      { range: [0, null] },
      { density: true },
      { bins: [0, 1], range: [0, 1] },
    ])
      // @ts-expect-error Some of these options have the wrong type.
      expect(() => histogram([1, 2], options)).toThrow(TypeError);
  });
});
