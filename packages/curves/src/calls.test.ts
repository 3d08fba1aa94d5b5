import { expect, test } from 'vitest';
import { gaussian, uniform } from '../../../testing/data.js';
import * as curves from './index.js';

const { logisticGrowthRegression, sinusoidalRegression, StatisticsError } = curves;
const loose = curves as unknown as Record<string, (...args: unknown[]) => curves.Curve>;
const x = [1, 2, 3, 4, 5, 6, 7, 8, 9];
const y = [1.2, 1.9, 4.1, 6.3, 9.2, 11.8, 13.4, 14.6, 14.7];
const line = (at: number, [a, b]: number[]): number => a + b * at;
const pairs = x.map((each, i) => [each, y[i]]);
const BUILT_IN = [
  'exponentialRegression',
  'powerRegression',
  'logarithmicRegression',
  'medianMedianLine',
  'logisticGrowthRegression',
  'sinusoidalRegression',
];

test.each([...BUILT_IN, 'nonlinearRegression'])('%s reads its rows as the other fits do', (name) => {
  const fit = (a: unknown, b: unknown, options?: unknown): curves.Curve =>
    loose[name](a, b, ...(BUILT_IN.includes(name) ? [] : [line, [1, 1]]), options);
  const plain = fit(x, y);
  expect(fit(x.values(), Float64Array.from(y))).toEqual(plain);
  expect(fit([...x, null, 5], [...y, 3, NaN], { skipMissing: true })).toEqual(plain);
  expect(() => fit([...x, null], [...y, 3])).toThrow(/x\[9\] is null; pass { skipMissing: true }/);
  expect(() => fit(x, y.slice(1))).toThrow('same length');
  expect(() => fit(x.slice(8), y.slice(8))).toThrow(StatisticsError);
  expect(() => fit(x, y, { order: 2 })).toThrow('unknown option');
  expect(() => plain.predict(null as never)).toThrow(TypeError);
  for (const bad of [NaN, Infinity])
    for (const curve of [fit([...x, bad], [...y, 3]), fit([...x, 10], [...y, bad])])
      expect([Object.values(curve)[0], curve.predict(2)].flat().every(Number.isNaN)).toBe(true);
});

test.each(BUILT_IN)('%s takes any number type, and explains pairs and dates', (name) => {
  expect(loose[name](x.map(BigInt), y)).toEqual(loose[name](x, y));
  expect(() => loose[name](pairs)).toThrow(
    `${name}(pairs.map((pair) => pair[0]), pairs.map((pair) => pair[1]))`,
  );
  expect(() => loose[name](pairs, { precision: 4 })).toThrow('pairs.map');
  expect(() =>
    loose[name](
      x.map((each) => new Date(each)),
      y,
    ),
  ).toThrow('x[0] is a Date; map each item to one number first');
  expect(() => loose[name](x, y).predict(x as never)).toThrow('use map()');
});

test.each<[unknown[], ErrorConstructor | typeof StatisticsError, string]>([
  [[pairs, line, [1, 1]], TypeError, 'nonlinearRegression(x, y, model, start)'],
  [[{ x, y }, line, { initialValues: [1, 1] }], TypeError, 'nonlinearRegression(x, y, model, start)'],
  [[line, x, y, [1, 1]], TypeError, 'nonlinearRegression(x, y, model, start)'],
  [[x, y, (b: number[]) => (at: number) => b[0] * at, [1]], TypeError, '(x, [a, b]) =>'],
  [
    [
      x,
      y,
      ([a]: number[]) =>
        (at: number) =>
          a * at,
      [1],
    ],
    TypeError,
    '(x, [a, b]) =>',
  ],
  [[x, y, (at: number, a: number, b: number) => a + b * at, [1, 1]], TypeError, '(x, [a, b]) =>'],
  [[x, y, (b: number[], at: number) => b[0] * at, [1]], StatisticsError, '(x, [a, b]) =>'],
  [[x, y, line, { a: 1, b: 1 }], TypeError, 'a first guess for each coefficient'],
  [[x, y, line, [1]], StatisticsError, 'the model reads 2 coefficients, and start has 1'],
  [[x, y, line, [1, NaN]], StatisticsError, 'start[1] is NaN'],
  [[x, y, line, Array(51).fill(1)], StatisticsError, 'limit of 50'],
  [
    [x, y, (at: number, [a]: number[]) => Math.sqrt(a - at), [3.5]],
    StatisticsError,
    'NaN for x[3] at the start',
  ],
])('nonlinearRegression explains a misread call (%#)', (args, type, text) => {
  expect(() => loose.nonlinearRegression(...args)).toThrow(type);
  expect(() => loose.nonlinearRegression(...args)).toThrow(text);
});

test('gaps type-check only with skipMissing', () => {
  const gappy = [...y.slice(1), null];
  // @ts-expect-error A gap is refused.
  expect(() => curves.powerRegression(x, gappy)).toThrow(TypeError);
  expect(curves.powerRegression(x, gappy, { skipMissing: true }).exponent).toBeGreaterThan(0);
});

test('growth that does not level off has no logistic curve', () => {
  const u = uniform(1);
  const days = Array.from({ length: 30 }, (_, i) => i);
  for (const [rate, noise] of [
    [0.2, 0],
    [-0.2, 0],
    [0.2, 0.5],
    [0.1, 0.1],
  ])
    expect(() =>
      logisticGrowthRegression(
        days,
        days.map((day) => Math.exp(rate * day) + noise * gaussian(u)),
      ),
    ).toThrow('exponentialRegression');
});

test('a sinusoid starts at its first rise, and is not taken for its aliases', () => {
  const months = Array.from({ length: 120 }, (_, i) => i % 12);
  for (const shift of [0, 11.5]) {
    const wave = sinusoidalRegression(
      months,
      months.map((month) => 5 + 2 * Math.sin((Math.PI * (month - shift)) / 6)),
    );
    [2, 12, shift, 5, 1].forEach((want, i) => expect(Object.values(wave)[i]).toBeCloseTo(want, 9));
  }
  expect(() => sinusoidalRegression(x, x)).toThrow('the longest');
});

test('long data needs a rough period, which may be many cycles out', () => {
  const hours = Array.from({ length: 10_001 }, (_, i) => i);
  const tides = hours.map((hour) => Math.sin((2 * Math.PI * hour) / 12.42));
  expect(() => sinusoidalRegression(hours, tides)).toThrow('pass a rough { period }');
  expect(sinusoidalRegression(hours, tides, { period: 12 }).period).toBeCloseTo(12.42, 9);
  expect(() => sinusoidalRegression(hours, tides, { period: 0 })).toThrow(StatisticsError);
});

test('a decay to a floor is sent to nonlinearRegression', () => {
  const decay = [100, 70, 50, 38, 30, 26, 23, 22, 21, 21];
  expect(() => logisticGrowthRegression(decay.keys(), decay)).toThrow('nonlinearRegression');
});

test('logarithms tell apart bigints that round to one double', () => {
  const steps = [0, 1, 2, 3, 4, 5];
  const fit = curves.logarithmicRegression(
    steps.map((step) => 10n ** 18n + BigInt(step)),
    steps,
  );
  expect(fit.slope / 1e18).toBeCloseTo(1, 12);
});
