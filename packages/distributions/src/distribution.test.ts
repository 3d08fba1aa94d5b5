import { expect, test } from 'vitest';
import { uniform } from '../../../testing/data.js';
import { densityOf } from '../../../testing/distribution-cases.js';
import { add, div, mul, pow, q, round, sub, total, ulpsApart } from '../../../testing/reference.js';
import {
  BetaDist,
  BinomialDist,
  ChiSquaredDist,
  FDist,
  GammaDist,
  GeometricDist,
  HypergeometricDist,
  PoissonDist,
} from './index.js';

const SEED = Number(process.env.SEED ?? 1);

test('swapped arguments, a percentage and a rate are refused', () => {
  expect(() => new BinomialDist(0.5, 10)).toThrow('comes before p');
  expect(() => new BinomialDist(10, 50)).toThrow('not a percentage');
  expect(() => new GeometricDist(20)).toThrow('not a percentage');
  // R's order, and Excel's.
  expect(() => new HypergeometricDist(4, 48, 5)).toThrow('the order is population, successes, draws');
  expect(() => new HypergeometricDist(5, 4, 52)).toThrow('the order is population, successes, draws');
  expect(() => new HypergeometricDist(1e9, 4, 2e7)).toThrow('limit of 10^7');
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
    [new GeometricDist(1), 1],
    [new HypergeometricDist(1, 1, 1), 1],
    [new HypergeometricDist(9, 4, 9), 4],
    [new HypergeometricDist(9, 4, 0), 0],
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
    [new GeometricDist(0.7), div(one, a), div(sub(one, a), pow(a, 2))],
    [new HypergeometricDist(52, 4, 5), [5n, 13n], [940n, 2873n]],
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

test('no result depends on earlier calls, with more distributions than the table has rows', () => {
  const u = uniform(SEED);
  // Few distinct parameters and points, so that rows of different families and widths meet in a slot.
  const parameter = (): number => Math.ceil(40 * u()) / (u() < 0.8 ? 1 : 7);
  const calls = Array.from({ length: 6000 }, (_, i) => {
    const [a, b, p] = [parameter(), parameter(), Math.ceil(15 * u()) / 16];
    const dist = [
      new GammaDist(a, b),
      new BetaDist(a, b),
      new FDist(2 * a, 2 * b),
      new BinomialDist(Math.ceil(a), p),
      new PoissonDist(b),
    ][i % 5];
    const x = dist.invCdf(p);
    return [() => dist.cdf(x), () => dist.sf(x * 1.001), () => dist.invSf(p), () => densityOf(dist, x)];
  }).flat();
  const results = calls.map((call) => call());
  const shuffled = calls.map((_, i) => [u(), i]).sort(([a], [b]) => a - b);
  expect(shuffled.filter(([, i]) => calls[i]() !== results[i])).toEqual([]);
});

test('the inverse of a distribution of counts ends beyond 2^53', () => {
  class Even extends PoissonDist {
    protected override support() {
      return { least: 0, most: 2 ** 70 };
    }
    protected override tailInside(tail: string, k: number) {
      return tail === 'lower' ? k / 2 ** 70 : 1 - k / 2 ** 70;
    }
  }
  expect(new Even(1).invCdf(0.75)).toBe(0.75 * 2 ** 70);
});
