// Legal inputs that a plain algorithm would stall or crash on. The benchmark times them.
import { Decimal } from 'decimal.js';
import Fraction from 'fraction.js';
import { expect, test } from 'vitest';
import { uniform } from '../../../testing/data.js';
import { deviations, div, dot, type Q, q, round, total } from '../../../testing/reference.js';
import * as stats from './index.js';

const many = <T>(count: number, make: (i: number) => T): T[] =>
  Array.from({ length: count }, (_, i) => make(i));

test('a harmonic mean on a rounding boundary', () => {
  // Weighted by themselves, the values give their plain mean.
  const x = many(30_000, (i) => 2 ** 52 + i);
  expect(stats.harmonicMean(x, x)).toBe(stats.mean(x));
  const Down = Decimal.clone({ rounding: Decimal.ROUND_DOWN });
  const prices = many(30_000, (i) => new Down(100 + i).div(100));
  expect(String(stats.harmonicMean(prices, prices))).toBe('150.995');
});

test('a geometric mean on a rounding boundary, or out of range', () => {
  const tie = 1700000000002000000n;
  expect(stats.geometricMean(many(1e5, () => tie))).toBe(Number(tie));
  const pairs = many(500, (i) => [new Fraction(tie * BigInt(i + 1)), new Fraction(tie, BigInt(i + 1))]);
  expect(stats.geometricMean(pairs.flat())).toBe(Number(tie));
  for (const [text, want] of [['1e-1000', 0] as const, ['1e1000', Infinity] as const])
    expect(stats.geometricMean(Array<Decimal>(2e5).fill(new Decimal(text)))).toBe(want);
});

test('fractions with many denominators', () => {
  const u = uniform(1);
  const exact = many(300, (): Q => [1n, BigInt(1 + Math.floor(u() * 1e6))]);
  const data = exact.map(([n, d]) => new Fraction(n, d));
  expect(stats.sum(data)).toStrictEqual(new Fraction(...total(exact)));
  const few = deviations(exact.slice(0, 40));
  expect(stats.stdev(data.slice(0, 40))).toBe(round(div(dot(few, few), q(39)), 2));
  // Σ 1/(k(k + 1)) telescopes.
  const terms = many(20_000, (i) => new Fraction(1n, BigInt((i + 1) * (i + 2))));
  expect(stats.sum(terms).toFraction()).toBe('20000/20001');
});

test('a precision of 1e9 gives what ends, and refuses what does not', () => {
  const Long = Decimal.clone({ precision: 1e9 });
  const data = [new Long(1), new Long(3)];
  const { harmonicMean, mean, median, pstdev } = stats;
  expect([mean(data), median(data), pstdev(data), harmonicMean(data)].map(String)).toEqual([
    '2',
    '2',
    '1',
    '1.5',
  ]);
  expect(() => stats.stdev(data)).toThrow('10^7');
  expect(() => mean([...data, 1])).toThrow(stats.StatisticsError);
});

test('decimals with far-apart exponents, or very many digits', () => {
  const tiny = many(1000, (i) => new Decimal(`1e-${100 * (i + 1)}`));
  expect(String(stats.mean(tiny))).toBe('1e-103');
  expect(stats.sum(tiny).toFixed()).toBe(`0.${'1'.padStart(100, '0').repeat(1000)}`);
  expect(String(stats.harmonicMean(tiny))).toBe('1e-99997');
  expect(stats.medianLow(tiny)).toBe(tiny[500]);
  const long = `0.${'142857'.repeat(7000)}3`;
  expect(stats.mode([1, new Decimal(long), new Decimal(long)])).toEqual(new Decimal(long));
});

test('a weighted mode among many equal totals', () => {
  const values = many(1e5, (i) => i + 0.5);
  const weights = values.map(() => 0.1);
  expect(stats.weightedMode(values, weights)).toBe(0.5);
  expect(stats.weightedMode([...values, 70_000.5], [...weights, 1e-300])).toBe(70_000.5);
});

test.skipIf(process.env.WITHOUT_WEBASSEMBLY)('more distinct values than a Map can hold', () => {
  function* values(): Generator<number> {
    for (let i = 0; i <= 2 ** 24; i++) yield i;
    yield 2 ** 24;
  }
  expect(stats.mode(values())).toBe(2 ** 24);
});
