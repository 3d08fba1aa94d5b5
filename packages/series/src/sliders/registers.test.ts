import { correlation, covariance } from '@stats/bivariate';
import { mean } from '@stats/central';
import { sum } from '@stats/exact';
import { pvariance, stdev } from '@stats/spread';
import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { gappySeries, orNaN, sample, SHAPE_NAMES } from '../../../../testing/data.js';
import { deviations, dot, encloses, type Q, q, total } from '../../../../testing/reference.js';
import * as series from '../index.js';
import { REGISTERS_BINARY } from '../kernels/binaries.generated.js';
import { TotalArrays, XY_ARRAYS } from '../kernels/layout.js';
import { registerKernels } from '../kernels/registers.js';
import { PlaceFrame } from '../place-frame.js';
import { GridMoments } from './grid-moments.js';
import { GridSum } from './grid-sum.js';
import { Registers } from './registers.js';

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

test.runIf(registerKernels())('the true total is within the error of each that the kernel writes', () => {
  const kernels = registerKernels()!;
  const isEnclosed = (truth: Q): boolean => {
    const at = (array: TotalArrays): number => kernels.heap[XY_ARRAYS + array];
    const [high, low, error] = [TotalArrays.High, TotalArrays.Low, TotalArrays.Error].map(at);
    return encloses({ high, low, error }, truth, at(TotalArrays.Exponent));
  };
  fc.assert(
    fc.property(shapes, shapes, fc.integer({ min: 1, max: 20 }), fc.nat(), (first, second, count, seed) => {
      const data = [sample(first, count, seed), sample(second, count, seed + 1)];
      const [x, y] = data.map((values) => Float64Array.from(values));
      const [xs, ys] = data.map((values) => values.map(q));
      new Registers(new PlaceFrame(x, x, count, 1), 1, kernels).slide(count - 1, count);
      expect(isEnclosed(total(xs))).toBe(true);
      new Registers(new PlaceFrame(x, y, count, 1), 3, kernels).slide(count - 1, count);
      expect(isEnclosed(dot(deviations(xs), deviations(ys)))).toBe(true);
    }),
    { numRuns: 5 * fc.readConfigureGlobal().numRuns! },
  );
});

test.runIf(registerKernels())(
  'results are the same where only the kernel without SIMD compiles',
  async () => {
    const { WebAssembly } = globalThis as unknown as {
      WebAssembly: { Module: new (binary: Uint8Array) => object };
    };
    const { Module } = WebAssembly;
    const refusing = vi.spyOn(WebAssembly, 'Module').mockImplementation(function (binary: Uint8Array) {
      if (2 * binary.length !== REGISTERS_BINARY.length) throw new Error('no SIMD');
      return new Module(binary);
    });
    vi.resetModules();
    const withoutSimd = await import('../index.js');
    const data = Array.from({ length: 2000 }, (_, i) => 0.5 ** (i % 400));
    const found = [withoutSimd.rollingStdev(data, 50), withoutSimd.rollingMean(data, 50)];
    expect(refusing.mock.results.map(({ type }) => type)).toEqual(
      expect.arrayContaining(['throw', 'return']),
    );
    refusing.mockRestore();
    expect(found).toEqual([series.rollingStdev(data, 50), series.rollingMean(data, 50)]);
  },
);
