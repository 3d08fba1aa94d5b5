import { BinomialDist } from '@stats/distributions';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  add,
  compare,
  div,
  mul,
  pow,
  type Q,
  q,
  round,
  sub,
  total,
  ulpsApart,
} from '../../../../testing/reference.js';
import { signedSquare } from '../../../../testing/tunables.js';
import {
  type Alternative,
  binomialTest,
  chiSquaredTest,
  fisherExactTest,
  goodnessOfFitTest,
  twoProportionTest,
} from '../index.js';
import { oneProportionTest } from './one-proportion-test.js';

const alternatives = fc.constantFrom<Alternative>('two-sided', 'less', 'greater');
const choose = (n: number, k: number): bigint =>
  k < 0 || k > n ? 0n : k ? (choose(n, k - 1) * BigInt(n - k + 1)) / BigInt(k) : 1n;

/** The p-value by adding up every outcome's weight. */
function enumerated(weights: Q[], seen: number, alternative: Alternative): number {
  const counts = {
    less: (_: Q, k: number) => k <= seen,
    greater: (_: Q, k: number) => k >= seen,
    'two-sided': (weight: Q) => compare(weight, mul(weights[seen], q(1 + 1e-7))) <= 0,
  }[alternative];
  return round(div(total(weights.filter(counts)), total(weights)));
}

test('the binomial test is its enumeration', () => {
  const rates = fc.oneof(
    fc.double({ min: 0, max: 1, noNaN: true }),
    fc.constantFrom(0, 1, 0.5, 0.1, 1 / 3, 0.9, 1e-8),
  );
  fc.assert(
    fc.property(
      fc.nat(30),
      fc.integer({ min: 1, max: 30 }),
      rates,
      alternatives,
      (k, rest, p, alternative) => {
        const [seen, n] = rest % 5 ? [k, k + rest] : [rest, rest];
        const weights = Array.from({ length: n + 1 }, (_, i) =>
          mul(q(choose(n, i)), mul(pow(q(p), i), pow(sub(q(1), q(p)), n - i))),
        );
        expect(
          ulpsApart(binomialTest(seen, n, p, { alternative }).pValue, enumerated(weights, seen, alternative)),
        ).toBeLessThanOrEqual(1);
      },
    ),
  );
});

test('with many trials it is the distribution’s tail, far out too', () => {
  const dist = new BinomialDist(1e10, 0.3);
  for (const p of [0.4, 1e-300, 1e-320]) {
    const k = dist.invCdf(p);
    expect(
      ulpsApart(binomialTest(k, 1e10, 0.3, { alternative: 'less' }).pValue, dist.cdf(k)),
    ).toBeLessThanOrEqual(1);
  }
  expect([
    binomialTest(0, 1e10, 0.3).pValue,
    binomialTest(0, 1e10, 0.3, { alternative: 'greater' }).pValue,
  ]).toEqual([0, 1]);
});

test("Fisher's test is its enumeration", () => {
  const cell = fc.oneof(fc.nat(5), fc.nat(200));
  fc.assert(
    fc.property(cell, cell, cell, cell, alternatives, (a, b, c, d, alternative) => {
      fc.pre(a + b + c + d > 0);
      const weights = Array.from({ length: a + b + 1 }, (_, k) =>
        q(choose(a + c, k) * choose(b + d, a + b - k)),
      );
      const { statistic, pValue } = fisherExactTest(
        [
          [a, b],
          [c, d],
        ],
        { alternative },
      );
      expect(statistic).toBe((a * d) / (b * c));
      expect(ulpsApart(pValue, enumerated(weights, a, alternative))).toBeLessThanOrEqual(1);
    }),
  );
});

const pearson = (observed: Q[], expected: Q[]): number =>
  round(total(observed.map((count, i) => div(pow(sub(count, expected[i]), 2), expected[i]))));

test('χ² and the expected counts are the exact ones, rounded once', () => {
  const count = fc.oneof(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 1, max: 2 ** 52 }));
  const tables = fc
    .integer({ min: 2, max: 4 })
    .chain((width) =>
      fc.array(fc.array(count, { minLength: width, maxLength: width }), { minLength: 2, maxLength: 4 }),
    );
  fc.assert(
    fc.property(tables, (table) => {
      const rows = table.map((row) => row.map(q));
      const all = total(rows.flat());
      const expected = rows.map((row) =>
        row.map((_, j) => div(mul(total(row), total(rows.map((each) => each[j]))), all)),
      );
      expect(
        chiSquaredTest(
          table.map((row) => row.map(BigInt)),
          { exact: false },
        ),
      ).toMatchObject({
        statistic: pearson(rows.flat(), expected.flat()),
        degreesOfFreedom: (table.length - 1) * (table[0].length - 1),
        expected: expected.map((row) => row.map((each) => round(each))),
      });
      const weights = table[1].map((each) => each / 7);
      const fitted = weights.map((weight) => div(mul(q(weight), total(rows[0])), total(weights.map(q))));
      expect(goodnessOfFitTest(table[0], weights, { exact: false })).toMatchObject({
        statistic: pearson(rows[0], fitted),
        expected: fitted.map((each) => round(each)),
      });
    }),
  );
  expect(
    chiSquaredTest([
      [1, 2, 3],
      [2, 4, 6],
    ]),
  ).toMatchObject({ statistic: 0, pValue: 1 });
});

test("Yates's correction takes off no more than the difference", () => {
  expect(
    chiSquaredTest(
      [
        [5, 5],
        [5, 6],
      ],
      { yates: true },
    ).statistic,
  ).toBe(0);
  expect(() =>
    chiSquaredTest(
      [
        [5, 5, 1],
        [5, 6, 1],
      ],
      { yates: true },
    ),
  ).toThrow('only for 2 by 2');
});

test('z is that of the pooled rate, and its test is the chi-squared one', () => {
  const count = fc.integer({ min: 1, max: 60 });
  fc.assert(
    fc.property(count, count, count, count, (a, b, c, d) => {
      const [m, n] = [q(a + b), q(c + d)];
      const [difference, rate] = [sub(div(q(a), m), div(q(c), n)), div(q(a + c), add(m, n))];
      const variance = div(mul(mul(rate, sub(q(1), rate)), add(m, n)), mul(m, n));
      const { statistic, pValue } = twoProportionTest(a, a + b, c, c + d);
      expect(statistic).toBe(round(div(signedSquare(difference), variance), 2));
      expect(
        pValue /
          chiSquaredTest([
            [a, b],
            [c, d],
          ]).pValue,
      ).toBeCloseTo(1, 12);
    }),
  );
});

test('an unsafe test of counts keeps its statistic, and takes the p-value of the exact test', () => {
  const cell = fc.integer({ min: 0, max: 14 });
  fc.assert(
    fc.property(
      cell,
      cell,
      cell,
      cell,
      fc.constantFrom('two-sided', 'less', 'greater'),
      (a, b, c, d, alternative) => {
        fc.pre([a + b, c + d, a + c, b + d].every(Boolean));
        const table = [
          [a, b],
          [c, d],
        ];
        const exact = Math.min(a + b, c + d) * Math.min(a + c, b + d) < 3 * (a + b + c + d);
        const z = twoProportionTest(a, a + b, c, c + d, { alternative, exact: false });
        expect(twoProportionTest(a, a + b, c, c + d, { alternative })).toEqual(
          exact ? { ...z, exact, pValue: fisherExactTest(table, { alternative }).pValue } : z,
        );
        const pearson = chiSquaredTest(table, { exact: false });
        expect(chiSquaredTest(table)).toEqual(
          exact ? { ...pearson, exact, pValue: fisherExactTest(table).pValue } : pearson,
        );
        const { pValue } = binomialTest(a, a + b, 0.75);
        const ofOne = a + b < 20 ? { exact: true, pValue } : { exact: false };
        expect(oneProportionTest(a, a + b, 0.75)).toMatchObject(ofOne);
        expect(goodnessOfFitTest([a, b], [3, 1])).toMatchObject(ofOne);
      },
    ),
  );
});

test('an unsafe test of counts that cannot be exact is refused, with a remedy', () => {
  expect(() =>
    chiSquaredTest([
      [30, 20, 1],
      [25, 400, 0],
    ]),
  ).toThrow(/expected count is 0.107.*join the rare categories/);
  expect(() => goodnessOfFitTest([9, 8, 7], { exact: true })).toThrow('only for two counts; leave out exact');
  expect(() => oneProportionTest(1, 1e11, 1e-11)).toThrow('PoissonDist');
  expect(() => twoProportionTest(1, 1e10, 2, 1e10)).toThrow('binomialTest');
  expect(() =>
    chiSquaredTest(
      [
        [3, 1],
        [1, 3],
      ],
      { yates: true, exact: true },
    ),
  ).toThrow(TypeError);
});
