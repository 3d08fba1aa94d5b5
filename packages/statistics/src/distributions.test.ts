// What every distribution must do.
import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import { uniform, type Uniform } from '../../../testing/data.js';
import { NAMES, parametersOf } from '../../../testing/distribution-cases.js';
import { abs, compare, mul, q, sub } from '../../../testing/reference.js';
import * as stats from './index.js';

type Dist = stats.Distribution & ({ pdf(x: number): number } | { pmf(k: number): number });

/** A way to draw parameters; and some fixed ones, with the text and the range for those. */
interface Row {
  readonly draw: (u: Uniform) => number[];
  readonly parameters: number[];
  readonly text: string;
  /** Without one, a p of 0 or 1 is refused. */
  readonly range?: [bottom: number, top: number];
}

const drawOf = (name: (typeof NAMES)[number]) => (u: Uniform) => parametersOf(name, u, 1e10);
const row = (
  name: (typeof NAMES)[number],
  parameters: number[],
  text: string,
  range: Row['range'],
): [string, Row] => [name, { draw: drawOf(name), parameters, text, range }];

const TABLE: [string, Row][] = [
  [
    'NormalDist',
    { draw: (u) => [100 * u() - 50, 1e3 ** (2 * u() - 1)], parameters: [3, 2], text: 'mu=3, sigma=2' },
  ],
  ['StudentT', { draw: (u) => [1.5 * 1e4 ** u()], parameters: [9], text: 'df=9' }],
  row('ChiSquaredDist', [3], 'df=3', [0, Infinity]),
  row('FDist', [3, 40], 'df1=3, df2=40', [0, Infinity]),
  row('GammaDist', [2.5, 3], 'shape=2.5, scale=3', [0, Infinity]),
  row('BetaDist', [2, 5], 'alpha=2, beta=5', [0, 1]),
  row('BinomialDist', [10, 0.5], 'trials=10, p=0.5', [0, 10]),
  row('PoissonDist', [4], 'mean=4', [0, Infinity]),
  row('GeometricDist', [0.2], 'p=0.2', [1, Infinity]),
  row('HypergeometricDist', [10, 7, 5], 'population=10, successes=7, draws=5', [2, 5]),
];

const PROBABILITIES = [5e-324, 1e-100, 1e-17, 0.001, 0.3, 0.5, 0.9, 1 - 2 ** -53];
const densityOf = (dist: Dist, x: number): number => ('pdf' in dist ? dist.pdf(x) : dist.pmf(x));

test('the table has every distribution', () => {
  const exported = Object.keys(stats).filter((name) => /Dist$|^StudentT$/.test(name));
  expect(TABLE.map(([name]) => name).sort()).toEqual(exported.sort());
});

describe.each(TABLE)('%s', (name, { draw, parameters, text, range }) => {
  const make = (given: number[]): Dist => Reflect.construct(Reflect.get(stats, name) as never, given);
  const u = uniform(Number(process.env.SEED ?? 1));
  const dists = Array.from({ length: 40 }, () => make(draw(u)));
  const fixed = make(parameters);
  const loose = fixed as unknown as Record<string, (...args: unknown[]) => number>;
  const pointIn = (dist: Dist): number =>
    dist[u() < 0.5 ? 'invCdf' : 'invSf'](u() < 0.6 ? u() : 1e-300 ** (u() ** 2) / 2);

  test('cdf never falls, and cdf + sf is 1', () => {
    for (const dist of dists) {
      const inside = Array.from({ length: 12 }, () => pointIn(dist));
      const points = [-Infinity, -1, 5e-324, 1e-20, 1, 1e11, Number.MAX_VALUE, Infinity, ...inside].sort(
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
    const reach = (at: number): number => Math.min(Math.abs(at), Number.MAX_VALUE) * 2 ** -51 + 1e-323;
    const below = (at: number): number => Math.min(at - reach(at), Number.MAX_VALUE);
    const above = (at: number): number => at + reach(at);
    for (const dist of dists) {
      for (const p of PROBABILITIES) {
        const [x, y] = [dist.invCdf(p), dist.invSf(p)];
        expect(
          'pmf' in dist
            ? [dist.cdf(x - 1) < p, dist.cdf(x) >= p, dist.sf(y - 1) > p, dist.sf(y) <= p]
            : [
                dist.cdf(below(x)) <= p,
                dist.cdf(above(x)) >= p,
                dist.sf(below(y)) >= p,
                dist.sf(above(y)) <= p,
              ],
        ).not.toContain(false);
      }
    }
  });

  test('between agrees with the smaller of the tails that hold its range', () => {
    for (const dist of dists) {
      const [low, high] = [pointIn(dist), pointIn(dist)].sort((a, b) => a - b);
      const before = 'pmf' in dist ? low - 1 : low;
      const [tail, rest] =
        dist.cdf(high) < dist.sf(before)
          ? [dist.cdf(high), dist.cdf(before)]
          : [dist.sf(before), dist.sf(high)];
      const error = abs(sub(q(dist.between(low, high)), sub(q(tail), q(rest))));
      expect(compare(error, mul(q(tail), q(1e-15)))).toBeLessThanOrEqual(0);
    }
    expect([fixed.between(-Infinity, Infinity), fixed.between(NaN, 1), fixed.between(1, NaN)]).toEqual([
      1,
      NaN,
      NaN,
    ]);
    for (const [low, high] of [
      [3, 3],
      [2.5, 3.5],
    ] as const)
      if ('pmf' in fixed) expect(fixed.between(low, high)).toBeCloseTo(fixed.pmf(3), 15);
    expect(fixed.between(3.2, 3.2)).toBe(0);
    expect(() => fixed.between(2, 1)).toThrow(stats.StatisticsError);
    for (const args of [[1], [1, 2, 9], ['1', 2], [[1, 2]]])
      expect(() => loose.between(...args)).toThrow(TypeError);
  });

  test('the moments are those of its quantiles', () => {
    const quantiles = Array.from({ length: 4000 }, (_, i) => fixed.invCdf((i + 0.5) / 4000));
    expect(Math.abs(stats.mean(quantiles) - fixed.mean) / fixed.stdev).toBeLessThan(0.002);
    expect(stats.pvariance(quantiles) / fixed.variance).toBeCloseTo(1, 1);
    expect(fixed.stdev ** 2).toBeCloseTo(fixed.variance, 13);
  });

  test('the ends, NaN, and what map adds', () => {
    if (range)
      expect([fixed.invCdf(0), fixed.invCdf(1), fixed.invSf(1), fixed.invSf(0)]).toEqual([
        ...range,
        ...range,
      ]);
    else for (const p of [0, 1]) expect(() => fixed.invCdf(p)).toThrow(stats.StatisticsError);
    expect([fixed.cdf(NaN), fixed.sf(NaN), densityOf(fixed, NaN), densityOf(fixed, -1e300)]).toEqual([
      NaN,
      NaN,
      NaN,
      0,
    ]);
    expect([0.5, 2].map(fixed.cdf.bind(fixed))).toEqual([fixed.cdf(0.5), fixed.cdf(2)]);
    expect(Object.isFrozen(fixed)).toBe(true);
    expect(new Proxy(fixed, {}).sf(0.5)).toBe(fixed.sf(0.5));
  });

  test('it prints as its name and its parameters', () => {
    expect([fixed.toString(), inspect(fixed)]).toEqual(Array(2).fill(`${name}(${text})`));
  });

  test('habits from other libraries are refused', () => {
    for (const flag of [{ lowerTail: false }, true, false, 2.5, 0, 115, 'upper']) {
      expect(() => loose.cdf(1, flag)).toThrow(/between\(low, high\).*sf the upper/);
      expect(() => loose.invCdf(0.1, flag)).toThrow('invSf the upper');
    }
    for (const x of ['1', null, [1, 2], 1n]) expect(() => loose.cdf(x)).toThrow(TypeError);
    for (const p of [95, -0.1, NaN]) expect(() => fixed.invCdf(p)).toThrow(stats.StatisticsError);
    for (const method of [loose.cdf, loose.between])
      expect(() => [1].map(method)).toThrow('without its object');
    expect(() => make([...parameters, 1])).toThrow('surplus argument');
    expect(() => make([NaN, ...parameters.slice(1)])).toThrow(stats.StatisticsError);
    if (!range) return;
    expect(() => make([])).toThrow(TypeError);
    expect(() => make([-1, ...parameters.slice(1)])).toThrow(stats.StatisticsError);
    expect(() => make([2e10, ...parameters.slice(1)])).toThrow(/10\^10|1e-10 to 1/);
  });
});
