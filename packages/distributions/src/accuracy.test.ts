// Against the BigInt reference, over the whole range of parameters and in both tails.
import { describe, expect, test } from 'vitest';
import { type Uniform, uniform } from '../../../testing/data.js';
import {
  densityOf,
  make,
  type Name,
  NAMES,
  parametersOf,
  pointOf,
  TRUTHS,
} from '../../../testing/distribution-cases.js';
import { abs, compare, div, mul, q, round, sub, ulpsApart } from '../../../testing/reference.js';
import { BinomialDist } from './index.js';

const SEED = Number(process.env.SEED ?? 1);

/** Checks a point, and gives how many of its three values are not the nearest double. */
function missesAt(name: Name, parameters: number[], x: number): number {
  const dist = make(name, parameters);
  const truth = TRUTHS[name](parameters, x);
  const label = `${name}(${parameters.join(', ')}) at ${x}`;
  let misses = 0;
  for (const [key, got] of [
    ['cdf', dist.cdf(x)],
    ['sf', dist.sf(x)],
    ['density', densityOf(dist, x)],
  ] as const) {
    const nearest = round(truth[key]);
    if (got === nearest) continue;
    misses++;
    expect(ulpsApart(got, nearest), `${key} of ${label}`).toBe(1);
    const gap = abs(sub(q(got), q(nearest)));
    expect(compare(abs(sub(q(got), truth[key])), mul(gap, q(0.6))), `${key} of ${label}`).toBe(-1);
  }
  if ('pmf' in dist) return misses;
  for (const [key, inverse, sign] of [
    ['cdf', 'invCdf', 1],
    ['sf', 'invSf', -1],
  ] as const) {
    // Rounding the tail moves its root by this, to first order.
    const p = round(truth[key]);
    const shift = sign * round(div(sub(q(p), truth[key]), truth.density));
    if (p < 0.999 && Math.abs(shift) < 1e-11 * Math.min(x, dist.invCdf(1) - x))
      expect(ulpsApart(dist[inverse](p), x + shift), `${inverse} of ${label}`).toBeLessThanOrEqual(2);
  }
  return misses;
}

describe.each(NAMES)('%s', (name) => {
  test('is within an ulp, and is the nearest double 99 times in 100', () => {
    const u = uniform(SEED);
    let [values, misses] = [0, 0];
    // The reference is slow for large parameters, above all far out.
    for (const [count, most, least] of [
      [250, 1e5, 1e-320],
      [12, 1e10, 1e-20],
    ]) {
      for (let i = 0; i < count; i++) {
        const parameters = parametersOf(name, u, most);
        const x = pointOf(make(name, parameters), u, least);
        if (x === undefined) continue;
        values += 3;
        misses += missesAt(name, parameters, x);
      }
    }
    expect(values).toBeGreaterThan(500);
    expect(misses).toBeLessThanOrEqual(values / 100);
  });
});

test.each<[Name, number[], number]>([
  ['GammaDist', [1e10, 1], 1e10],
  ['GammaDist', [0.001, 1], 1],
  ['GammaDist', [0.001, 1e300], 1e-300],
  ['GammaDist', [2, 1e-320], 3e-320],
  ['ChiSquaredDist', [1], 5e-324],
  ['BetaDist', [1e10, 1e10], 0.500001],
  ['BetaDist', [0.001, 1e10], 1e-10],
  ['BetaDist', [1e10, 0.001], 1 - 2 ** -53],
  ['BetaDist', [0.001, 0.001], 0.3],
  ['FDist', [0.001, 1e10], 1900],
  ['FDist', [1e10, 0.001], Number.MAX_VALUE],
  ['BinomialDist', [1e10, 0.3], 3e9],
  ['BinomialDist', [3, 1e-320], 0],
  ['PoissonDist', [1e10], 1e10 - 1],
  ['GeometricDist', [1e-10], 1],
  ['GeometricDist', [1e-10], 7.3e12],
  ['GeometricDist', [1 - 2 ** -53], 19],
  ['HypergeometricDist', [1e10, 5e9, 1e7], 5e6],
  ['HypergeometricDist', [1e10, 5e9, 1e7], 4.94e6],
  ['HypergeometricDist', [1e10, 1, 1], 0],
  ['HypergeometricDist', [1e10, 1e10 - 1, 1e7], 1e7 - 1],
])('%s(%j) at %d, a corner of the range', (name, parameters, x) => {
  expect(missesAt(name, parameters, x)).toBe(0);
});

test.each([0.3, 0.3750164058242556, 0.18278779043895693, 0.48207496324942983])(
  'a first trial fails with probability 1 − %d, rounded to even',
  (p) => {
    expect(make('GeometricDist', [p]).sf(1)).toBe(1 - p);
  },
);

test.each([0.3, 0.3750164058242556, 0.48207496324942983])('so does a single trial at %d', (p) => {
  const trial = new BinomialDist(1, p);
  expect([trial.cdf(0), trial.pmf(0), trial.sf(0), trial.pmf(1)]).toEqual([1 - p, 1 - p, p, p]);
});

const tiny = (u: Uniform): number => 0.001 * 30 ** (u() ** 2);
const ordinary = (u: Uniform): number => 10 ** (5 * u() - 1);

// The other tail is 1 less a number near 1 here, which shows the errors of the logarithm and the exponential.
test.each<[string, Name, (u: Uniform) => number[]]>([
  ['a tiny shape', 'ChiSquaredDist', (u) => [tiny(u)]],
  ['a tiny shape', 'BetaDist', (u) => (u() < 0.5 ? [tiny(u), ordinary(u)] : [ordinary(u), tiny(u)])],
  ['two tiny shapes', 'FDist', (u) => [tiny(u), tiny(u)]],
  ['the worst shapes for the quick logarithm', 'BetaDist', (u) => [0.125 + u() / 8, 8000 * u() + 0.2]],
])('with %s, %s is as accurate', (_, name, draw) => {
  const u = uniform(SEED);
  let misses = 0;
  for (let i = 0; i < 200; i++) {
    const parameters = draw(u);
    // Quantiles are mostly out of range, so the points are drawn near the boundary between the two fractions.
    const odds = ((parameters[0] + 1) / ((parameters[1] ?? 0) + 1)) * 10 ** (2 * u() - 1.3);
    misses += missesAt(name, parameters, name === 'BetaDist' ? odds / (1 + odds) : odds);
  }
  expect(misses).toBeLessThanOrEqual(6);
});
