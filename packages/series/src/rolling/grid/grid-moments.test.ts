import { describe, expect, test } from 'vitest';
import { uniform } from '../../../../../testing/data.js';
import { deviations, dot, encloses, q } from '../../../../../testing/reference.js';
import { SeriesState, STRIDE, TotalArrays, XY_ARRAYS } from '../../kernels/layout.js';
import { WINDOW_VARIANCE } from '../../window/statistics.js';
import { PlaceFrame } from '../frames/by-places.js';
import { GridMoments } from './grid-moments.js';

const SIZE = 8;

/** Slides along the values on a grid fitted to the first window, and says whether the last estimate holds the truth. */
function isLastEnclosed(values: number[], room: number): boolean {
  const x = Float64Array.from(values);
  const frame = new PlaceFrame(x, x, SIZE, 1);
  const sums = new GridMoments(frame, WINDOW_VARIANCE);
  sums.fit(0, SIZE, room);
  for (let from = 0; from < x.length; from += STRIDE) {
    const to = Math.min(from + STRIDE, x.length);
    expect(sums.advance(frame, from, to)).toBe(to - from);
  }
  const { heap } = sums;
  const at = XY_ARRAYS + ((x.length - 1) % STRIDE);
  const scaled = deviations(values.slice(-SIZE).map((value) => q(value * heap[SeriesState.Scale])));
  const [high, low, error] = [TotalArrays.High, TotalArrays.Low, TotalArrays.Error].map((k) => heap[at + k]);
  return encloses({ high, low, error }, dot(scaled, scaled));
}

describe.each([1, 2, 3, 4, 5, 6, 7, 8])(
  'the true sum of squares is within the bound, for seed %i',
  (seed) => {
    test('after a long periodic stretch, whose rounding errors pile up', () => {
      const u = uniform(seed);
      const period = Array.from({ length: 7 }, () => (u() - 0.5) * 2 ** (-9 * u()));
      const steady = Array.from({ length: 50_000 }, (_, i) => period[i % 7]);
      expect(isLastEnclosed([...steady, ...Array.from({ length: SIZE }, () => u() * 2 ** -60)], 8)).toBe(
        true,
      );
    });

    test.each([16, 400])('of %i values that are all but equal on a far too coarse grid', (length) => {
      const u = uniform(seed);
      expect(
        isLastEnclosed(
          Array.from({ length }, () => 1 + u() * 2 ** -20),
          2 ** 94,
        ),
      ).toBe(true);
    });
  },
);
