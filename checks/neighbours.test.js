// Other libraries' containers, numbers and dates, as a new user would pass them.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Temporal } from '@js-temporal/polyfill';
import { Float64, Int64, makeVector, vectorFromArray } from 'apache-arrow';
import { all, create } from 'mathjs';
import * as stats from '../packages/statistics/dist/index.js';

test('Arrow vectors, with nulls, in chunks, and of 64-bit integers', () => {
  const withNulls = vectorFromArray([1, null, 2, 6], new Float64());
  assert.throws(() => stats.mean(withNulls), {
    name: 'TypeError',
    message: 'mean: data[1] is null; drop missing values with dropMissing()',
  });
  assert.equal(stats.variance(stats.dropMissing(withNulls)), 7);
  assert.throws(() => new stats.Random(1).choice(withNulls), /Array\.from/);
  assert.throws(() => new stats.Random(1).shuffle(withNulls), /Array\.from/);
  assert.equal(
    stats.covariance(...stats.dropMissingPairs(withNulls, makeVector(Int32Array.of(1, 9, 2, 6)))),
    7,
  );
  assert.equal(
    stats.median(
      makeVector(Float64Array.of(9, 1))
        .concat(makeVector(Float64Array.of(4)))
        .slice(1),
    ),
    2.5,
  );
  assert.equal(stats.sum(vectorFromArray([2n ** 62n, 2n ** 62n, 1n], new Int64())), 2n ** 63n + 1n);
});

test("mathjs' fractions and big numbers come back as mathjs' own, at its precision", () => {
  const math = create(all, { precision: 30 });
  const third = stats.mean([math.fraction(1, 6), math.fraction(1, 2)]);
  assert.deepEqual([math.typeOf(third), math.format(third)], ['Fraction', '1/3']);
  const root = stats.stdev([math.bignumber(1), math.bignumber(3)]);
  assert.deepEqual([math.typeOf(root), String(root)], ['BigNumber', String(math.sqrt(math.bignumber(2)))]);
  assert.throws(() => stats.mean([math.complex(1, 1)]), TypeError);
});

test('typed arrays are read at their exact values, within their own window', () => {
  assert.equal(stats.variance(BigInt64Array.of(1n, 2n, 6n).map((k) => k + 2n ** 62n)), 7);
  assert.equal(stats.mean(Float32Array.of(0.1, 0.1)), Math.fround(0.1));
  const window = new Float64Array(30_000).fill(NaN).fill(2.5, 3, 20_004).subarray(3, 20_004);
  assert.deepEqual([stats.mean(window), stats.median(window), stats.stdev(window)], [2.5, 2.5, 0]);
});

test("Temporal's dates, in any calendar, and no other of its types", () => {
  const dates = ['2026-02-27', '2026-02-28', '2026-03-02'].map((text) => Temporal.PlainDate.from(text));
  const sums = (days) => [...stats.rollingSum([1, 10, 100], 3, { dates: days })];
  assert.deepEqual(sums(dates), [1, 11, 110]);
  assert.deepEqual(sums(dates.map((date) => date.withCalendar('hebrew'))), [1, 11, 110]);
  assert.throws(() => sums(dates.map((date) => date.toZonedDateTime('UTC'))), /dates\[0\].*PlainDate/);
});
