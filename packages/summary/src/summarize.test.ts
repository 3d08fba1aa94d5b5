import { mean, quantile } from '@stats/central';
import { stdev } from '@stats/spread';
import { Decimal } from 'decimal.js';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { datasets } from '../../../testing/data.js';
import { summarize } from './index.js';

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
