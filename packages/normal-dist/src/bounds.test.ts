// The estimates against the slow path, which normal-dist.test.ts checks against mpmath.
import { Ratio, toDouble } from '@stats/exact/arithmetic';
import { describe, expect, test } from 'vitest';
import { nearBoundaries } from '../../../testing/boundaries.js';
import { type Uniform, uniform } from '../../../testing/data.js';
import { type Q } from '../../../testing/reference.js';
import { estimateDensity } from './curve.js';
import { NormalDist } from './index.js';
import { estimate, gaussian, gaussianError, HALVINGS, HIGH, LOW } from './standard/gaussian.js';
import { Root, root, solve } from './standard/inverse.js';
import { density, upperTail } from './standard/precise.js';
import { exactZ } from './standard/score.js';
import { tail, tailError } from './standard/tail.js';

const PRECISION = 160;
const ONE = new Ratio(1n);

const lowerTail = (z: Ratio): Ratio =>
  z.sign() < 0 ? upperTail(z.abs(), PRECISION)[0] : ONE.minus(upperTail(z, PRECISION)[0]);

/** The z with Φ(−z) = p. Each Newton step doubles the 53 bits that it starts from. */
function upperQuantile(p: number | Ratio, start = -new NormalDist().invCdf(p as number), steps = 2): Ratio {
  let z = Ratio.of(start);
  for (let step = 0; step < steps; step++) {
    const [area, height] = upperTail(z, PRECISION);
    const [numerator, denominator] = z.plus(area.minus(Ratio.of(p)).over(height)).integers(PRECISION);
    z = new Ratio(numerator / denominator, 1n, -PRECISION);
  }
  return z;
}

/** The knobs make a mean that is all but zero, and x is drawn in deviations. */
function checkCurve(name: 'pdf' | 'cdf', draw: (u: Uniform) => number): void {
  const cases = nearBoundaries(60, (u) => {
    const sigma = 1 + u();
    const x = sigma * draw(u);
    return {
      build: ([a, b, c]) => ({ mu: a + b + c, sigma, x }),
      truth({ mu }: { mu: number; sigma: number; x: number }): Q {
        const z = exactZ(x, mu, sigma);
        return (name === 'cdf' ? lowerTail(z) : density(z, PRECISION).over(Ratio.of(sigma))).integers();
      },
    };
  });
  for (const { input, want } of cases)
    expect(new NormalDist(input.mu, input.sigma)[name](input.x)).toBe(want);
}

describe('beside a rounding boundary', () => {
  test('pdf', () => checkCurve('pdf', (u) => 0.5 + 3 * u()));
  test('pdf far out', () => checkCurve('pdf', (u) => 10 + 20 * u()));
  test('cdf', () => checkCurve('cdf', (u) => 6 * u() - 4));
  test('cdf near 1', () => checkCurve('cdf', (u) => 4 + u()));
  test('cdf far out', () => checkCurve('cdf', (u) => -4 - 30 * u()));

  test.each([0.5, 1e-3, 1e-30])('invCdf below %d', (most) => {
    const cases = nearBoundaries(60, (u) => {
      const [sigma, p] = [1 + u(), most * u()];
      const offset = upperQuantile(p).times(Ratio.of(sigma));
      return {
        build: ([a, b, c]) => ({ mu: a + b + c, sigma, p }),
        truth: ({ mu }: { mu: number; sigma: number; p: number }) => Ratio.of(mu).minus(offset).integers(),
      };
    });
    for (const { input, want } of cases)
      expect(new NormalDist(input.mu, input.sigma).invCdf(input.p)).toBe(want);
  });
});

describe('where the last addition keeps few bits of the estimate', () => {
  /** Checks `cdf` where the small tail is within about 2^-90 of an odd multiple of 2^exponent. */
  function checkMidpoints(exponent: number, side: 1 | -1): void {
    for (let odd = 3; odd < 60; odd += 2) {
      const midpoint = new Ratio(BigInt(odd), 1n, exponent);
      const z = upperQuantile(midpoint, -new NormalDist().invCdf(toDouble(midpoint)), 8).times(
        Ratio.of(side),
      );
      const x = toDouble(z);
      const mu = toDouble(Ratio.of(x).minus(z));
      expect(new NormalDist(mu).cdf(x), `x = ${x}`).toBe(toDouble(lowerTail(exactZ(x, mu, 1))));
    }
  }

  test('cdf within a few ulp of 1', () => checkMidpoints(-54, 1));
  test('cdf among the least subnormals', () => checkMidpoints(-1075, -1));

  test('invCdf within a few ulp of the mean', () => {
    const u = uniform(1);
    for (let trial = 0; trial < 100; trial++) {
      const p = u() / 2;
      const z = upperQuantile(p);
      const sigma = toDouble(new Ratio(BigInt(2 * trial + 1), 1n, -53).over(z));
      expect(new NormalDist(1.5, sigma).invCdf(p)).toBe(
        toDouble(Ratio.of(1.5).minus(z.times(Ratio.of(sigma)))),
      );
    }
  });
});

describe('the true value lies within the bound', () => {
  const isWithin = (value: Ratio, truth: Ratio, error: Ratio): boolean =>
    value.minus(truth).abs().compare(error) <= 0;
  const lastEstimate = (): Ratio =>
    Ratio.of(estimate[HIGH])
      .plus(Ratio.of(estimate[LOW]))
      .times(new Ratio(1n, 1n, -estimate[HALVINGS]));

  test.each([
    ['φ', gaussian, gaussianError, (z: Ratio) => density(z, PRECISION)],
    ['Φ', tail, tailError, (z: Ratio) => upperTail(z, PRECISION)[0]],
  ])('of %s', (_, run, errorAt, truthAt) => {
    const u = uniform(1);
    for (let trial = 0; trial < 1000; trial++) {
      // Every other z is halfway between two rows of a table, where their series are at their worst.
      const anywhere = 38 * u() ** 3;
      const z = trial % 2 ? Math.ceil(anywhere * 2 ** 20) / 2 ** 20 : (Math.floor(anywhere * 4) + 0.5) / 16;
      const zLow = (u() - 0.5) * 2 ** -20;
      run(z, zLow);
      const truth = truthAt(Ratio.of(z).plus(Ratio.of(zLow)));
      expect(isWithin(lastEstimate(), truth, truth.times(Ratio.of(errorAt(z)))), `z = ${z}`).toBe(true);
    }
  });

  test('of the density', () => {
    const u = uniform(1);
    for (let trial = 0; trial < 1000; trial++) {
      const [mu, sigma] = [u(), 1 + u()];
      const x = mu + sigma * 38 * u() ** 3;
      const error = estimateDensity(x, mu, sigma);
      const truth = density(exactZ(x, mu, sigma), PRECISION).over(Ratio.of(sigma));
      expect(isWithin(lastEstimate(), truth, truth.times(Ratio.of(error))), `x = ${x}`).toBe(true);
    }
  });

  test('of the quantile', () => {
    const u = uniform(1);
    for (let trial = 0; trial < 300; trial++) {
      const p = [u() / 2, 0.5 - u() / 1e6, u() ** 20 / 2, u() * 1e-200][trial % 4];
      const truth = upperQuantile(p);
      solve(p, 0);
      expect(
        isWithin(Ratio.of(root[Root.High]).plus(Ratio.of(root[Root.Low])), truth, Ratio.of(root[Root.Error])),
        `p = ${p}`,
      ).toBe(true);
    }
  });
});
