import { Ball, ballOf, Ratio } from '@stats/exact/arithmetic';
import { Decimal } from 'decimal.js';
import fc from 'fast-check';
import Fraction from 'fraction.js';
import { expect, test } from 'vitest';
import { datasets } from '../../../testing/data.js';
import { abs, deviations, div, dot, encloses, mul, type Q, q, round } from '../../../testing/reference.js';
import { StatisticsError, zscores } from './index.js';
import { inverseRoot } from './zscores.js';

function expectScores(scores: Float64Array, exact: Q[], ddof: number): void {
  const d = deviations(exact);
  const variance = div(dot(d, d), q(d.length - ddof));
  for (let i = 0; i < d.length; i += Math.ceil(d.length / 8))
    expect(scores[i]).toBe(round(div(mul(d[i], abs(d[i])), variance), 2));
}

test('z-scores are rounded once', () => {
  fc.assert(
    fc.property(datasets(2, 2049), fc.boolean(), (data, population) => {
      if (new Set(data).size === 1) expect(() => zscores(data)).toThrow(StatisticsError);
      else expectScores(zscores(data, { population }), data.map(q), +!population);
    }),
  );
});

test('z-scores of fractions and decimals come from their exact values, wherever they lie', () => {
  const numerators = fc.uniqueArray(fc.bigInt(-999n, 999n), { minLength: 2 });
  fc.assert(
    fc.property(
      numerators,
      fc.constantFrom(0n, 10n ** 60n),
      fc.constantFrom(1n, 7n, 10n ** 400n),
      (ks, offset, denominator) => {
        const exact = ks.map((k): Q => [k + offset, denominator]);
        expectScores(zscores(exact.map(([n, d]) => new Fraction(n, d))), exact, 1);
      },
    ),
  );
  expect([...zscores(['1e-9000', '2e-9000', '3e-9000'].map((text) => new Decimal(text)))]).toEqual([
    -1, 0, 1,
  ]);
  expect([...zscores([1, Infinity])]).toEqual([NaN, NaN]);
});

test('so do those of bigints that no double can hold', () => {
  const offsets = fc.uniqueArray(fc.bigInt(-(2n ** 110n), 2n ** 110n), { minLength: 2 });
  fc.assert(
    fc.property(offsets, fc.constantFrom(1n, 2n ** 12n, 2n ** 50n, 2n ** 104n), (ks, divisor) => {
      const data = [0n, 2n, ...ks.map((k) => k / divisor)].map((k) => 1_700_000_000_000_000_000n + k);
      expectScores(zscores(data), data.map(q), 1);
    }),
  );
  expect([...zscores(BigInt64Array.of(1n, 2n, 3n).map((k) => 2n ** 60n + k))]).toEqual([-1, 0, 1]);
});

test('the true inverse root lies within the error bound', () => {
  for (let root = 3n; root < 100n; root++) {
    const estimate = inverseRoot(ballOf(new Ratio(root * root, 49n)));
    expect(encloses(estimate, [7n, root])).toBe(true);
  }
  // The variance may be (63/64)², at the very end of its own bound.
  expect(encloses(inverseRoot(new Ball(1, 0, 127 / 4096)), [64n, 63n])).toBe(true);
});
