import { NormalDist } from '@stats/normal-dist';
import { twoSampleZInterval, zInterval } from '@stats/student-t';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { datasets } from '../../../../testing/data.js';
import { abs, add, average, div, mul, type Q, q, round, sub } from '../../../../testing/reference.js';
import { oneProportionTest, twoSampleZTest, zTest } from '../index.js';

const score = (difference: Q, variance: Q): number =>
  round(div(mul(difference, abs(difference)), variance), 2);
const varianceOf = (sigma: number, count: number): Q => div(mul(q(sigma), q(sigma)), q(count));

test('z is rounded once, and its p-value is the normal tail', () => {
  fc.assert(
    fc.property(datasets(1, 300), datasets(1, 300), (a, b) => {
      const [first, second] = [a, b].map((data) => average(data.map(q)));
      const { statistic, pValue } = zTest(a, 0.1, 0.7, { alternative: 'less' });
      expect(statistic).toBe(score(sub(first, q(0.1)), varianceOf(0.7, a.length)));
      expect(pValue).toBe(new NormalDist().cdf(statistic));
      expect(twoSampleZTest(a, b, 0.7, 3, { mu: 0.1 }).statistic).toBe(
        score(sub(sub(first, second), q(0.1)), add(varianceOf(0.7, a.length), varianceOf(3, b.length))),
      );
    }),
  );
});

test('so is that of a rate', () => {
  fc.assert(
    fc.property(fc.nat(1e9), fc.nat(1e9), fc.double({ min: 1e-9, max: 0.99, noNaN: true }), (k, rest, p) => {
      const expected = mul(q(k + rest + 1), q(p));
      expect(oneProportionTest(k, k + rest + 1, p).statistic).toBe(
        score(sub(q(k), expected), mul(expected, sub(q(1), q(p)))),
      );
    }),
  );
});

test('a test rejects from the ends of its interval on', () => {
  const [a, b] = [[3.1, 4.7, 2.2], { count: 9, mean: 1.5 }];
  for (const mu of zInterval(a, 2, { level: 0.9 })) expect(zTest(a, mu, 2).pValue).toBeCloseTo(0.1, 14);
  for (const mu of twoSampleZInterval(a, b, 2, 3))
    expect(twoSampleZTest(a, b, 2, 3, { mu }).pValue).toBeCloseTo(0.05, 14);
});

test("a summary's stdev is ignored, and NaN or an infinity gives NaN", () => {
  expect(zTest({ count: 2, mean: 2, stdev: NaN }, 0, 1)).toEqual(zTest([1, 3], 0, 1));
  for (const bad of [NaN, Infinity]) {
    expect(zTest([1, bad], 0, 1)).toEqual({ statistic: NaN, pValue: NaN });
    expect(twoSampleZInterval([1], [bad], 1, 1)).toEqual([NaN, NaN]);
  }
});
