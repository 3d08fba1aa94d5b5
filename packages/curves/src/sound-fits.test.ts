// A fit is right or refused. Each kind of data that can mislead a search is tried on many seeded sets.
import { NormalDist } from '@stats/normal-dist';
import { polynomialRegression } from '@stats/regression';
import { describe, expect, test } from 'vitest';
import { gaussian, uniform } from '../../../testing/data.js';
import { nonlinearRegression, sinusoidalRegression, StatisticsError } from './index.js';

const random = uniform(7);
const between = (low: number, high: number) => low + (high - low) * random();
const noise = (size: number) => size * gaussian(random);
const range = <T>(length: number, f: (i: number) => T) => Array.from({ length }, (_, i) => f(i));

function expectNear(got: number[], want: number[], tolerance: number) {
  want.forEach((value, i) =>
    expect(Math.abs(got[i] / value - 1), `${got[i]} for ${value}`).toBeLessThan(tolerance),
  );
}

/** The share of trials that are not refused. A trial asserts that its fit is right. */
function shareFound(count: number, trial: (i: number) => void) {
  let found = 0;
  for (let i = 0; i < count; i++)
    try {
      trial(i);
      found++;
    } catch (error) {
      if (!(error instanceof StatisticsError)) throw error;
    }
  return found / count;
}

type Model = (x: number, coefficients: number[]) => number;

const saturating: Model = (x, [most, half]) => (most * x) / (half + x);
const peak: Model = (x, [height, at, width]) => height * Math.exp(-(((x - at) / width) ** 2));
const decay: Model = (x, [a, b, c]) => a + b * Math.exp(-c * x);
const TIMESTAMPS = [1.7e9, 1.79e12];

describe('nonlinearRegression', () => {
  test.each([
    ['doubling doses', [0.25, 0.5, 1, 2, 4, 8, 16, 32]],
    ['even doses', range(12, (i) => (i + 1) / 2)],
    ['doses from zero', range(10, (i) => i / 2)],
  ])('finds saturation curves of any scale from [1, 1], with %s', (_, doses) => {
    const found = shareFound(200, () => {
      const truth = [10 ** between(-2, 5), 10 ** between(-2, 3)];
      const x = doses.map((dose) => dose * truth[1]);
      const y = x.map((each) => saturating(each, truth) * (1 + noise(0.04)));
      const { coefficients } = nonlinearRegression(x, y, saturating, [1, 1]);
      expectNear(coefficients, nonlinearRegression(x, y, saturating, truth).coefficients, 1e-5);
    });
    expect(found).toBeGreaterThanOrEqual(0.95);
  });

  test('leaves the saddle between two humps', () => {
    const found = shareFound(100, (i) => {
      const [centre, reach] = [10 * (i % 2), between(2, 5)];
      const x = range(81, (k) => centre + (k - 40) / 4);
      const y = x.map((each) => peak(each, [1, centre - reach, 1]) + peak(each, [1, centre + reach, 1]));
      const fit = nonlinearRegression(x, y, (each, [a, at]) => peak(each, [a, at, 1.5]), [0.5, centre]);
      expect(Math.abs(fit.coefficients[1] - centre)).toBeGreaterThan(reach / 2);
    });
    expect(found).toBeGreaterThanOrEqual(0.95);
  });

  test.each(TIMESTAMPS)('fits a narrow peak at %d as it does at 0', (origin) => {
    for (let i = 0; i < 100; i++) {
      const width = 10 ** between(origin > 1e10 ? 1 : -2, 5);
      const times = range(25, (k) => origin + ((k - 12) * width) / 4);
      const x = times.map((time) => time - origin);
      const y = x.map((each) => peak(each, [5, width / 10, width]) + noise(0.1));
      const near = nonlinearRegression(x, y, peak, [4, width / 100, 1.3 * width]);
      const far = nonlinearRegression(times, y, peak, [4, origin, 1.3 * width]);
      expectNear(
        far.coefficients,
        near.coefficients.map((each, j) => (j === 1 ? each + origin : each)),
        2e-6,
      );
      expectNear(far.standardErrors, near.standardErrors, 1e-3);
    }
  });

  test.each(TIMESTAMPS)('gives the standard errors of a sine that is shifted by %d', (origin) => {
    for (const period of [60, 600, 3600, 86_400, ...range(100, () => 10 ** between(1, 5))]) {
      const sine: Model = (x, [amplitude, shift]) =>
        amplitude * Math.sin((2 * Math.PI * (x - shift)) / period);
      const x = range(30, (i) => Math.round((64 * i * period) / 11) / 64);
      const y = x.map((each) => sine(each, [3, period / 20]) + noise(0.1));
      const far = nonlinearRegression(
        x.map((each) => each + origin),
        y,
        sine,
        [2, origin],
      );
      expectNear(far.standardErrors, nonlinearRegression(x, y, sine, [2, 0]).standardErrors, 1e-3);
    }
  });

  test('fits a line to milliseconds that are a second apart', () => {
    for (let i = 0; i < 100; i++) {
      const slope = 10 ** between(-2, 4);
      const x = range(5 + 2 * i, (k) => 1.79e12 + 1000 * k);
      const y = x.map((_, k) => 5 + slope * (k + noise(0.5)));
      const exact = polynomialRegression(x, y, 1);
      const fit = nonlinearRegression(x, y, (each, [a, b]) => a + b * each, [i % 2, 1]);
      expectNear(fit.coefficients, exact.coefficients, 1e-6);
      expectNear(fit.standardErrors, exact.standardErrors, 1e-3);
      expectNear(fit.confidenceInterval(x[1]), exact.confidenceInterval(x[1]), 1e-3);
    }
  });

  test('steps back from a StatisticsError of the model', () => {
    const model: Model = (x, [mu, sigma]) => new NormalDist(mu, sigma).cdf(x);
    const x = range(14, (i) => i);
    const found = shareFound(100, () => {
      const truth = [6.3, between(0.3, 1.5)];
      const y = x.map((each) => model(each, truth) + noise(0.01));
      const { coefficients } = nonlinearRegression(x, y, model, [5, 5]);
      expectNear(coefficients, nonlinearRegression(x, y, model, truth).coefficients, 1e-5);
    });
    expect(found).toBeGreaterThanOrEqual(0.95);
  });

  test('refuses long data in under 30 times the evaluations of a fit', () => {
    const x = range(2500, (i) => i / 250);
    let calls = 0;
    const fit = (curve: (x: number) => number) =>
      nonlinearRegression(x, x.map(curve), (each, at) => (calls++, decay(each, at)), [1, 1, 1]);
    fit((each) => decay(each, [2, 3, 0.5]) + noise(0.05));
    const ofFit = calls;
    expect(() => fit((each) => 5 - 0.3 * each)).toThrow('runs off to infinity');
    expect(calls - ofFit).toBeLessThan(30 * ofFit);
  });
});

describe('sinusoidalRegression', () => {
  const days = (count: number) =>
    range(365, (day) => [random(), day])
      .sort(([a], [b]) => a - b)
      .slice(0, count)
      .map(([, day]) => day);
  const bursts = (gap: number) => range(96, (i) => (i < 48 ? i : gap + i));
  const triples = (gap: number) => range(90, (i) => Math.floor(i / 3) + gap * (i % 3));

  test.each<[string, (i: number) => [number[], number], number, number]>([
    ['two bursts', () => [bursts(Math.round(between(500, 3000))), 24], 0.02, 1e-4],
    ['random days', (i) => [days(30), [7, 14, 30, 90][i % 4]], 0.5, 0.02],
    ['close readings at each step', () => [triples(10 ** between(-3, -1)), between(3.1, 20)], 0.5, 0.02],
    ['steps with jitter', () => [range(60, (i) => i + noise(0.01)), between(2.1, 20)], 1, 0.02],
  ])('finds the period, and no alias, in %s', (_, design, scatter, tolerance) => {
    for (let i = 0; i < 60; i++) {
      const [x, period] = design(i);
      const shift = period * random();
      const y = x.map(
        (each) => 15 + 5 * Math.sin((2 * Math.PI * (each - shift)) / period) + noise((i % 2) * scatter),
      );
      expectNear([sinusoidalRegression(x, y).period], [period], tolerance);
    }
  });
});
