import { Decimal } from 'decimal.js';
import fc from 'fast-check';
import Fraction from 'fraction.js';
import { expect, test } from 'vitest';
import { datasets } from '../../../testing/data.js';
import { abs, deviations, div, dot, mul, type Q, q, round } from '../../../testing/reference.js';
import { standardError, StatisticsError, zscores } from './index.js';

function expectScores(scores: Float64Array, exact: Q[], lost: number): void {
  const d = deviations(exact);
  const variance = div(dot(d, d), q(d.length - lost));
  for (let i = 0; i < d.length; i += Math.ceil(d.length / 8))
    expect(scores[i]).toBe(round(div(mul(d[i], abs(d[i])), variance), 2));
}

test('z-scores and the standard error are rounded once', () => {
  fc.assert(
    fc.property(datasets(2, 2049), fc.boolean(), (data, population) => {
      const d = deviations(data.map(q));
      expect(standardError(data)).toBe(round(div(dot(d, d), q(d.length * (d.length - 1))), 2));
      if (new Set(data).size === 1) expect(() => zscores(data)).toThrow(StatisticsError);
      else expectScores(zscores(data, { population }), data.map(q), +!population);
    }),
  );
});

test('z-scores of fractions and decimals come from their exact values, wherever they lie', () => {
  const tops = fc.uniqueArray(fc.bigInt(-999n, 999n), { minLength: 2 });
  fc.assert(
    fc.property(
      tops,
      fc.constantFrom(0n, 10n ** 60n),
      fc.constantFrom(1n, 7n, 10n ** 400n),
      (ks, offset, bottom) => {
        const exact = ks.map((k): Q => [k + offset, bottom]);
        expectScores(zscores(exact.map(([n, d]) => new Fraction(n, d))), exact, 1);
      },
    ),
  );
  expect([...zscores(['1e-9000', '2e-9000', '3e-9000'].map((text) => new Decimal(text)))]).toEqual([
    -1, 0, 1,
  ]);
  expect(standardError([1, 1, 1, 5].map((k) => new Decimal(k).div(10)))).toEqual(new Decimal('0.1'));
  expect([...zscores([1, Infinity])]).toEqual([NaN, NaN]);
});
