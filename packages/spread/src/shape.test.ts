import fc from 'fast-check';
import { expect, test } from 'vitest';
import { datasets } from '../../../testing/data.js';
import { abs, deviations, div, mul, pow, q, round, sub, total } from '../../../testing/reference.js';
import { kurtosis, skewness, StatisticsError } from './index.js';

test("skewness and kurtosis are Excel's formulas, rounded once", () => {
  fc.assert(
    fc.property(datasets(4, 256), (data) => {
      const n = data.length;
      const d = deviations(data.map(q));
      const [squares, cubes, fourths] = [2, 3, 4].map((power) => total(d.map((x) => pow(x, power))));
      fc.pre(squares[0] !== 0n);
      const variance = div(squares, q(n - 1));
      const scaledCubes = div(mul(q(n), cubes), q((n - 1) * (n - 2)));
      expect(skewness(data)).toBe(round(div(mul(scaledCubes, abs(scaledCubes)), pow(variance, 3)), 2));
      const scaledFourths = div(mul(q(n * (n + 1)), fourths), mul(q(n - 1), pow(variance, 2)));
      expect(kurtosis(data.values())).toBe(
        round(div(sub(scaledFourths, q(3 * (n - 1) ** 2)), q((n - 2) * (n - 3)))),
      );
    }),
  );
  expect([skewness([1, 2, Infinity]), kurtosis([1, 1, 1, NaN])]).toEqual([NaN, NaN]);
  for (const data of [
    [1, 2, 3],
    [0.1, 0.1, 0.1, 0.1],
  ])
    expect(() => kurtosis(data)).toThrow(StatisticsError);
});
