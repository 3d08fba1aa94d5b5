import { NormalDist } from '@stats/normal-dist';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fisherExactTest } from '../counts/fisher-exact-test.js';
import { kolmogorovSmirnovTest } from '../index.js';
import { kolmogorovTail } from './approximation.js';

const run = (from: number, to: number): number[] => Array.from({ length: to - from }, (_, i) => from + i);

test('the exact test is its enumeration, ties included', () => {
  const dice = fc.array(fc.nat(5), { minLength: 1, maxLength: 6 });
  const gapOf = (a: number[], b: number[]): number =>
    Math.max(
      ...run(0, 6).map((x) =>
        Math.abs(a.filter((y) => y <= x).length * b.length - b.filter((y) => y <= x).length * a.length),
      ),
    );
  fc.assert(
    fc.property(dice, dice, (a, b) => {
      const all = [...a, ...b];
      const deals = run(0, 2 ** all.length)
        .map((set) => [1, 0].map((bit) => all.filter((_, i) => ((set >> i) & 1) === bit)))
        .filter(([first]) => first.length === a.length);
      const { statistic, pValue } = kolmogorovSmirnovTest(a, b);
      expect(statistic).toBe(gapOf(a, b) / (a.length * b.length));
      expect(pValue).toBe(deals.filter(([x, y]) => gapOf(x, y) >= gapOf(a, b)).length / deals.length);
    }),
  );
});

test('a tiny p-value keeps its digits, and the limit serves beyond a million pairs', () => {
  // 2 / C(1000, 500)
  expect(
    kolmogorovSmirnovTest(run(0, 500), run(500, 1000)).pValue / (2 / 2.7028824094543655e299),
  ).toBeCloseTo(1, 12);
  const [a, b] = [run(0, 1001), run(60, 1060)];
  const [rough, exact] = [null, true].map((asked) => kolmogorovSmirnovTest(a, b, { exact: asked }));
  expect([rough.exact, exact.exact, kolmogorovSmirnovTest(a.slice(1), b).exact]).toEqual([false, true, true]);
  expect(rough.pValue).toBeCloseTo(kolmogorovTail(exact.statistic * Math.sqrt(1_001_000 / 2001)), 15);
  // The limit does not allow for ties, which leave fewer places for a gap.
  expect(rough.pValue).toBeGreaterThan(exact.pValue);
  expect(() => kolmogorovSmirnovTest(run(0, 10_001), run(0, 10_000), { exact: true })).toThrow(
    'permutationTest',
  );
});

test("both of Kolmogorov's series agree with the long alternating one", () => {
  for (const x of [0.3, 0.7, 0.999, 1, 1.5, 12]) {
    const want = run(1, 60).reduceRight((rest, k) => 2 * Math.exp(-2 * k * k * x * x) - rest, 0);
    expect(kolmogorovTail(x) / want).toBeCloseTo(1, 13);
  }
  expect(kolmogorovTail(0)).toBe(1);
});

test('a distribution in the place of a sample is refused with advice', () => {
  for (const b of [new NormalDist(), 'norm', Math.tanh])
    expect(() => kolmogorovSmirnovTest([1, 2], b as never)).toThrow('goodnessOfFitTest');
});

test('many ties are counted, or refused', () => {
  const events = (count: number, size: number): number[] => run(0, size).map((i) => +(i < count));
  const { pValue } = fisherExactTest([
    [100, 1900],
    [40, 1960],
  ]);
  expect(kolmogorovSmirnovTest(events(100, 2000), events(40, 2000)).pValue / pValue).toBeCloseTo(1, 10);
  expect(() => kolmogorovSmirnovTest(events(100, 10_001), events(40, 10_001))).toThrow(
    /unsafe.*chiSquaredTest/,
  );
});
