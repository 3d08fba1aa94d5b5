import { describe, expect, test } from 'vitest';
import fixture from '../../../testing/fixtures/student-t.json' with { type: 'json' };
import { ulpsApart } from '../../../testing/reference.js';
import { StatisticsError, StudentT } from './index.js';

type Row = [df: number | string, t: number, pdf: number, sf: number, cdf: number, quantile: number | null];
const rows = fixture as Row[];

describe.each([...new Set(rows.map(([df]) => df))])('with %s degrees of freedom', (df) => {
  const dist = new StudentT(Number(df));

  test('each function is within an ulp of mpmath', () => {
    for (const [, t, pdf, sf, cdf, quantile] of rows.filter((row) => row[0] === df)) {
      const pairs = [
        [dist.pdf(t), pdf],
        [dist.pdf(-t), pdf],
        [dist.sf(t), sf],
        [dist.cdf(-t), sf],
        [dist.cdf(t), cdf],
      ];
      if (quantile !== null) pairs.push([dist.invCdf(sf), -quantile]);
      for (const [got, want] of pairs) expect(ulpsApart(got, want), `at ${t}`).toBeLessThanOrEqual(1);
    }
  });

  test('the centre and the ends', () => {
    expect([dist.cdf(0), dist.sf(-0), dist.invCdf(0.5)]).toEqual([0.5, 0.5, 0]);
    expect([dist.pdf(-Infinity), dist.cdf(-Infinity), dist.cdf(Infinity), dist.sf(Infinity)]).toEqual([
      0, 0, 1, 0,
    ]);
    expect([dist.pdf(NaN), dist.cdf(NaN), dist.sf(NaN)]).toEqual([NaN, NaN, NaN]);
    expect([dist.pdf(Number.MAX_VALUE), dist.cdf(Number.MAX_VALUE), dist.cdf(5e-324)]).toEqual([0, 1, 0.5]);
    expect(dist.invCdf(0.75)).toBe(-dist.invCdf(0.25));
    expect(dist.invCdf(5e-324)).toBeLessThan(-38);
  });
});

test('a quantile beyond the range of doubles is infinite', () => {
  expect(new StudentT(1).invCdf(1e-310)).toBe(-Infinity);
});

test('bad arguments are refused', () => {
  const dist = new StudentT(3);
  for (const df of [0.5, 0, -1, NaN]) expect(() => new StudentT(df)).toThrow(StatisticsError);
  for (const df of [undefined, '3', 3n]) expect(() => new StudentT(df as never)).toThrow(TypeError);
  expect(() => Reflect.construct(StudentT, [3, 0, 2]) as unknown).toThrow('no location or scale');
  for (const p of [0, 1, 95, NaN]) expect(() => dist.invCdf(p)).toThrow(StatisticsError);
  expect(() => dist.cdf('1' as never)).toThrow(TypeError);
  expect(() => Object.assign(dist, { df: 4 })).toThrow(TypeError);
});

test('the moments are rounded once, where there are any', () => {
  const momentsOf = (df: number): number[] => {
    const { mean, variance, stdev } = new StudentT(df);
    return [mean, variance, stdev];
  };
  expect([1, 1.5, 2, 2.5, 2 ** 54 + 4, Infinity].map(momentsOf)).toEqual([
    [NaN, NaN, NaN],
    [0, Infinity, Infinity],
    [0, Infinity, Infinity],
    [0, 5, Math.sqrt(5)],
    [0, 1, 1],
    [0, 1, 1],
  ]);
});
