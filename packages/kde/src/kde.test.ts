import { sum } from '@stats/exact';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sample, type Shape } from '../../../testing/data.js';
import estimates from '../../../testing/fixtures/kde.json';
import python from '../../../testing/fixtures/python.json';
import { clusterOf } from './clusters.js';
import { Estimator } from './estimator.js';
import { kde, kdeRandom, type KernelName, StatisticsError } from './index.js';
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

test('a weight that is nothing beside the heaviest still counts where h is tiny', () => {
  const estimate = kde([0, 1], 1e-200, { weights: [1e-200, 1e200] });
  expect(estimate(0) / (1e-200 / Math.sqrt(2 * Math.PI))).toBeCloseTo(1, 12);
  expect(estimate(1) / (1e200 / Math.sqrt(2 * Math.PI))).toBeCloseTo(1, 12);
});
