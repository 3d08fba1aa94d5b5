// Every built-in fit on seeded data of the kinds that people have.
import { describe, expect, test } from 'vitest';
import { gaussian, uniform, type Uniform } from '../../../testing/data.js';
import * as curves from './index.js';

const SEED = Number(process.env.SEED ?? 1);
const COUNT = Number(process.env.RUNS ?? 300);

const pick = <T>(u: Uniform, items: T[]): T => items[Math.floor(u() * items.length)];
const sign = (u: Uniform): number => pick(u, [1, -1]);

/** Places from 0 to 1, even or uneven and in any order, and the x for those: counts, years, timestamps or microseconds. */
function rowsOf(u: Uniform): { t: number[]; x: number[] } {
  const length = pick(u, [12, 20, 50, 50, 200, 1200]);
  const jitter = pick(u, [0, 0.9, 3]);
  const [origin, span] = pick(u, [
    [1, 30],
    [1995, 30],
    [1.79e12, 3e10],
    [1.79e12, 3.6e6],
    [1e-6, 1e-5],
  ]);
  const places = Array.from({ length }, (_, i) => [(i + jitter * u()) / (length + jitter), u()]);
  if (u() < 0.5) places.sort((a, b) => a[1] - b[1]);
  const x = places.map(([place]) => origin + span * place);
  return { t: x.map((each) => (each - origin) / span), x };
}

type Fit = (x: number[], y: number[]) => curves.Curve & { rSquared?: number };
type Truth = (u: Uniform, rows: number, x: number[]) => (t: number, x: number) => number;

/** The change of ln x over the data. */
const logSpan = (x: number[]): number => Math.log(Math.max(...x) / Math.min(...x));

/** A fit, a way to draw its curve, and whether its squares are those of ln y. */
const FITS: [string, Fit, Truth, boolean][] = [
  [
    'exponentialRegression',
    curves.exponentialRegression,
    (u) =>
      (
        (rate) => (t) =>
          Math.exp(rate * t)
      )(sign(u) * 8 * u()),
    true,
  ],
  [
    'powerRegression',
    curves.powerRegression,
    (u, _, all) =>
      (
        (power) => (_, x) =>
          (x / all[0]) ** power
      )((sign(u) * 4 * u()) / logSpan(all)),
    true,
  ],
  [
    'logarithmicRegression',
    curves.logarithmicRegression,
    (u, _, all) =>
      (
        (slope) => (_, x) =>
          slope * Math.log(x / all[0])
      )(sign(u) / logSpan(all)),
    false,
  ],
  [
    'logisticGrowthRegression',
    curves.logisticGrowthRegression,
    (u, rows) => {
      const [limit, rate, midpoint] = [
        pick(u, [1, 1, -1]),
        sign(u) * (5 + u() * Math.min(rows / 3, 60)),
        0.25 + u() / 2,
      ];
      return (t) => limit / (1 + Math.exp(-rate * (t - midpoint)));
    },
    false,
  ],
  [
    'sinusoidalRegression',
    curves.sinusoidalRegression,
    (u, rows) => {
      const [cycles, phase, offset] = [0.7 * (0.5 * rows) ** u(), 7 * u(), pick(u, [0, 5, -1000])];
      return (t) => Math.sin(2 * Math.PI * cycles * t + phase) + offset;
    },
    false,
  ],
];

describe.each(FITS)('%s', (_, fit, truthOf, isOfLogarithms) => {
  test('never fits worse than the curve that made the data', () => {
    for (let i = 0; i < COUNT; i++) {
      const u = uniform(SEED * 1e6 + 1000 * i);
      const { t, x } = rowsOf(u);
      const [size, noise, truth] = [
        pick(u, [1e-9, 1, 1e12]),
        pick(u, [0, 1e-6, 0.01, 0.05]),
        truthOf(u, x.length, x),
      ];
      const made = x.map((each, row) => size * truth(t[row], each));
      const y = made.map((each) =>
        isOfLogarithms ? each * Math.exp(noise * gaussian(u)) : each + size * noise * gaussian(u),
      );
      const residual = (value: number, row: number): number =>
        isOfLogarithms ? Math.log(value / y[row]) : (value - y[row]) / size;
      const lengthOf = (values: number[]): number => Math.hypot(...values.map(residual));
      // Without noise, both are rounding errors. Those of ln x are large for timestamps.
      const rounding = Math.sqrt(x.length) * Math.max(1e-11, 1e-13 / logSpan(x));
      expect(lengthOf(x.map(fit(x, y).predict)), `set ${i}`).toBeLessThanOrEqual(lengthOf(made) + rounding);
    }
  });

  test('gives data with no such curve a least-squares fit, or a refusal', () => {
    for (let i = 0; i < COUNT / 2; i++) {
      const u = uniform(SEED * 1e6 + 1000 * i);
      const { t, x } = rowsOf(u);
      const shapes: ((at: number) => number)[] = [
        () => gaussian(u),
        u,
        (at) => at,
        (at) => +(at > 0.5),
        (at) => Math.exp(9 * at),
        () => +(u() < 0.1) + 1e-9 * u(),
        (at) => Math.abs(at - 0.5),
      ];
      const y = t.map(pick(u, shapes));
      let curve;
      try {
        curve = fit(x, y);
      } catch (error) {
        expect(error, `set ${i}`).toBeInstanceOf(curves.StatisticsError);
        continue;
      }
      expect(Object.values(curve).some(Number.isNaN), `set ${i}`).toBe(false);
      expect(x.map(curve.predict).some(Number.isNaN), `set ${i}`).toBe(false);
      expect(curve.rSquared, `set ${i}`).toBeGreaterThanOrEqual(0);
    }
  });
});
