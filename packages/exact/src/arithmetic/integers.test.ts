import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compare, type Q, total } from '../../../../testing/reference.js';
import { gcd } from './gcd.js';
import { floorRoot } from './integer.js';
import { RatioSum } from './ratio-sum.js';
import { Ratio } from './ratio.js';

const anyLength = fc.integer({ min: 0, max: 6000 }).chain((bits) => fc.bigInt(0n, 1n << BigInt(bits)));

test("gcd is Euclid's", () => {
  fc.assert(
    fc.property(anyLength, anyLength, anyLength, (x, y, shared) => {
      let [a, b] = [x * shared, y * shared];
      while (b) [a, b] = [b, a % b];
      expect(gcd(x * shared, y * shared)).toBe(a);
    }),
  );
});

test('floorRoot is the floor of the root, at squares and beside them', () => {
  fc.assert(
    fc.property(anyLength, (root) => {
      const square = (root + 1n) ** 2n;
      expect([square - 1n, square, square + 1n].map(floorRoot)).toEqual([root, root + 1n, root + 1n]);
    }),
  );
});

const ratios = fc
  .tuple(
    fc.oneof(fc.bigInt(-9n, 9n), fc.bigInt(-(2n ** 2000n), 2n ** 2000n)),
    fc.oneof(fc.bigInt(1n, 4n), fc.bigInt(1n, 2n ** 400n)),
    fc.integer({ min: -70, max: 70 }),
    fc.oneof(fc.constant(0), fc.integer({ min: -30, max: 30 })),
  )
  .map(([numerator, denominator, exponent, tens]): [Ratio, Q] => {
    const powers = (sign: number): bigint =>
      2n ** BigInt(Math.max(sign * exponent, 0)) * 10n ** BigInt(Math.max(sign * tens, 0));
    return [
      new Ratio(numerator, denominator, exponent, tens),
      [numerator * powers(1), denominator * powers(-1)],
    ];
  });

test('sums and comparisons of ratios are those of their values', () => {
  fc.assert(
    fc.property(fc.array(ratios, { minLength: 2 }), (terms) => {
      const sum = new RatioSum();
      for (const [term] of terms) sum.add(term);
      expect(compare(sum.value().integers(), total(terms.map(([, exact]) => exact)))).toBe(0);
      expect(terms[0][0].compare(terms[1][0]) + 0).toBe(compare(terms[0][1], terms[1][1]));
    }),
  );
});
