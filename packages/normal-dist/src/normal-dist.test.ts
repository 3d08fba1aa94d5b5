import { inspect } from 'node:util';
import { describe, expect, test, vi } from 'vitest';
import cases from '../../../testing/fixtures/normal-dist.json';
import { ulpsApart } from '../../../testing/reference.js';
import { NormalDist, StatisticsError } from './index.js';

const ulp = (x: number): number => Math.max(2 ** (Math.floor(Math.log2(x)) - 52), Number.MIN_VALUE);

describe('against mpmath', () => {
  function expectCorrectRounding(Dist: typeof NormalDist): void {
    for (const row of cases.points) {
      const [mu, sigma, x, cdf, sf, pdf] = row as number[];
      const dist = new Dist(mu, sigma);
      expect([dist.cdf(x), dist.sf(x), pdf === null ? null : dist.pdf(x)], String(row)).toEqual([
        cdf,
        sf,
        pdf,
      ]);
    }
    for (const [mu, sigma, p, want] of cases.quantiles)
      expect(new Dist(mu, sigma).invCdf(p), `${mu}, ${sigma}, ${p}`).toBe(want);
    for (const { mu, sigma, cuts } of cases.cutPoints)
      expect(new Dist(mu, sigma).quantiles(cuts.length + 1)).toEqual(cuts);
  }

  test('cdf, sf, pdf, invCdf and quantiles are correctly rounded', () => expectCorrectRounding(NormalDist));

  test('and still are where Math.exp and Math.log are useless', async () => {
    // A fresh copy, whose tables are not filled yet.
    vi.resetModules();
    const fresh = await import('./index.js');
    for (const name of ['exp', 'expm1', 'log', 'log1p'] as const) vi.spyOn(Math, name).mockReturnValue(NaN);
    try {
      expectCorrectRounding(fresh.NormalDist);
    } finally {
      vi.restoreAllMocks();
    }
  });

  test('the logarithms are within 4 ulp', () => {
    for (const row of cases.points) {
      const [mu, sigma, x, , , , ...wants] = row as number[];
      const dist = new NormalDist(mu, sigma);
      [dist.logPdf(x), dist.logCdf(x), dist.logSf(x)].forEach((got, i) =>
        expect(ulpsApart(got, wants[i]), String(row)).toBeLessThanOrEqual(4),
      );
    }
    expect(new NormalDist(40, 1).logCdf(0)).toBe(-804.6084420137538);
  });

  test('overlap is within 1e-11, either way round', () => {
    for (const row of cases.overlaps) {
      const [a, b, want] = [new NormalDist(row[0], row[1]), new NormalDist(row[2], row[3]), row[4]];
      expect(Math.abs(a.overlap(b) - want), String(row)).toBeLessThanOrEqual(1e-11 * want + Number.MIN_VALUE);
      expect(b.overlap(a)).toBe(a.overlap(b));
    }
  });
});

test('invCdf undoes cdf in every row of their tables', () => {
  const standard = new NormalDist();
  for (let z = -38; z < -0.01; z += z < -9 ? 0.25 : 1 / 257) {
    const p = standard.cdf(z);
    expect(Math.abs(standard.invCdf(p) - z)).toBeLessThanOrEqual(
      4 * ulp(Math.abs(z)) + (4 * ulp(p)) / standard.pdf(z),
    );
    expect(Math.abs(standard.cdf(-z) + p - 1)).toBeLessThanOrEqual(Number.EPSILON);
  }
});

test('takes infinities and NaN for x', () => {
  const dist = new NormalDist(3, 2);
  const all = (x: number): number[] => [dist.cdf(x), dist.sf(x), dist.pdf(x), dist.logPdf(x), dist.zscore(x)];
  expect(all(Infinity)).toEqual([1, 0, 0, -Infinity, Infinity]);
  expect(all(-1e300)).toEqual([0, 1, 0, -Infinity, -5e299]);
  expect(all(NaN)).toEqual(Array(5).fill(NaN));
});

test('algebraic results are rounded once, even where a step would overflow', () => {
  expect(new NormalDist(-1e308, 4).zscore(1e308)).toBe(5e307);
  expect(new NormalDist(2 ** -53, 3).zscore(1 + Number.EPSILON)).toBe(0.33333333333333337);
  expect(new NormalDist(0, 3 * 2 ** 1020).add(new NormalDist(0, 4 * 2 ** 1020)).stdev).toBe(5 * 2 ** 1020);
});

test('bad parameters are refused', () => {
  const dist = new NormalDist();
  const point = new NormalDist(1, 0);
  const outOfRange = [
    () => new NormalDist(NaN),
    () => new NormalDist(0, Infinity),
    () => new NormalDist(0, -1),
    () => dist.div(0),
    () => dist.add(NaN),
    () => dist.invCdf(1),
    () => dist.quantiles(1.5),
    () => dist.samples(-1),
    () => dist.samples(1e8 + 1),
    () => point.sf(1),
    () => dist.overlap(point),
    () => NormalDist.fromSamples([1, NaN]),
  ];
  for (const call of outOfRange) expect(call).toThrow(StatisticsError);
  const text = '1' as never;
  for (const call of [
    () => new NormalDist(text),
    () => dist.cdf(text),
    () => dist.invCdf(text),
    () => dist.add(text),
    () => dist.overlap(text),
    () => dist.samples(1, text),
    () => dist.mul(dist as never),
  ])
    expect(call).toThrow(TypeError);
  expect(point.quantiles()).toEqual([1, 1, 1]);
});

test('is immutable, prints well, and points operators to its methods', () => {
  const dist = new NormalDist(100, 15);
  expect(() => Object.assign(dist, { mean: 0 })).toThrow(TypeError);
  expect([inspect(dist), String(dist)]).toEqual(Array(2).fill('NormalDist(mu=100, sigma=15)'));
  expect(() => (dist as unknown as number) + 1).toThrow('add()');
});

test('combines with another copy of the package, but not with a look-alike', async () => {
  vi.resetModules();
  const other = new (await import('./index.js')).NormalDist(1, 4);
  expect(new NormalDist(1, 3).add(other).equals(new NormalDist(2, 5))).toBe(true);
  expect(other.equals({ mean: 1, stdev: 4 })).toBe(false);
});

test('a quantile that rounds to zero has the sign of the true value', () => {
  const [mu, sigma] = [2.8166490966022726e-308, 4.1759701993743287e-308];
  expect(new NormalDist(mu, sigma).invCdf(0.25)).toBe(0);
  expect(new NormalDist(-mu, sigma).invCdf(0.75)).toBe(-0);
  expect(new NormalDist(mu, sigma).quantiles()[0]).toBe(0);
});

test('logPdf keeps its digits where the density rounds to 1', () => {
  // −ln(σ√(2π)), from Python's decimal module at 60 digits.
  expect(
    ulpsApart(new NormalDist(0, 0.3989422804014327).logPdf(0), -6.247337834861335e-17),
  ).toBeLessThanOrEqual(4);
});
