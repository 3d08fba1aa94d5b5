import { correlation, covariance } from '@stats/bivariate';
import { mean } from '@stats/central';
import { sum } from '@stats/exact';
import { pvariance, stdev } from '@stats/spread';
import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { gappySeries, orNaN, sample, SHAPE_NAMES } from '../../../../../testing/data.js';
import * as series from '../../index.js';
import { GridMoments } from '../grid/grid-moments.js';
import { GridSum } from '../grid/grid-sum.js';

type Gappy = (number | null)[];
const shapes = fc.constantFrom(...SHAPE_NAMES);

describe.each([
  ['rollingSum', sum, 1],
  ['rollingMean', mean, 1],
  ['rollingPvariance', pvariance, 1],
  ['rollingStdev', stdev, 1],
  ['rollingCovariance', covariance, 2],
  ['rollingCorrelation', correlation, 2],
] as const)('where no grid fits, %s', (name, batch, inputs) => {
  beforeEach(() => {
    for (const grid of [GridSum, GridMoments])
      vi.spyOn(grid.prototype, 'fit').mockImplementation((_, end) => end);
  });
  afterEach(() => vi.restoreAllMocks());

  function expectBatchResults(both: Gappy[], window: number, stride = 1): void {
    const data = both.slice(0, inputs);
    const entries = (series[name] as (...args: unknown[]) => Float64Array)(...data, window, { minCount: 1 });
    for (let i = 0; i < entries.length; i += stride) {
      const slices = data.map((values) => values.slice(Math.max(i + 1 - window, 0), i + 1));
      const isWhole = (_: unknown, k: number): boolean => slices.every((s) => !Number.isNaN(s[k] ?? NaN));
      const values = slices.map((slice) => slice.filter(isWhole));
      const want = values[0].length ? orNaN(() => (batch as (...args: Gappy[]) => number)(...values)) : NaN;
      if (!Object.is(entries[i], want)) expect([i, entries[i]]).toEqual([i, want]);
    }
  }

  test('is the batch result for every shape of data', () => {
    fc.assert(
      fc.property(shapes, shapes, fc.constantFrom(1, 2, 3, 8, 50), fc.nat(), (first, second, window, seed) =>
        expectBatchResults([sample(first, 150, seed), sample(second, 150, seed + 1)], window),
      ),
    );
  });

  test.each([4, 300, Infinity])(
    'is so with gaps and infinities, across frames, in windows of %d',
    (window) => {
      expectBatchResults([gappySeries(9500, 1), gappySeries(9500, 2)], window, window < 10 ? 3 : 97);
    },
  );

  test('is so where sums cancel to zero or nearly, and where steps repeat', () => {
    const wave = (at: (i: number) => number): number[] => Array.from({ length: 300 }, (_, i) => at(i));
    const seasons = [Math.sin, Math.cos].map((f) => wave((i) => 20 + f((Math.PI * i) / 12)));
    const squares = [10, 20].map((period) => wave((i) => (i % period < period / 2 ? 0.1 : 0.7)));
    const zeros = [wave((i) => (i % 2 ? 0.3 : -0.3)), wave((i) => (i % 100 < 50 ? 0.1 : 0))];
    for (const data of [seasons, squares, zeros])
      for (const window of [4, 20, 24]) expectBatchResults(data, window);
  });
});
