import fc from 'fast-check';
import Fraction from 'fraction.js';
import { expect, expectTypeOf, test } from 'vitest';
import { datasets } from '../../../testing/data.js';
import numpy from '../../../testing/fixtures/percentiles.json';
import { add, mul, type Q, q, round, sub } from '../../../testing/reference.js';
import { percentile, type PercentileMethod, StatisticsError } from './index.js';

const METHODS = [...new Set(numpy.cases.map(({ method }) => method as PercentileMethod))];

test.each(METHODS)('%s agrees with NumPy, up to its rounding errors', (method) => {
  for (const { data, want } of numpy.cases.filter((row) => row.method === method)) {
    percentile(data, numpy.q, { method }).forEach((got, i) => expect(got).toBeCloseTo(want[i], 12));
  }
});

test('q is the decimal that it prints as, and the result is rounded once', () => {
  fc.assert(
    fc.property(datasets(2), fc.nat(99_999), (data, thousandths) => {
      const sorted = Float64Array.from(data).sort();
      const position: Q = [BigInt(thousandths * (data.length - 1)), 100_000n];
      const j = Number(position[0] / position[1]);
      const expected = add(q(sorted[j]), mul(sub(position, q(j)), sub(q(sorted[j + 1]), q(sorted[j]))));
      expect(percentile(data, thousandths / 1000)).toBe(round(expected));
    }),
  );
  expect(percentile([0, 1e300], 1e-300)).toBe(round(mul(q(1e300), [1n, 10n ** 302n])));
});

test('never runs backwards', () => {
  const percentages = Array.from({ length: 41 }, (_, i) => 2.5 * i);
  fc.assert(
    fc.property(datasets(1, 256), fc.constantFrom(...METHODS), (data, method) => {
      const results = percentile(data, percentages, { method });
      expect(results).toEqual([...results].sort((a, b) => a - b));
    }),
  );
});

test('keeps fractions exact, and checks q', () => {
  const third = percentile([new Fraction(0), new Fraction(1)], new Fraction(100, 3));
  expect(third).toEqual(new Fraction(1, 3));
  expectTypeOf(third).toEqualTypeOf<Fraction>();
  for (const bad of [-1e-300, 100.1, NaN, Infinity])
    expect(() => percentile([1], [50, bad])).toThrow(StatisticsError);
  for (const bad of ['50', null, [[50]]]) expect(() => percentile([1], bad as never)).toThrow(TypeError);
});
