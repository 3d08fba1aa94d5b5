import { LazyRatio, Ratio } from '@stats/exact/arithmetic';
import { expect, test } from 'vitest';
import { div, mul, q, round, sub, total } from '../../../../testing/reference.js';
import { goodnessOfFitTest } from '../index.js';
import { nearestSum } from './nearest-sum.js';

test.each([
  ['a tiny weight', [0, 7, 9], [1e-290, 1, 2]],
  ['a count where almost none is expected', [1, 7, 9], [1e-305, 1, 2]],
  ['a statistic beyond the doubles', [1, 7, 9], [5e-324, 1, 2]],
  ['a nearly perfect fit', [1, 7, 9], [0.1, 0.7, 0.9]],
  ['a perfect one', [1, 7, 9], [3, 21, 27]],
])('χ² is rounded once for %s', (_, counts, weights) => {
  const perWeight = div(total(counts.map(q)), total(weights.map(q)));
  const terms = counts.map((count, i) => {
    const expected = mul(q(weights[i]), perWeight);
    return div(mul(sub(q(count), expected), sub(q(count), expected)), expected);
  });
  expect(goodnessOfFitTest(counts, weights, { exact: false }).statistic).toBe(round(total(terms)));
});

test('cut terms do not decide a sum that is beside a rounding boundary', () => {
  // They add up to 2^-200 more than the midpoint above 1, and less than that once they are cut.
  const exact = [new Ratio(1n, 3n), new Ratio(2n, 3n), Ratio.of(2 ** -53), Ratio.of(2 ** -200)];
  const withoutEstimate = (i: number): LazyRatio =>
    LazyRatio.of(exact[i]).plus(LazyRatio.of(1e100)).minus(LazyRatio.of(1e100));
  expect(nearestSum(exact.length, withoutEstimate)).toBe(1 + 2 ** -52);
});
