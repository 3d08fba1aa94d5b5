import { describe, expect, test } from 'vitest';
import { sample } from '../../../testing/data.js';
import python from '../../../testing/fixtures/python.json';
import { kde, kdeRandom, StatisticsError } from './index.js';

const NAMES = Object.keys(python.kdeRandom.draws) as (keyof typeof python.kdeRandom.draws)[];

describe('with bounds', () => {
  const data = sample('skewed', 200).map((x) => 8 + Math.min(x, 4) / 4);

  test.each(['normal', 'logistic', 'sigmoid', 'triangular', 'quartic', 'cosine'] as const)(
    'the %s estimate is that of the mirrored data',
    (kernel) => {
      // Eighths of a millionth or so, so that every image is a double.
      const points = data.map((x) => Math.round(x * 2 ** 23) / 2 ** 23);
      for (const [bounds, h] of [
        [[8, 9], 1],
        [[8, 9], 0.01],
        [[8, Infinity], 0.3],
        [[-Infinity, 9], 0.3],
      ] as const) {
        const [low, high] = bounds;
        const images = points.flatMap((x) =>
          high - low < Infinity
            ? Array.from({ length: 61 }, (_, k) => [x + 2 * (k - 30), 16 - x + 2 * (k - 30)]).flat()
            : [x, 2 * (low > 0 ? low : high) - x],
        );
        const copies = images.length / points.length;
        const [density, cumulative] = [false, true].map((flag) =>
          kde(points, h, kernel, { bounds, cumulative: flag }),
        );
        const [plain, plainCumulative] = [false, true].map((flag) =>
          kde(images, h, kernel, { cumulative: flag }),
        );
        for (const x of [8, 8.001, 8.3, 8.999, 9]) {
          expect(Math.abs(density(x) - copies * plain(x))).toBeLessThanOrEqual(
            1e-11 * density(x) + 1e-13 / h,
          );
          expect(
            Math.abs(cumulative(x) - copies * (plainCumulative(x) - plainCumulative(low))),
          ).toBeLessThanOrEqual(1e-12);
        }
        expect([density(low - 1), density(high + 1), cumulative(low), cumulative(high)]).toEqual([
          0, 0, 0, 1,
        ]);
      }
    },
  );

  test('an image that is no double loses nothing', () => {
    // The image of 1 − 3u in 1 is 1 + 3u, where doubles are 2u apart.
    const u = 2 ** -53;
    const h = 4 * u;
    const want = (2 * Math.exp(-((3 / 4) ** 2) / 2)) / Math.sqrt(2 * Math.PI) / h;
    expect(kde([1], h, { bounds: [0, 1] })(1 - 3 * u) / want).toBeCloseTo(1, 12);
  });

  test('draws stay inside, and follow the estimate', () => {
    const options = { bounds: [8, 9] } as const;
    const draws = Array.from(
      { length: 4000 },
      kdeRandom(data, 0.8, 'logistic', { ...options, seed: 1 }),
    ).sort();
    const cumulative = kde(data, 0.8, 'logistic', { ...options, cumulative: true });
    expect(draws[0] >= 8 && draws[3999] <= 9).toBe(true);
    // Kolmogorov–Smirnov at 99.9%.
    expect(Math.max(...draws.map((x, i) => Math.abs(cumulative(x) - i / 4000)))).toBeLessThan(
      1.95 / Math.sqrt(4000),
    );
  });

  test('bad bounds are refused', () => {
    for (const bounds of [
      [9, 8],
      [8, NaN],
      [8.5, 9],
      [8, 8.5],
    ])
      expect(() => kde(data, 0.1, { bounds })).toThrow(StatisticsError);
    expect(() => kde(data, 2, { bounds: [8, 9] })).toThrow('width of the bounds');
    for (const bounds of [0, [0], ['0', 1]])
      expect(() => kde(data, 1, { bounds: bounds as never })).toThrow(TypeError);
  });
});

describe('where mirror images and draws overflow', () => {
  const unit = 2 ** 1023;
  const data = [-1.5, 0.25, 1.75];

  test.each(NAMES)('the %s estimate is that of the same data in a smaller unit', (kernel) => {
    for (const bounds of [
      [-1.5, 1.75],
      [-1.75, Infinity],
      [-Infinity, 1.875],
    ]) {
      const scaled = { bounds: bounds.map((end) => end * unit) };
      const huge = data.map((x) => x * unit);
      for (const cumulative of [false, true]) {
        const want = kde(data, 1.5, kernel, { bounds, cumulative });
        const got = kde(huge, 1.5 * unit, kernel, { ...scaled, cumulative });
        for (const x of [-1.9, -1.5, 0.1, 1.7, 1.9])
          expect(got(x * unit) * (cumulative ? 1 : unit)).toBeCloseTo(want(x), 13);
      }
      expect(Array.from({ length: 50 }, kdeRandom(huge, 1.5 * unit, kernel, { ...scaled, seed: 1 }))).toEqual(
        Array.from({ length: 50 }, kdeRandom(data, 1.5, kernel, { bounds, seed: 1 })).map((x) => x * unit),
      );
    }
  });

  test('the distribution function is right', () => {
    expect(kde([1e308], 1e308, { bounds: [0, 1e308], cumulative: true })(5e307)).toBeCloseTo(
      0.4954215048551196,
      13,
    );
  });
});
