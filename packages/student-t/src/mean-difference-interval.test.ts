import { expect, test } from 'vitest';
import { meanDifferenceInterval, meanInterval, StudentT } from './index.js';

test("Welch's interval has the degrees of freedom of its formula", () => {
  // The variances of the means are 1 and 3, with 1 and 2 degrees of freedom.
  const half = 2 * new StudentT(16 / (1 + 9 / 2)).invCdf(0.975);
  expect(meanDifferenceInterval([9, 11], [0, 3, 6])).toEqual([
    expect.closeTo(7 - half, 13),
    expect.closeTo(7 + half, 13),
  ]);
});

test('beside a constant sample, it is the interval of the other', () => {
  expect(meanDifferenceInterval([1, 2, 6], [0, 0], { level: 0.9 })).toEqual(
    meanInterval([1, 2, 6], { level: 0.9 }),
  );
  expect(meanDifferenceInterval([3, 3], [1, 1, 1])).toEqual([2, 2]);
});

test('paired differences are exact', () => {
  const big = 10n ** 30n;
  const after = [1n, 2n, 6n].map((change, i) => BigInt(i) * big + change);
  expect(meanDifferenceInterval(after, [0n, big, 2n * big], { paired: true })).toEqual(
    meanInterval([1, 2, 6]),
  );
});

test('the remedy for a gap keeps pairs together, and only pairs', () => {
  const gappy = [1, null, 3] as never;
  expect(() => meanDifferenceInterval(gappy, [1, 2, 3], { paired: true })).toThrow('dropMissingPairs(a, b)');
  expect(() => meanDifferenceInterval(gappy, [1, 2, 3])).toThrow('dropMissing()');
  expect(() => meanDifferenceInterval([1, 2], [1, 2, 3], { paired: true })).toThrow('same length');
  expect(() => meanDifferenceInterval([1, 2], [1])).toThrow('2 or more');
});
