import { sum } from '@stats/exact';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sample, type Shape } from '../../../testing/data.js';
import bandwidths from '../../../testing/fixtures/bandwidths.json';
import estimates from '../../../testing/fixtures/kde.json';
import python from '../../../testing/fixtures/python.json';
import { clusterOf } from './clusters.js';
import { Estimator } from './estimator.js';
import { bandwidth, kde, kdeRandom, type KernelName, StatisticsError } from './index.js';
import { readKernel } from './kernels/names.js';
import { readSample } from './sample.js';

const NAMES = Object.keys(python.kdeRandom.draws) as (keyof typeof python.kdeRandom.draws)[];

/** The contract's bound. Results that are subnormal cannot be relatively accurate. */
function expectWithinBound(
  got: number,
  want: number,
  name: KernelName,
  h: number,
  cumulative: boolean,
): void {
  const absolute = readKernel('test', name).bounded ? 1e-13 / (cumulative ? 1 : h) : 1e-318;
  expect(Math.abs(got - want), `${name}: ${got}, not ${want}`).toBeLessThanOrEqual(1e-11 * want + absolute);
  expect(got >= 0 && (!cumulative || got <= 1)).toBe(true);
}

describe.each(NAMES)('the %s kernel', (name) => {
  test.each([false, true])('matches mpmath, in the tails too (cumulative: %s)', (cumulative) => {
    for (const { data, h, x, kernels } of estimates) {
      const estimate = kde(data, h, name, { cumulative });
      x.forEach((at, i) =>
        expectWithinBound(estimate(at), kernels[name][+cumulative][i], name, h, cumulative),
      );
    }
  });

  test('matches the sum of its points on awkward data', () => {
    const shapes = fc.constantFrom<Shape>(
      'gaussian',
      'skewed',
      'dice',
      'offset',
      'outliers',
      'constant',
      'ascending',
      'neighbours',
      'sparse',
      'wide',
    );
    const weighting = fc.constantFrom<Shape | undefined>(
      undefined,
      'constant',
      'skewed',
      'nearTies',
      'growing',
    );
    fc.assert(
      fc.property(
        shapes,
        weighting,
        fc.constantFrom(1e-15, 0.003, 0.25, 1, 40),
        fc.boolean(),
        fc.nat(2999),
        (shape, weightShape, h, cumulative, seed) => {
          const data = sample(shape, 3000, seed);
          const weights = weightShape && sample(weightShape, 3000, seed + 1).map(Math.abs);
          const estimate = kde(data, h, name, { cumulative, weights });
          const total = weights ? sum(weights) : data.length;
          // Lone points never use a series or skip anything, and the test above vouches for them.
          const lone = data.map((point) => kde([point], h, name, { cumulative }));
          for (const away of [0, 0.37, -1, 1, 4.2, -9, -25]) {
            const x = data[seed] + away * h;
            expectWithinBound(
              estimate(x),
              sum(lone.map((each, i) => each(x) * (weights?.[i] ?? 1))) / total,
              name,
              h,
              cumulative,
            );
          }
        },
      ),
      { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns! / 4) },
    );
  });

  test.each([false, true])(
    'evaluates the kernel a few hundred times a query, not once a point (cumulative: %s)',
    (cumulative) => {
      const kernel = readKernel('test', name);
      let calls = 0;
      const counted = new Proxy(kernel, {
        get: (target, key) => (calls++, Reflect.get(target, key) as unknown),
      });
      const estimator = new Estimator(
        clusterOf(readSample('test', [...sample('gaussian', 200_000), 1e300])),
        counted,
        0.1,
        cumulative,
      );
      for (let x = -8; x < 8; x += 0.5) estimator.at(x);
      // Each cluster that is visited looks at the kernel several times.
      expect(calls / 32).toBeLessThan(4000);
    },
  );

  test("draws Python's values", () => {
    const draw = kdeRandom(python.kdeRandom.data, 1.5, name, { seed: 3 });
    for (const want of python.kdeRandom.draws[name]) expect(draw()).toBeCloseTo(want, 9);
  });

  test('has the inverse and the standard deviation of its cdf', () => {
    const kernel = readKernel('test', name);
    for (const p of [2 ** -53, 1e-6, 0.2, 0.5, 0.9, 1 - 2 ** -53])
      expect(kernel.cdf(kernel.invCdf(p))).toBeCloseTo(p, 14);
    const reach = kernel.bounded ? 1 : 40;
    const { x, y } = kde([0], 1, name).grid(-reach, reach, 20_001);
    expect(Math.sqrt(sum(y.map((density, i) => density * x[i] ** 2)) * (x[1] - x[0]))).toBeCloseTo(
      kernel.stdev,
      3,
    );
  });
});

test('the rectangular kernel includes its edge, and not a hair more', () => {
  const density = kde([0, -1e-300, 1e-300], 1, 'uniform');
  expect(density(1)).toBe(1 / 3);
});

test('the triangular kernel has its corner between neighbouring doubles too', () => {
  const data = Array.from({ length: 100 }, (_, i) => 1 + (i % 2) * Number.EPSILON);
  expect(kde(data, 4 * Number.EPSILON, 'triangular')(1)).toBe(0.875 / (4 * Number.EPSILON));
});

test('distances and grids may overflow', () => {
  expect(kde([-1e308], 1e308, 'normal', { cumulative: true })(1e308)).toBeCloseTo(0.97724986805182, 13);
  expect([...kde([0], 1).grid(-1e308, 1e308, 3).x]).toEqual([-1e308, 0, 1e308]);
  expect([-Infinity, NaN, Infinity].map(kde([0], 1, 'cosine', { cumulative: true }))).toEqual([0, NaN, 1]);
});

test('copies its data, and its grid agrees with it', () => {
  const data = Float64Array.from(sample('gaussian', 500));
  const untouched = kde(data, 'scott');
  const estimate = kde(data, 'scott');
  expect([...data]).toEqual(sample('gaussian', 500));
  const want = untouched(0.1);
  data.fill(7);
  expect(estimate(0.1)).toBe(want);
  const { x, y } = estimate.grid(0.1, 0.7, 7);
  expect([x[0], x[6]]).toEqual([0.1, 0.7]);
  expect(y).toEqual(x.map(estimate));
});

test('weighted draws follow the weights', () => {
  const draw = kdeRandom([0, 10, 20, 30], 1, 'uniform', { seed: 1, weights: [1, 0, 3, 0] });
  const draws = Array.from({ length: 4000 }, () => Math.round(draw() / 10));
  const counts = [0, 1, 2, 3].map((point) => draws.filter((drawn) => drawn === point).length);
  expect([counts[1], counts[3]]).toEqual([0, 0]);
  // Four standard deviations.
  expect(Math.abs(counts[0] - 1000)).toBeLessThan(110);
});

describe('bandwidth', () => {
  test.each(bandwidths.map((row, i) => [i, row] as const))('matches R on data set %i', (_, row) => {
    expect(bandwidth(row.data, 'silverman') / row.silverman).toBeCloseTo(1, 13);
    expect(bandwidth(row.data, 'scott') / row.scott).toBeCloseTo(1, 13);
    // R's bins, even 2·10^7 of them, blur the sixth digit.
    expect(bandwidth(row.data, 'sheather-jones') / row['sheather-jones']).toBeCloseTo(1, 5);
  });

  test('Sheather–Jones scales with the data, and survives outliers and ties', () => {
    const data = sample('gaussian', 500);
    const h = bandwidth(data, 'sheather-jones');
    for (const factor of [1e-200, 1e200])
      expect(
        bandwidth(
          data.map((x) => x * factor),
          'sheather-jones',
        ) /
          factor /
          h,
      ).toBeCloseTo(1, 9);
    expect(bandwidth([...data, 1e300], 'sheather-jones') / h).toBeCloseTo(1, 1);
    expect(bandwidth([377, 347, 347, 347, 347, 347], 'sheather-jones')).toBeGreaterThan(0);
  });
});

test('bad parameters are refused at once', () => {
  const data = [1, 2, 4];
  for (const make of [kde, kdeRandom]) {
    for (const call of [
      () => make([], 1),
      () => make([1, Infinity], 1),
      () => make(data, 0),
      () => make(data, NaN),
      () => make(data, Infinity),
      () => make(data, 'nrd' as never),
      () => make([2, 2], 'scott'),
      () => make(data, 1, 'toString' as never),
      () => make(data, 'sheather-jones', null, { weights: data }),
      () => make(data, 1, null, { weights: [1, -1, 1] }),
      () => make(data, 1, null, { weights: [0, 0, 0] }),
      () => make(data, 1, null, { weights: [1] }),
    ])
      expect(call).toThrow(StatisticsError);
    expect(() => make(data, 1, null, { weight: data } as never)).toThrow(TypeError);
    expect(() => make(data, undefined as never)).toThrow(TypeError);
  }
  for (const count of [1, 2.5, 1e12]) expect(() => kde(data, 1).grid(0, 1, count)).toThrow(StatisticsError);
});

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

test('a weight that is nothing beside the heaviest still counts where h is tiny', () => {
  const estimate = kde([0, 1], 1e-200, { weights: [1e-200, 1e200] });
  expect(estimate(0) / (1e-200 / Math.sqrt(2 * Math.PI))).toBeCloseTo(1, 12);
  expect(estimate(1) / (1e200 / Math.sqrt(2 * Math.PI))).toBeCloseTo(1, 12);
});

test('the simple rules take weights, and the estimate tells what they picked', () => {
  const data = [1, 2, 4, 8, 50];
  const weights = [1, 1, 1, 1, 0].map((w) => w * 1e300);
  // The quartiles are 1.5 and 6, the deviation is √(115/12), and four values count.
  expect(kde(data, 'scott', { weights }).bandwidth).toBeCloseTo(1.06 * Math.sqrt(115 / 12) * 4 ** -0.2, 14);
  expect(kde(data, 'silverman', 'cosine').bandwidth).toBe(bandwidth(data, 'silverman', 'cosine'));
  expect(() => kde(data, 'sheather-jones', { weights })).toThrow(StatisticsError);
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
