import { expect, test } from 'vitest';
import python from '../../../testing/fixtures/python.json';
import * as stats from './index.js';

const { NormalDist } = stats;
const { data } = python.kdeRandom;
const other = [3, 1, 4, 1, 5, 9, 2];

/** Python rounds at several steps, so its last digits may differ. */
function expectLikePython(got: unknown, want: unknown): void {
  const close = (x: unknown): unknown => (typeof x === 'number' ? expect.closeTo(x, 12) : x);
  const plain = got instanceof NormalDist ? [got.mean, got.stdev] : got;
  expect(plain).toEqual(Array.isArray(want) ? want.map(close) : close(want));
}

/** The names that are not called with one list. */
const OTHER_CALLS: Record<string, () => unknown> = {
  NormalDist: () => new NormalDist(5, 2).cdf(6),
  StatisticsError: () => stats.StatisticsError.prototype instanceof RangeError,
  kde: () => stats.kde(data, 1.5)(6),
  kde_random: () => stats.kde_random(data, 1.5, { seed: 3 })(),
  correlation: () => stats.correlation(data, other),
  covariance: () => stats.covariance(data, other),
  linear_regression: () => [...stats.linear_regression(data, other)],
};

test.each(Object.entries(python.module))("%s gives Python's result", (name, want) => {
  const ours = Reflect.get(stats, name) as (data: number[]) => unknown;
  expectLikePython(OTHER_CALLS[name]?.() ?? ours([...data, 8.5]), want);
});

const [d, e] = [new NormalDist(5, 2), new NormalDist(1, 3)];

/** What docs/python.md says to write for each member. */
const MEMBERS: Record<keyof typeof python.NormalDist, () => unknown> = {
  mean: () => d.mean,
  median: () => d.median,
  mode: () => d.mode,
  stdev: () => d.stdev,
  variance: () => d.variance,
  pdf: () => d.pdf(0.75),
  cdf: () => d.cdf(0.75),
  inv_cdf: () => d.inv_cdf(0.75),
  zscore: () => d.zscore(0.75),
  from_samples: () => NormalDist.from_samples(data),
  samples: () => d.samples(2, { seed: 3 }),
  quantiles: () => d.quantiles(),
  overlap: () => d.overlap(e),
  __init__: () => new NormalDist(),
  __add__: () => d.add(e),
  __radd__: () => d.add(3),
  __sub__: () => d.sub(e),
  __rsub__: () => d.neg().add(3),
  __mul__: () => d.mul(-3),
  __rmul__: () => d.mul(3),
  __truediv__: () => d.div(4),
  __pos__: () => d,
  __neg__: () => d.neg(),
  __eq__: () => [d.equals(new NormalDist(5, 2)), d.equals(e)],
  __hash__: () => new Set([d, new NormalDist(5, 2), e].map(String)).size,
  __repr__: () => new NormalDist(0.5, 1.5).toString(),
  __getstate__: () => [d.toJSON().mu, d.toJSON().sigma],
  __setstate__: () => NormalDist.fromJSON(JSON.parse(JSON.stringify(d))),
};

test.each(Object.entries(python.NormalDist))(
  "NormalDist's counterpart of %s gives Python's result",
  (name, want) => {
    expectLikePython(MEMBERS[name as keyof typeof MEMBERS](), want);
  },
);

test("seeded samples are Python's", () => {
  for (const { seed, samples } of python.streams) {
    if (typeof seed !== 'object')
      new stats.NormalDist(5, 2)
        .samples(2, { seed })
        .forEach((x, i) => expect(x).toBeCloseTo(samples[i], 13));
  }
});

test("Random has each of Python's methods but three", () => {
  const lacking = python.Random.filter((name) => !(name in stats.Random.prototype));
  expect(lacking).toEqual(['getstate', 'randbytes', 'setstate']);
});
