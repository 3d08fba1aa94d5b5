import fc from 'fast-check';
import { expect, test } from 'vitest';
import { add, div, q, round } from '../../../../testing/reference.js';
import { Ratio } from '../arithmetic/ratio.js';
import { rootToDouble, toDouble } from './double.js';
import { settleQuotient, settleRoot } from './settle.js';

/** Midpoints between doubles and their near misses, from below the subnormals to beyond overflow. */
const nearMidpoints = fc
  .tuple(
    fc.bigInt(0n, 2n ** 53n),
    fc.constantFrom(-1n, 0n, 1n),
    fc.oneof(fc.integer({ min: -1250, max: -1150 }), fc.integer({ min: -1200, max: 900 })),
    fc.constantFrom(1n, 3n),
  )
  .map(
    ([m, nudge, exponent, denominator]) =>
      new Ratio((((2n * m + 1n) * denominator) << 100n) + nudge, denominator, exponent),
  );

test('exact values and their roots round to nearest, ties to even', () => {
  fc.assert(
    fc.property(nearMidpoints, (value) => {
      const expected = round(value.integers());
      expect(toDouble(value)).toBe(expected);
      expect(rootToDouble(value.times(value))).toBe(expected);
      expect(rootToDouble(new Ratio(0n).minus(value))).toBe(-round(value.integers(), 2));
    }),
    { numRuns: 400 },
  );
});

test('an estimate with no error settles every quotient, ties included', () => {
  fc.assert(
    fc.property(
      fc.bigInt(2n ** 52n, 2n ** 53n),
      fc.integer({ min: 1, max: 5000 }),
      fc.constantFrom(0, 2 ** -30, -(2 ** -30), 2 ** -70),
      (m, divisor, nudge) => {
        const tie = (2n * m + 1n) * BigInt(divisor);
        const high = Number(tie);
        const low = Number(tie - BigInt(high)) + nudge;
        expect(settleQuotient(high, low, 0, divisor)).toBe(round(div(add(q(high), q(low)), q(divisor))));
      },
    ),
    { numRuns: 400 },
  );
});

test('an estimate whose bound spans a midpoint is not settled', () => {
  expect(settleQuotient(2 ** 53, 0.99, 0.02, 1)).toBeNaN();
  expect(settleQuotient(2 ** 53, 0.97, 0.02, 1)).toBe(2 ** 53);
  expect(settleRoot(1, 0.99 * Number.EPSILON, 0.02 * Number.EPSILON, 1)).toBeNaN();
  expect(settleRoot(1, 1.1 * Number.EPSILON, 0.02 * Number.EPSILON, 1)).toBe(1 + Number.EPSILON);
});
