import { describe, expect, test } from 'vitest';
import { uniform } from '../../../testing/data.js';
import { densityOf, make, NAMES, parametersOf, pointOf } from '../../../testing/distribution-cases.js';
import { add, div, mul, pow, q, round, sub, total, ulpsApart } from '../../../testing/reference.js';
import {
  BetaDist,
  BinomialDist,
  ChiSquaredDist,
  FDist,
  GammaDist,
  PoissonDist,
  StatisticsError,
} from './index.js';

const SEED = Number(process.env.SEED ?? 1);
const PROBABILITIES = [5e-324, 1e-100, 1e-17, 0.001, 0.3, 0.5, 0.9, 1 - 2 ** -53];

describe.each(NAMES)('%s', (name) => {
  const u = uniform(SEED);
  const dists = Array.from({ length: 40 }, () => make(name, parametersOf(name, u, 1e10)));

  test('cdf never falls, and cdf + sf is 1', () => {
    for (const dist of dists) {
      const inside = Array.from({ length: 12 }, () => pointOf(dist, u) ?? 0);
      const points = [-1, 5e-324, 1e-20, 1, 1e11, Number.MAX_VALUE, Infinity, ...inside].sort(
        (a, b) => a - b,
      );
      const values = points.map((x) => dist.cdf(x));
      expect(values).toEqual([...values].sort((a, b) => a - b));
      for (const x of points) {
        expect(Math.abs(dist.cdf(x) + dist.sf(x) - 1)).toBeLessThanOrEqual(2 ** -53);
        expect(densityOf(dist, x)).toBeGreaterThanOrEqual(0);
      }
    }
  });

  test('an inverse undoes its function', () => {
    for (const dist of dists) {
      for (const p of PROBABILITIES) {
        const [x, y] = [dist.invCdf(p), dist.invSf(p)];
        if ('pmf' in dist) {
          expect([dist.cdf(x - 1) < p, dist.cdf(x) >= p, dist.sf(y - 1) > p, dist.sf(y) <= p]).not.toContain(
            false,
          );
          continue;
        }
        const below = (at: number): number => Math.min(at * (1 - 2 ** -51) - 1e-323, Number.MAX_VALUE);
        const above = (at: number): number => at * (1 + 2 ** -51) + 1e-323;
        expect([
          dist.cdf(below(x)) <= p,
          dist.cdf(above(x)) >= p,
          dist.sf(below(y)) >= p,
          dist.sf(above(y)) <= p,
        ]).not.toContain(false);
      }
    }
  });

  test('the ends, NaN, and what map adds', () => {
    const [dist] = dists;
    const top = dist instanceof BetaDist ? 1 : dist instanceof BinomialDist ? dist.trials : Infinity;
    expect([dist.invCdf(0), dist.invSf(1), dist.invCdf(1), dist.invSf(0)]).toEqual([0, 0, top, top]);
    expect([dist.cdf(NaN), dist.sf(NaN), densityOf(dist, NaN), densityOf(dist, -1)]).toEqual([
      NaN,
      NaN,
      NaN,
      0,
    ]);
    expect([0.5, 2].map(dist.cdf.bind(dist))).toEqual([dist.cdf(0.5), dist.cdf(2)]);
    expect(Object.isFrozen(dist)).toBe(true);
    expect(new Proxy(dist, {}).sf(0.5)).toBe(dist.sf(0.5));
  });

  test('habits from other libraries are refused', () => {
    const [dist] = dists;
    const loose = dist as unknown as Record<string, (...args: unknown[]) => number>;
    for (const flag of [{ lowerTail: false }, true, false, 'upper', 2.5]) {
      expect(() => loose.cdf(1, flag)).toThrow('sf the upper');
      expect(() => loose.invCdf(0.1, flag)).toThrow('invSf the upper');
    }
    for (const x of ['1', null, [1, 2], 1n]) expect(() => loose.cdf(x)).toThrow(TypeError);
    for (const p of [95, -0.1, NaN]) expect(() => dist.invCdf(p)).toThrow(StatisticsError);
    expect(() => [1].map(loose.cdf)).toThrow('without its object');
    expect(() => make(name, [])).toThrow(TypeError);
    expect(() => make(name, [1, 1, 1])).toThrow('surplus argument');
    for (const bad of [-1, NaN, 2e10])
      expect(() => make(name, [bad, 1].slice(0, Object.keys(dist).length))).toThrow('to 10^10');
  });
});

test('swapped arguments, a percentage and a rate are refused', () => {
  expect(() => new BinomialDist(0.5, 10)).toThrow('comes before p');
  expect(() => new BinomialDist(10, 50)).toThrow('not a percentage');
  expect(() => new GammaDist(2, { rate: 3 } as never)).toThrow('1 / rate');
  expect(() => new GammaDist(2, 0)).toThrow('positive and finite');
});

test('the masses add up to the cdf, and are exact where a double can hold them', () => {
  for (const dist of [new BinomialDist(60, 0.37), new PoissonDist(12.5)]) {
    const masses = Array.from({ length: 61 }, (_, k) => q(dist.pmf(k)));
    masses.forEach((_, k) =>
      expect(ulpsApart(dist.cdf(k + 0.5), round(total(masses.slice(0, k + 1))))).toBeLessThanOrEqual(1),
    );
  }
  const coin = new BinomialDist(50, 0.5);
  for (let k = 0, ways = 1n, sum = 1n; k <= 50; ways = (ways * BigInt(50 - k)) / BigInt(++k), sum += ways)
    expect([coin.pmf(k), coin.cdf(k)]).toEqual([Number(ways) / 2 ** 50, Number(sum) / 2 ** 50]);
  expect(coin.pmf(2.5)).toBe(0);
});

test('the identities between the families hold', () => {
  const u = uniform(SEED);
  for (let i = 0; i < 100; i++) {
    const [m, n] = [Math.ceil(50 * u()), Math.ceil(50 * u())];
    const [x, share] = [60 * u(), u()];
    const f = 2 ** Math.ceil(4 * u()) - 1;
    for (const [a, b] of [
      [new ChiSquaredDist(m).sf(x), new GammaDist(m / 2, 2).sf(x)],
      [new PoissonDist(x).cdf(m - 1), new ChiSquaredDist(2 * m).sf(2 * x)],
      [new BinomialDist(m + n - 1, share).sf(m - 1), new BetaDist(m, n).cdf(share)],
      [new FDist(m, m).sf(f), new BetaDist(m / 2, m / 2).cdf(1 / (1 + f))],
      [new FDist(m, n).sf(4), new FDist(n, m).cdf(1 / 4)],
      [new GammaDist(1).sf(x), Math.exp(-x)],
    ])
      expect(ulpsApart(a, b)).toBeLessThanOrEqual(1);
  }
});

test('the density at an end is its limit, and a certain count has all of the mass', () => {
  expect([0.5, 1, 2].map((shape) => new GammaDist(shape, 4).pdf(0))).toEqual([Infinity, 0.25, 0]);
  expect([
    new BetaDist(3, 1).pdf(1),
    new BetaDist(3, 1).pdf(0),
    new FDist(2, 9).pdf(0),
    new ChiSquaredDist(2).pdf(0),
  ]).toEqual([3, 0, 1, 0.5]);
  for (const [dist, k] of [
    [new BinomialDist(7, 1), 7],
    [new BinomialDist(7, 0), 0],
    [new BinomialDist(0, 0.3), 0],
    [new PoissonDist(0), 0],
  ] as const)
    expect([dist.pmf(k), dist.cdf(k), dist.cdf(k - 1), dist.invCdf(0.3), dist.invSf(0.3)]).toEqual([
      1,
      1,
      0,
      k,
      k,
    ]);
});

test('a quantile that is out of range is infinite, or zero', () => {
  for (const shape of [30, 1e4, 1e10]) {
    const dist = new GammaDist(shape, 1e308);
    expect([1e-9, 0.5].flatMap((p) => [dist.invCdf(p), dist.invSf(p)])).toEqual(Array(4).fill(Infinity));
  }
  expect(new FDist(3, 0.001).invSf(0.1)).toBe(Infinity);
  expect([new FDist(0.001, 3).invCdf(0.1), new GammaDist(0.001, 5e-324).invCdf(0.5)]).toEqual([0, 0]);
});

test('the moments are rounded once', () => {
  const [a, b, one] = [0.7, 9.1, 1].map(q);
  const sum = add(a, b);
  const less = (k: number) => sub(b, q(k));
  for (const [dist, mean, variance] of [
    [new BetaDist(0.7, 9.1), div(a, sum), div(mul(a, b), mul(pow(sum, 2), add(sum, one)))],
    [
      new FDist(0.7, 9.1),
      div(b, less(2)),
      div(mul(mul(q(2), pow(b, 2)), add(a, less(2))), mul(mul(a, pow(less(2), 2)), less(4))),
    ],
    [new GammaDist(0.7, 9.1), mul(a, b), mul(a, pow(b, 2))],
    [new BinomialDist(13, 0.7), mul(q(13), a), mul(mul(q(13), a), sub(one, a))],
    [new ChiSquaredDist(0.7), a, add(a, a)],
    [new PoissonDist(0.7), a, a],
  ] as const)
    expect([dist.mean, dist.variance, dist.stdev]).toEqual([
      round(mean),
      round(variance),
      round(variance, 2),
    ]);
  expect([new FDist(3, 2).mean, new FDist(3, 4).stdev, new GammaDist(4, 1e300).stdev]).toEqual([
    Infinity,
    Infinity,
    2e300,
  ]);
});
